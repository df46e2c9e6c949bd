// All that the rest of the program knows of a member, an area, a link or a mass.
//
// A part is what the user names. It yields elements, each with DOFs of its own. A DOF is a motion, a combination of
// the structure's unknowns, so an element knows nothing of supports or rigid floors. Neither ever changes: a study
// puts another part, with the same motions, in its place.
import type { Vector3 } from '../model/geometry';
import type { Motion } from './motions';
import type { PartLoad } from './part-load';
import type { Stress } from './stress';

export interface Element {
  /** One for each DOF. */
  readonly motions: readonly Motion[];
  readonly corners: readonly Vector3[];
  /** The joint that carries each corner, through a rigid arm if they lie apart; INSIDE for none. */
  readonly joints: readonly number[];
  /** The DOFs that a release lets go, and which carry no force. */
  readonly released?: readonly number[];
  /** Known to have stiffness in every DOF, which spares forming its matrices to find that out. */
  readonly isStiffThroughout: boolean;
  /** The membrane force at a strain of 1. */
  readonly stretchStiffness: number;
  /** What is drawn through its corners. */
  readonly cell?: 'line' | 'face';

  /** Each fills a square matrix of the order of `motions`. */
  stiffness(k: Float64Array): void;
  mass(m: Float64Array): void;
  /** Writes k·u and returns uᵀ·k·u, both from the deformations, so that a rigid motion cancels exactly. */
  forces(u: Float64Array, forces: Float64Array): number;
  /** Writes m·a. */
  inertia(a: Float64Array, forces: Float64Array): void;
  /** Adds the forces that do the same work as its share of the part's load. */
  addLoad(load: PartLoad, forces: Float64Array): void;
  stress(u: Float64Array): Stress;
  /** An element with these motions and nothing but the geometric stiffness of this stress. It takes no load. */
  geometric(stress: Stress): Element;

  /** Its DOFs, from six global values at each corner. */
  fromGlobal(global: Float64Array, u: Float64Array): void;
  /** The transpose: six global forces at each corner. */
  toGlobal(forces: Float64Array, global: Float64Array): void;
  /** The same for displacements, as they are to be drawn. */
  displaced(u: Float64Array, global: Float64Array): void;
  /** For a line that these loads bend between its ends: the six global displacements at t, from 0 to 1. */
  curve?(u: Float64Array, loads: readonly PartLoad[]): ((t: number) => number[]) | undefined;
}

export type PartKind = 'member' | 'area' | 'link' | 'mass';

export interface Part {
  readonly kind: PartKind;
  /** A mass goes by its node's. */
  readonly id: string;
  /** In the model's list of its kind. */
  readonly index: number;
  /** The joints that the user drew it by. */
  readonly nodes: readonly number[];
  readonly elements: readonly Element[];
  /** A bit for each of its stiffnesses and masses that is not zero. Only where these change can a null space. */
  readonly presence: number;
  /** Of its own material and added mass. */
  readonly mass: number;
  /** Its other end is the ground. */
  readonly isGrounded: boolean;

  /** Of each element, from the stresses that they find in themselves. */
  stresses(stressOf: (element: Element) => Stress): readonly Stress[];
  /** The same part with neither stiffness nor mass. */
  removed(): Part;
}

/** In place of a joint, for a corner that only its own part meets. */
export const INSIDE = -1;
/** No element has more. */
export const MOST_DOFS = 24;

/** The points that parts are joined at. The model's nodes come first. */
export interface JointTable {
  readonly index: ReadonlyMap<string, number>;
  readonly positions: readonly Vector3[];
  /** Six for each joint, in global axes. */
  readonly motions: ArrayLike<Motion>;
}

export const presenceOf = (...values: number[]): number =>
  values.reduce((bits, value, bit) => (value > 0 ? bits | (1 << bit) : bits), 0);

/** It is of the building itself, where a link or a mass may only hang on it. */
export const isFraming = ({ kind }: Part): boolean => kind !== 'link' && kind !== 'mass';
