// A model as unknowns, elements, springs and point masses, in consistent units.
import { DOFS } from '../model/dofs';
import { difference, unit, type Vector3 } from '../model/geometry';
import type { Link, Material, Model, Section } from '../model/schema';
import { consistentMass } from '../model/units';
import type { MemberState } from '../parameters/variation';
import { NO_CHANGE, type ChangeSet, type Scope } from './change-set';
import { ELEMENT_DOFS, elementMass, elementStiffness } from './element';
import { buildJoints, type Joints } from './joints';
import { sourcedMass } from './loads';
import { meshMember, type Element, type MemberMesh } from './members';
import type { Motion } from './motions';
import { memberRigidity, NO_RIGIDITY, type Rigidity } from './rigidity';
import { checkSize } from './size';
import { Unknowns } from './unknowns';

export interface Spring {
  readonly link: Link;
  /** The link's extension: its `from` end's motion less its `to` end's, along `direction`. */
  readonly motion: Motion;
  /** 0 for a translation, 3 for a rotation. */
  readonly firstDof: number;
  readonly direction: Vector3;
}

export interface PointMass {
  readonly node: number;
  readonly dof: number;
  readonly mass: number;
}

/** Per member and element, tension positive. */
export type AxialForces = readonly (readonly number[])[];

export interface StructureState {
  readonly design?: ChangeSet;
  /** For the geometric stiffness. A member that is gone has none. */
  readonly axialForces?: AxialForces;
}

export class Structure {
  readonly unknowns = new Unknowns();
  readonly joints: Joints;
  readonly meshes: MemberMesh[];
  readonly rigidities: Rigidity[];
  readonly springs: Spring[];
  readonly pointMasses: PointMass[] = [];
  /** The same by 6·node + DOF, and the share of each that comes from loads. */
  readonly nodalMasses = new Map<number, number>();
  readonly sourcedMasses = new Map<number, number>();
  /** How many idle DOFs were dropped. */
  readonly idle: number = 0;
  readonly lumped: boolean;
  private readonly sections: Map<string, Section>;
  private readonly materials: Map<string, Material>;
  private readonly sourcedLineMass: Float64Array;

  /** Idle DOFs, with neither stiffness nor mass, are dropped unless `keepIdle`. */
  constructor(
    readonly model: Model,
    readonly state: StructureState = {},
    keepIdle = false,
  ) {
    checkSize(model);
    this.lumped = model.massMatrix === 'lumped';
    this.sections = new Map(model.sections.map((section) => [section.id, section]));
    this.materials = new Map(model.materials.map((material) => [material.id, material]));
    this.joints = buildJoints(model, this.unknowns);
    this.meshes = model.members.map((member) => meshMember(model, member, this.joints, this.unknowns));
    const { design = NO_CHANGE } = state;
    this.springs = model.links.map((link, index) => this.springOf(design.links.get(index) ?? link));

    const { nodal, added } = sourcedMass(model, this.meshes);
    this.sourcedLineMass = added;
    this.rigidities = model.members.map((_, member) => design.members.get(member) ?? this.rigidityOf(member));
    this.placeMasses(nodal, design);
    if (keepIdle) return;
    const activity = this.activity();
    this.unknowns.keep((unknown) => activity[unknown] > 0);
    this.idle = activity.length - this.size;
  }

  get size(): number {
    return this.unknowns.count;
  }

  sectionOf(member: number): Section {
    return this.sections.get(this.model.members[member].section) as Section;
  }

  /** A member's rigidity in the model, or with another section, material or added mass. */
  rigidityOf(index: number, changed: Partial<MemberState> = {}): Rigidity {
    const { member = this.model.members[index], section = this.sectionOf(index) } = changed;
    const { material = this.materials.get(member.material) as Material } = changed;
    const sourced = this.sourcedLineMass[index];
    const loaded = sourced ? { ...member, addedMass: (member.addedMass ?? 0) + sourced } : member;
    return memberRigidity(this.model, loaded, section, material);
  }

  tension(member: number, element: number, rigidity: Rigidity): number {
    return rigidity === NO_RIGIDITY ? 0 : (this.state.axialForces?.[member][element] ?? 0);
  }

  /** Calls `visit` with the local k and m of each of a member's elements. The two arrays are reused. */
  forEachElement(
    member: number,
    rigidity: Rigidity,
    visit: (element: Element, k: Float64Array, m: Float64Array) => void,
  ): void {
    const { elements } = this.meshes[member];
    for (let index = 0; index < elements.length; index++) {
      elementStiffness(elements[index], rigidity, this.tension(member, index, rigidity), LOCAL_STIFFNESS);
      elementMass(elements[index], rigidity, this.lumped, LOCAL_MASS);
      visit(elements[index], LOCAL_STIFFNESS, LOCAL_MASS);
    }
  }

