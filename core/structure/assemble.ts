import type { Arena } from '../kernels/memory';
import { SymmetricPairBuilder } from '../linalg/pair-builder';
import type { SparseMatrix } from '../linalg/sparse';
import type { ChangeSet, Scope } from './change-set';
import { ELEMENT_DOFS } from './element';
import type { Motion, MotionTable } from './motions';
import type { Rigidity } from './rigidity';
import { elementCount, type Structure } from './structure';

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

/** `scale` gathers the size of the terms on K's diagonal. */
function assembleMember(
  structure: Structure,
  member: number,
  rigidity: Rigidity,
  sink: EntrySink,
  scale?: Float64Array,
): void {
  const table = structure.unknowns.motions;
  structure.forEachElement(member, rigidity, ({ motions }, k, m) => {
    for (let i = 0; i < ELEMENT_DOFS; i++) {
      if (table.start[motions[i]] === table.start[motions[i] + 1]) continue;
      if (scale) table.weigh(motions[i], Math.abs(k[i * (ELEMENT_DOFS + 1)]), scale);
      for (let j = 0, at = i * ELEMENT_DOFS; j <= i; j++, at++) {
        if (k[at] !== 0 || m[at] !== 0) couple(table, motions[i], motions[j], i === j, k[at], m[at], sink);
      }
    }
  });
}

/** The parts in a scope, as the design has them or else as the structure does. */
export function assembleScope(structure: Structure, scope: Scope, design: ChangeSet, sink: EntrySink): void {
  const { unknowns, rigidities, springs, joints, nodalMasses } = structure;
  const addOn = (motion: Motion, k: number, m: number): void =>
    couple(unknowns.motions, motion, motion, true, k, m, sink);
  for (const member of scope.members.keys())
    assembleMember(structure, member, design.members.get(member) ?? rigidities[member], sink);
  for (const link of scope.links.keys())
    addOn(springs[link].motion, (design.links.get(link) ?? springs[link].link).k ?? 0, 0);
  for (const part of scope.masses.keys())
    addOn(joints.motions[part], 0, design.masses.get(part) ?? nodalMasses.get(part) ?? 0);
}

export interface Matrices {
  /** On one pattern, without the entries that are zero in every element. */
  readonly stiffness: SparseMatrix;
  readonly mass: SparseMatrix;
  readonly stiffnessScale: Float64Array;
}

/** Of an element along a global axis. */
const USUAL_ENTRIES = 26;

export function assemble(arena: Arena, structure: Structure): Matrices {
  const { motions } = structure.unknowns;
  const builder = new SymmetricPairBuilder(structure.size, 1 + USUAL_ENTRIES * elementCount(structure));
  const stiffnessScale = new Float64Array(structure.size);
  structure.rigidities.forEach((rigidity, member) =>
    assembleMember(structure, member, rigidity, builder, stiffnessScale),
  );
  for (const { motion, link } of structure.springs) {
    if (!link.k) continue;
    couple(motions, motion, motion, true, link.k, 0, builder);
    motions.weigh(motion, link.k, stiffnessScale);
  }
  for (const [part, mass] of structure.nodalMasses) {
    const motion = structure.joints.motions[part];
    couple(motions, motion, motion, true, 0, mass, builder);
  }
  const [stiffness, mass] = builder.build(arena);
  return { stiffness, mass, stiffnessScale };
}
