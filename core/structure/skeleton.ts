// A model as joints, unknowns and parts, in consistent units. Every design and every load case of it shares one.
import { lineOfSpans, MemberPart } from '../elements/beam/member';
import { memberRigidity, type Rigidity } from '../elements/beam/rigidity';
import { memberSpans } from '../elements/beam/spans';
import type { Part } from '../elements/element';
import { LinkPart } from '../elements/link';
import { MassPart } from '../elements/point-mass';
import { Unknowns } from '../elements/unknowns';
import { DOFS } from '../model/dofs';
import type { Material, Model, Section } from '../model/schema';
import { consistentMass } from '../model/units';
import type { Changes, MemberState } from '../parameters/variation';
import type { ChangeSet } from './change-set';
import { buildJoints, type Joints } from './joints';
import { carriedMasses, sourcedMass, type SourcedMass } from './mass-sources';
import { checkSize } from './size';

export class Skeleton {
  /** Idle ones too. */
  readonly unknowns = new Unknowns();
  readonly joints: Joints;
  readonly members: readonly MemberPart[];
  readonly links: readonly LinkPart[];
  /** The members, the links, and the point masses that are not zero. */
  readonly parts: readonly Part[];
  private readonly sections: Map<string, Section>;
  private readonly materials: Map<string, Material>;
  private readonly sourced: SourcedMass;
  /** By 6·node + DOF. */
  private readonly masses = new Map<number, MassPart>();

  constructor(readonly model: Model) {
    checkSize(model);
    this.sections = new Map(model.sections.map((section) => [section.id, section]));
    this.materials = new Map(model.materials.map((material) => [material.id, material]));
    this.joints = buildJoints(model, this.unknowns);
    const spans = model.members.map((member) => memberSpans(model, member, this.joints, this.unknowns));
    this.sourced = sourcedMass(model, (member) => lineOfSpans(spans[member]));
    this.members = model.members.map(
      ({ id }, index) =>
        new MemberPart(
          id,
          index,
          spans[index],
          this.rigidityOf(index),
          carriedMasses(model, spans[index], this.sourced.strips.get(index)),
        ),
    );
    this.links = model.links.map((link, index) => LinkPart.of(link, index, this.joints, this.unknowns.motions));
    this.placeMasses();
    this.parts = ([] as Part[]).concat(this.members, this.links, [...this.masses.values()]);
  }

  /** A member's rigidity in the model, or with another section, material or added mass. */
  rigidityOf(index: number, changed: Partial<MemberState> = {}): Rigidity {
    const { member = this.model.members[index] } = changed;
    const { section = this.sections.get(member.section) as Section } = changed;
    const { material = this.materials.get(member.material) as Material } = changed;
    const sourced = this.sourced.added[index];
    const loaded = sourced ? { ...member, addedMass: (member.addedMass ?? 0) + sourced } : member;
    return memberRigidity(this.model, loaded, section, material);
  }

  /** The parts that these changes to the model's entries make. */
  changed({ members, links, masses }: Changes): ChangeSet {
    const changes = new Map<Part, Part>();
    for (const [index, state] of members) {
      const part = this.members[index];
      changes.set(part, state ? part.withRigidity(this.rigidityOf(index, state)) : part.removed());
    }
    for (const [index, link] of links) changes.set(this.links[index], this.links[index].withLink(link));
    for (const [at, mass] of masses) {
      const part = this.massAt(at);
      const sourced = at % 6 < 3 ? (this.sourced.nodal.get(part.id) ?? 0) : 0;
      changes.set(part, part.withMass((mass + sourced) * consistentMass(this.model.units)));
    }
    return changes;
  }

  /** A study may put mass where the model has none. */
  private massAt(at: number): MassPart {
    const node = Math.floor(at / 6);
    if (!this.masses.has(at))
      this.masses.set(at, new MassPart(this.model.nodes[node].id, node, at % 6, 0, this.joints));
    return this.masses.get(at) as MassPart;
  }

  private placeMasses(): void {
    const { model, joints } = this;
    const unit = consistentMass(model.units);
    const add = (id: string, dof: number, mass: number): void => {
      if (!(mass > 0)) return;
      const node = joints.index.get(id) as number;
      const before = this.masses.get(6 * node + dof)?.mass ?? 0;
      this.masses.set(6 * node + dof, new MassPart(id, node, dof, before + mass * unit, joints));
    };
    for (const entry of model.masses) DOFS.forEach((name, dof) => add(entry.node, dof, entry[name] ?? 0));
    for (const [id, mass] of this.sourced.nodal) for (let dof = 0; dof < 3; dof++) add(id, dof, mass);
  }
}
