import { MOST_DOFS, type Element, type Part } from '../elements/element';
import type { Motion, MotionTable } from '../elements/motions';
import type { Arena } from '../kernels/memory';
import { SymmetricPairBuilder } from '../linalg/pair-builder';
import type { SparseMatrix } from '../linalg/sparse';
import type { ChangeSet } from './change-set';
import type { Structure } from './structure';

/** Takes each pair of unknowns once: the entries of K and M at (i, j) and at (j, i). */
export interface EntrySink {
  add(i: number, j: number, stiffness: number, mass: number): void;
}

/** Adds k and m between two motions, or on one where `isDiagonal`. */
export function couple(
  { start, unknown, share }: MotionTable,
  first: Motion,
  second: Motion,
  isDiagonal: boolean,
  k: number,
  m: number,
  sink: EntrySink,
): void {
  for (let a = start[first]; a < start[first + 1]; a++) {
    for (let b = start[second], end = isDiagonal ? a + 1 : start[second + 1]; b < end; b++) {
      const factor = share[a] * share[b] * (!isDiagonal && unknown[a] === unknown[b] ? 2 : 1);
      sink.add(unknown[a], unknown[b], factor * k, factor * m);
    }
  }
}

const FIRST = new Float64Array(MOST_DOFS ** 2);
const SECOND = new Float64Array(MOST_DOFS ** 2);

/** Adds the matrices in FIRST and SECOND. `scale` gathers the size of the terms on the first one's diagonal. */
function addMatrices(table: MotionTable, motions: readonly Motion[], sink: EntrySink, scale?: Float64Array): void {
  const order = motions.length;
  for (let i = 0; i < order; i++) {
    if (!table.moves(motions[i])) continue;
    if (scale) table.weigh(motions[i], Math.abs(FIRST[i * (order + 1)]), scale);
    for (let j = 0, at = i * order; j <= i; j++, at++) {
      if (FIRST[at] !== 0 || SECOND[at] !== 0)
        couple(table, motions[i], motions[j], i === j, FIRST[at], SECOND[at], sink);
    }
  }
}

function addElement(table: MotionTable, element: Element, sink: EntrySink, scale?: Float64Array): void {
  element.stiffness(FIRST);
  element.mass(SECOND);
  addMatrices(table, element.motions, sink, scale);
}

/** K and M of some parts, as the changes have them or else as the structure does. */
export function assembleParts(structure: Structure, parts: Iterable<Part>, changes: ChangeSet, sink: EntrySink): void {
  structure.forEachElement((element) => addElement(structure.unknowns.motions, element, sink), parts, changes);
}

export interface Matrices {
  /** On one pattern, without the entries that are zero in every element. */
  readonly stiffness: SparseMatrix;
  readonly mass: SparseMatrix;
  readonly stiffnessScale: Float64Array;
}

/** Of an element along the global axes: 26 for a member, and 156 for a cell of four corners. */
const usualEntries = ({ motions: { length } }: Element): number =>
  length > 12 ? (length * (length + 2)) / 4 : 2.2 * length;

/** K and M. Given `inPlaceOfMass`, the second matrix is the stiffness of those elements, as buckling needs. */
export function assemble(arena: Arena, structure: Structure, inPlaceOfMass?: Iterable<Element>): Matrices {
  const table = structure.unknowns.motions;
  let entries = 0;
  structure.forEachElement((element) => (entries += usualEntries(element)));
  const builder = new SymmetricPairBuilder(structure.size, Math.ceil(1 + entries));
  const stiffnessScale = new Float64Array(structure.size);
  SECOND.fill(0);
  structure.forEachElement((element) => {
    element.stiffness(FIRST);
    if (!inPlaceOfMass) element.mass(SECOND);
    addMatrices(table, element.motions, builder, stiffnessScale);
  });
  FIRST.fill(0);
  for (const element of inPlaceOfMass ?? []) {
    element.stiffness(SECOND);
    addMatrices(table, element.motions, builder);
  }
  const [stiffness, mass] = builder.build(arena);
  return { stiffness, mass, stiffnessScale };
}
