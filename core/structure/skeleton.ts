// A model as joints, unknowns and parts, in consistent units. Every design and every load case of it shares one.
import { lineOfSpans, MemberPart } from '../elements/beam/member';
import { memberRigidity } from '../elements/beam/profile';
import type { Rigidity } from '../elements/beam/rigidity';
import { memberSpans } from '../elements/beam/spans';
import type { Part } from '../elements/element';
import { LinkPart } from '../elements/link';
import type { Lumping } from '../elements/lumping';
import { MassPart } from '../elements/point-mass';
import { AreaPart } from '../elements/shell/area';
import { CellShapes } from '../elements/shell/cell';
import { shellRigidity, type ShellRigidity } from '../elements/shell/rigidity';
import { Unknowns } from '../elements/unknowns';
import { meshAreas, type AreaMesh } from '../meshing/mesh';
import { DOFS } from '../model/dofs';
import { hasLumpedMass, movesMass } from '../model/mass-options';
import type { Material, Model, Section } from '../model/schema';
import { consistentMass } from '../model/units';
import type { AreaState, Changes, MemberState } from '../parameters/variation';
import type { Message } from '../presentation/message';
import { areaLayout } from './area-layouts';
import { areaWarnings } from './area-warnings';
import type { ChangeSet } from './change-set';
import { buildJoints, type Joints } from './joints';
import { carriedMasses, sourcedMass, type SourcedMass } from './mass-sources';
import { checkSize } from './size';
import { lumpingOf } from './storey-seats';

export class Skeleton {
  /** Idle ones too. */
  readonly unknowns = new Unknowns();
  readonly joints: Joints;
  readonly members: readonly MemberPart[];
  readonly areas: readonly AreaPart[];
  readonly links: readonly LinkPart[];
  /** Where the model has areas. */
  readonly mesh?: AreaMesh;
  readonly warnings: readonly Message[];
  /** The members, the areas, the links, and the point masses that are not zero. */
  readonly parts: readonly Part[];
  private readonly sections: Map<string, Section>;
  private readonly materials: Map<string, Material>;
  private readonly sourced: SourcedMass;
  private readonly lengths: readonly number[];
  /** Where the mass options move any mass. */
  private readonly lumping?: Lumping;
  /** By 6·node + DOF. */
  private readonly masses = new Map<number, MassPart>();

  /** `fineness` divides every mesh size. */
  constructor(
    readonly model: Model,
    fineness = 1,
  ) {
    checkSize(model);
    this.sections = new Map(model.sections.map((section) => [section.id, section]));
    this.materials = new Map(model.materials.map((material) => [material.id, material]));
    const mesh = (this.mesh = model.areas.length ? meshAreas(model, fineness) : undefined);
    this.joints = buildJoints(model, this.unknowns, mesh);
    const spans = model.members.map((member, at) =>
      memberSpans(model, member, this.joints, this.unknowns, mesh?.stations.get(at)),
    );
    this.sourced = sourcedMass(model, (member) => lineOfSpans(spans[member]));
    this.lengths = spans.map((own) => lineOfSpans(own).length);
    const lumping = hasLumpedMass(model) ? lumpingOf(model, this.joints, mesh) : undefined;
    this.lumping = movesMass(model) ? lumping : undefined;
    this.members = model.members.map(
      ({ id, endZones, jointOffsets, cardinalPoint }, index) =>
        new MemberPart(
          id,
          index,
          spans[index],
          this.rigidityOf(index),
          carriedMasses(model, spans[index], this.sourced.strips.get(index)),
          // Lumped mass lies on the nodes, and not at the far ends of these arms.
          (endZones ?? jointOffsets ?? cardinalPoint) ? lumping : this.lumping,
        ),
    );
    this.areas = mesh ? this.areaParts(mesh) : [];
    this.warnings = areaWarnings(model, this.joints, mesh);
    this.links = model.links.map((link, index) => LinkPart.of(link, index, this.joints, this.unknowns.motions));
    this.placeMasses();
    this.parts = ([] as Part[]).concat(this.members, this.areas, this.links, [...this.masses.values()]);
  }

