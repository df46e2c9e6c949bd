import type { Arena } from '../kernels/memory';
import { SymmetricPairBuilder } from '../linalg/pair-builder';
import type { SparseMatrix } from '../linalg/sparse';
import { ELEMENT_DOFS } from './element';
import type { Motion, MotionTable } from './motions';
import type { Rigidity } from './rigidity';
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

/** `scale` gathers the size of the terms on K's diagonal. */
export function assembleMember(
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

export interface Matrices {
  /** On one pattern, without the entries that are zero in every element. */
  readonly stiffness: SparseMatrix;
  readonly mass: SparseMatrix;
  readonly stiffnessScale: Float64Array;
}

/** K and M, leaving out the members in `without`. */
export function assemble(arena: Arena, structure: Structure, without: ReadonlySet<number> = new Set()): Matrices {
  const { motions } = structure.unknowns;
  const builder = new SymmetricPairBuilder(structure.size);
  const stiffnessScale = new Float64Array(structure.size);
  structure.rigidities.forEach(
    (rigidity, member) => without.has(member) || assembleMember(structure, member, rigidity, builder, stiffnessScale),
  );
  for (const { motion, link } of structure.springs) {
    if (!link.k) continue;
    couple(motions, motion, motion, true, link.k, 0, builder);
    motions.weigh(motion, link.k, stiffnessScale);
  }
  for (const { node, dof, mass } of structure.pointMasses) {
    const motion = structure.joints.motions[6 * node + dof];
    couple(motions, motion, motion, true, 0, mass, builder);
  }
  const [stiffness, mass] = builder.build(arena);
  return { stiffness, mass, stiffnessScale };
}
