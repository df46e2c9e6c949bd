// One design of a skeleton: its parts as changed, their prestress, and the unknowns that something acts on.
import { MOST_DOFS, type Element, type Part } from '../elements/element';
import type { LinkPart } from '../elements/link';
import type { Motion } from '../elements/motions';
import type { Unknowns } from '../elements/unknowns';
import type { Model } from '../model/schema';
import { connectivityOf, NO_CHANGE, type ChangeSet, type Scope } from './change-set';
import type { Joints } from './joints';
import type { Skeleton } from './skeleton';

export interface StructureState {
  readonly changes?: ChangeSet;
  /** For P-delta: the elements that carry each part's geometric stiffness. A part that is gone has none. */
  readonly geometric?: ReadonlyMap<Part, readonly Element[]>;
}

const STIFFNESS = new Float64Array(MOST_DOFS ** 2);
const MASS = new Float64Array(MOST_DOFS ** 2);

export class Structure {
  readonly model: Model;
  readonly joints: Joints;
  readonly unknowns: Unknowns;
  /** As the skeleton has them; `current` gives each as it is here. */
  readonly parts: readonly Part[];
  /** How many idle DOFs were dropped. */
  readonly idle: number;

  /** Idle DOFs, with neither stiffness nor mass, are dropped unless `keepIdle`. */
  constructor(
    readonly skeleton: Skeleton,
    readonly state: StructureState = {},
    keepIdle = false,
  ) {
    this.model = skeleton.model;
    this.joints = skeleton.joints;
    this.parts = state.changes ? [...new Set([...skeleton.parts, ...state.changes.keys()])] : skeleton.parts;
    this.unknowns = skeleton.unknowns;
    if (!keepIdle) {
      const activity = this.activity();
      this.unknowns = skeleton.unknowns.kept((unknown) => activity[unknown] > 0);
    }
    this.idle = skeleton.unknowns.count - this.size;
  }

  get size(): number {
    return this.unknowns.count;
  }

  get links(): LinkPart[] {
    return this.skeleton.links.map((link) => this.current(link));
  }

  /** The part as these changes have it, or else as this structure does. */
  current<Some extends Part>(part: Some, changes = NO_CHANGE): Some {
    return (changes.get(part) ?? this.state.changes?.get(part) ?? part) as Some;
  }

  /** Likewise its elements, with those of its geometric stiffness. */
  elementsOf(part: Part, changes = NO_CHANGE): readonly Element[] {
    const current = this.current(part, changes);
    const geometric = this.state.geometric?.get(part);
    return geometric && current.presence !== 0 ? current.elements.concat(geometric) : current.elements;
  }

  /** Of the parts given, or of all. */
  forEachElement(
    visit: (element: Element, part: Part) => void,
    parts: Iterable<Part> = this.parts,
    changes = NO_CHANGE,
  ): void {
    for (const part of parts) for (const element of this.elementsOf(part, changes)) visit(element, part);
  }

  /** An element's DOFs, written into `u`. */
  localDisplacements(element: Element, x: ArrayLike<number>, u: Float64Array): Float64Array {
    return this.unknowns.motions.gather(element.motions, x, u);
  }

  /** Rising: those that these parts could act on, whatever their properties. */
  unknownsOf(parts: Iterable<Part>): number[] {
    const { start, unknown } = this.unknowns.motions;
    const touched = new Set<number>();
    this.forEachElement(({ motions }) => {
      for (const motion of motions)
        for (let term = start[motion]; term < start[motion + 1]; term++) touched.add(unknown[term]);
    }, parts);
    return [...touched].sort((a, b) => a - b);
  }

  /** Every part, but those in `without`, that acts on any of these unknowns. */
  partsAround(unknowns: readonly number[], without: Scope): Part[] {
    const { start, unknown } = this.unknowns.motions;
    const marked = new Uint8Array(this.size);
    for (const each of unknowns) marked[each] = 1;
    const touches = (motion: Motion): boolean => {
      for (let term = start[motion]; term < start[motion + 1]; term++) if (marked[unknown[term]]) return true;
      return false;
    };
    return this.parts.filter(
      (part) => part.elements.some(({ motions }) => motions.some(touches)) && !without.has(part),
    );
  }

  /** Positive for each unknown that has stiffness or mass from these parts, or from any. */
  activity(parts?: Iterable<Part>): Float64Array {
    const table = this.unknowns.motions;
    const activity = new Float64Array(this.size);
    this.forEachElement((element) => {
      const { motions, isStiffThroughout } = element;
      if (!isStiffThroughout) {
        element.stiffness(STIFFNESS);
        element.mass(MASS);
      }
      for (let i = 0, at = 0; i < motions.length; i++, at += motions.length + 1)
        if (isStiffThroughout || STIFFNESS[at] !== 0 || MASS[at] !== 0) table.weigh(motions[i], 1, activity);
    }, parts);
    return activity;
  }
}

/** Whether a design acts on unknowns that are idle in this structure. */
export function wakesUnknowns({ skeleton, state, size, idle }: Structure, changes: ChangeSet): boolean {
  return idle > 0 && connectivityOf(changes).gains && new Structure(skeleton, { ...state, changes }).size > size;
}