  /** A member's rigidity in the model, or with another section, material or added mass. */
  rigidityOf(index: number, changed: Partial<MemberState> = {}): Rigidity {
    const { member = this.model.members[index] } = changed;
    const { section = this.sections.get(member.section) as Section } = changed;
    const { material = this.materials.get(member.material) as Material } = changed;
    const sourced = this.sourced.added[index];
    const loaded = sourced ? { ...member, addedMass: (member.addedMass ?? 0) + sourced } : member;
    return memberRigidity(this.model, loaded, section, material, this.lengths[index], changed.ends);
  }

  /** The parts that these changes to the model's entries make. */
  changed({ members, areas, links, masses }: Changes): ChangeSet {
    const changes = new Map<Part, Part>();
    for (const [index, state] of members) {
      const part = this.members[index];
      changes.set(part, state ? part.withRigidity(this.rigidityOf(index, state)) : part.removed());
    }
    const rigidityOf = this.areaRigidities();
    for (const [index, state] of areas)
      changes.set(
        this.areas[index],
        state ? this.areas[index].withRigidity(rigidityOf(state)) : this.areas[index].removed(),
      );
    for (const [index, link] of links) changes.set(this.links[index], this.links[index].withLink(link));
    for (const [at, mass] of masses) {
      const part = this.massAt(at);
      const sourced = at % 6 < 3 ? (this.sourced.nodal.get(part.id) ?? 0) : 0;
      changes.set(part, part.withMass((mass + sourced) * consistentMass(this.model.units)));
    }
    return changes;
  }

  /** Areas of like properties share one rigidity, and with it the matrices of their like cells. */
  private areaRigidities(): (state: AreaState) => ShellRigidity {
    const known = new Map<string, ShellRigidity>();
    return ({ area, section, material }) => {
      const rigidity = shellRigidity(this.model, area, section, material, this.sourced.onAreas.get(area.id));
      const key = JSON.stringify(rigidity);
      if (!known.has(key)) known.set(key, rigidity);
      return known.get(key) as ShellRigidity;
    };
  }

  private areaParts(mesh: AreaMesh): AreaPart[] {
    const { model, joints, members } = this;
    const context = { model, mesh, joints, members, table: this.unknowns.motions, shapes: new CellShapes() };
    const sections = new Map(model.areaSections.map((section) => [section.id, section]));
    const rigidityOf = this.areaRigidities();
    return model.areas.map((area, index) => {
      const state = {
        area,
        section: sections.get(area.section),
        material: this.materials.get(area.material),
      } as AreaState;
      return new AreaPart(area.id, index, areaLayout(context, index), rigidityOf(state), this.lumping);
    });
  }

  /** A study may put mass where the model has none. */
  private massAt(at: number): MassPart {
    const node = Math.floor(at / 6);
    if (!this.masses.has(at))
      this.masses.set(at, new MassPart(this.model.nodes[node].id, node, at % 6, 0, this.joints, this.lumping));
    return this.masses.get(at) as MassPart;
  }

  private placeMasses(): void {
    const { model, joints } = this;
    const unit = consistentMass(model.units);
    const nodes = this.mesh ? new Map(model.nodes.map(({ id }, node) => [id, node])) : joints.index;
    const add = (id: string, dof: number, mass: number): void => {
      if (!(mass > 0)) return;
      const node = nodes.get(id) as number;
      const before = this.masses.get(6 * node + dof)?.mass ?? 0;
      this.masses.set(6 * node + dof, new MassPart(id, node, dof, before + mass * unit, joints, this.lumping));
    };
    for (const entry of model.masses) DOFS.forEach((name, dof) => add(entry.node, dof, entry[name] ?? 0));
    for (const [id, mass] of this.sourced.nodal) for (let dof = 0; dof < 3; dof++) add(id, dof, mass);
  }
}