  /** Every part, but those in `without`, that acts on any of these unknowns. */
  partsAround(unknowns: readonly number[], without: Scope): Scope {
    const { start, unknown } = this.unknowns.motions;
    const marked = new Uint8Array(this.size);
    for (const each of unknowns) marked[each] = 1;
    const touches = (motion: Motion): boolean => {
      for (let term = start[motion]; term < start[motion + 1]; term++) if (marked[unknown[term]]) return true;
      return false;
    };
    const among = (kind: keyof Scope, parts: Iterable<number>, test: (part: number) => boolean): Set<number> =>
      new Set([...parts].filter((part) => test(part) && !without[kind].has(part)));
    return {
      members: among('members', this.meshes.keys(), (i) =>
        this.meshes[i].elements.some((e) => e.motions.some(touches)),
      ),
      links: among('links', this.springs.keys(), (i) => touches(this.springs[i].motion)),
      masses: among('masses', this.nodalMasses.keys(), (part) => touches(this.joints.motions[part])),
    };
  }

  /** Positive for each unknown that has stiffness or mass from these parts, or from any. */
  activity(parts?: Scope): Float64Array {
    const { motions } = this.unknowns;
    const activity = new Float64Array(this.size);
    const weigh = (element: Element, k: Float64Array, m: Float64Array): void => {
      for (let i = 0; i < ELEMENT_DOFS; i++) {
        if (k[i * (ELEMENT_DOFS + 1)] !== 0 || m[i * (ELEMENT_DOFS + 1)] !== 0)
          motions.weigh(element.motions[i], 1, activity);
      }
    };
    const weighAll = ({ motions: all }: Element): void => all.forEach((motion) => motions.weigh(motion, 1, activity));
    for (const member of (parts?.members ?? this.meshes).keys()) {
      const { EA, GJ, EIy, EIz } = this.rigidities[member];
      const { elements } = this.meshes[member];
      // The usual beam is stiff in all twelve DOFs, which spares forming its matrices.
      if (EA > 0 && GJ > 0 && EIy > 0 && EIz > 0 && elements.every(({ kind }) => kind === 'beam'))
        elements.forEach(weighAll);
      else this.forEachElement(member, this.rigidities[member], weigh);
    }
    for (const index of (parts?.links ?? this.springs).keys())
      if (this.springs[index].link.k) motions.weigh(this.springs[index].motion, 1, activity);
    for (const part of (parts?.masses ?? this.nodalMasses).keys())
      motions.weigh(this.joints.motions[part], 1, activity);
    return activity;
  }

  /** An element's twelve local displacements. */
  localDisplacements(element: Element, x: ArrayLike<number>, u: Float64Array): Float64Array {
    for (let i = 0; i < ELEMENT_DOFS; i++) u[i] = this.unknowns.motions.value(element.motions[i], x);
    return u;
  }

  private placeMasses(sourced: ReadonlyMap<string, number>, design: ChangeSet): void {
    const { model, joints, nodalMasses } = this;
    const unit = consistentMass(model.units);
    const add = (masses: Map<number, number>, id: string, dof: number, mass: number): void => {
      const part = 6 * (joints.index.get(id) as number) + dof;
      if (mass > 0) masses.set(part, (masses.get(part) ?? 0) + mass * unit);
    };
    for (const entry of model.masses) DOFS.forEach((name, dof) => add(nodalMasses, entry.node, dof, entry[name] ?? 0));
    for (const masses of [nodalMasses, this.sourcedMasses])
      for (const [id, mass] of sourced) for (let dof = 0; dof < 3; dof++) add(masses, id, dof, mass);
    for (const [part, mass] of design.masses) {
      if (mass > 0) nodalMasses.set(part, mass);
      else nodalMasses.delete(part);
    }
    for (const [part, mass] of nodalMasses) this.pointMasses.push({ node: Math.floor(part / 6), dof: part % 6, mass });
  }

  private springOf(link: Link): Spring {
    const { index, positions, motions } = this.joints;
    const from = index.get(link.from) as number;
    const to = link.to === undefined ? undefined : index.get(link.to);
    const dof = link.dof === 'axial' ? -1 : DOFS.indexOf(link.dof);
    const firstDof = dof >= 3 ? 3 : 0;
    const along = (axis: number): number => +(dof % 3 === axis);
    const direction: Vector3 =
      dof < 0 ? unit(difference(positions[from], positions[to as number])) : [along(0), along(1), along(2)];
    const ends = (to === undefined ? [from] : [from, to]).map((node) =>
      this.unknowns.motions.combine(direction, motions, 6 * node + firstDof),
    );
    return { link, firstDof, direction, motion: this.unknowns.motions.combine([1, -1].slice(0, ends.length), ends) };
  }
}

export const elementCount = ({ meshes }: Structure): number =>
  meshes.reduce((count, { elements }) => count + elements.length, 0);

const LOCAL_STIFFNESS = new Float64Array(ELEMENT_DOFS ** 2);
const LOCAL_MASS = new Float64Array(ELEMENT_DOFS ** 2);
