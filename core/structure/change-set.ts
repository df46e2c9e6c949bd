// The parts of a structure that differ from its model.
import type { Part } from '../elements/element';

/** For each part that changes, the one in its place. */
export type ChangeSet = ReadonlyMap<Part, Part>;

/** The parts that may change. */
export type Scope = ReadonlySet<Part>;

export const NO_CHANGE: ChangeSet = new Map();

export const scopeOf = (changes: ChangeSet): Scope => new Set(changes.keys());

/** Whether a change takes any stiffness or mass to zero, or raises any from it. Nothing else can change a null space. */
export interface Connectivity {
  readonly loses: boolean;
  readonly gains: boolean;
  /** The same for changes that do so in the same places. */
  readonly key: string;
}

export function connectivityOf(changes: ChangeSet): Connectivity {
  const found = { loses: false, gains: false, key: '' };
  for (const [{ kind, index, presence: before }, { presence: after }] of changes) {
    if (before === after) continue;
    found.loses ||= (before & ~after) !== 0;
    found.gains ||= (after & ~before) !== 0;
    found.key += `${kind} ${index} ${before ^ after},`;
  }
  return found;
}
