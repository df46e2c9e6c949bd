// The parts of a structure that differ from its model.
import type { Link } from '../model/schema';
import { consistentMass } from '../model/units';
import type { Changes } from '../parameters/variation';
import { NO_RIGIDITY, type Rigidity } from './rigidity';
import type { Structure } from './structure';

/** Members and links by their index in the model, and point masses by 6·node + DOF, in consistent units. */
export interface ChangeSet {
  readonly members: ReadonlyMap<number, Rigidity>;
  readonly links: ReadonlyMap<number, Link>;
  readonly masses: ReadonlyMap<number, number>;
}

/** The parts that may change. Any design is the scope of its own parts. */
export type Scope = { readonly [Kind in keyof ChangeSet]: { has(part: number): boolean; keys(): Iterable<number> } };

export const NO_CHANGE: ChangeSet = { members: new Map(), links: new Map(), masses: new Map() };

export const memberDesign = (members: Iterable<readonly [number, Rigidity]>): ChangeSet => ({
  ...NO_CHANGE,
  members: new Map(members),
});

export const isEmpty = (scope: Scope): boolean => Object.values(scope).every((parts) => [...parts.keys()].length === 0);

export function changeSetOf(structure: Structure, { members, links, masses }: Changes): ChangeSet {
  const design = { members: new Map<number, Rigidity>(), links, masses: new Map<number, number>() };
  for (const [member, state] of members)
    design.members.set(member, state ? structure.rigidityOf(member, state) : NO_RIGIDITY);
  for (const [part, mass] of masses)
    design.masses.set(part, mass * consistentMass(structure.model.units) + (structure.sourcedMasses.get(part) ?? 0));
  return design;
}

/** Whether a design takes any stiffness or mass to zero, or raises any from it. Nothing else can change a null space. */
export interface Connectivity {
  readonly loses: boolean;
  readonly gains: boolean;
  /** The same for designs that do so in the same places. */
  readonly key: string;
}

const CONNECTING = ['EA', 'GJ', 'EIy', 'EIz', 'mass', 'torsionalMass'] as const;

export function connectivityOf(structure: Structure, { members, links, masses }: ChangeSet): Connectivity {
  const found = { loses: false, gains: false, key: '' };
  const compare = (before: number, after: number, part: number, name: string): void => {
    if (before > 0 === after > 0) return;
    found[before > 0 ? 'loses' : 'gains'] = true;
    found.key += `${name}${part} `;
  };
  for (const [member, after] of members) {
    const before = structure.rigidities[member];
    for (const name of CONNECTING) compare(before[name], after[name], member, name);
  }
  for (const [link, { k = 0 }] of links) compare(structure.springs[link].link.k ?? 0, k, link, 'link');
  for (const [part, mass] of masses) compare(structure.nodalMasses.get(part) ?? 0, mass, part, 'point');
  return found;
}
