// The symmetric pencil K·x = λ·M·x, with M positive semidefinite, and what its factorisations tell.
import { inertia, type Combination } from '../linalg/multifrontal';
import { diagonalOf, type SparseMatrix } from '../linalg/sparse';
import type { SymbolicFactor } from '../linalg/symbolic';

export interface Pencil {
  /** Both on the pattern that `symbolic` was made from. */
  readonly stiffness: SparseMatrix;
  readonly mass: SparseMatrix;
  readonly symbolic: SymbolicFactor;
  /** Per unknown, the size of the terms that were summed into K's diagonal. Rounding is relative to these. */
  readonly stiffnessScale: Float64Array;
}

/** A pivot this small beside its scale is rounding. */
export const NULL_PIVOT = 1e-14;
/** M is well conditioned once scaled, so its null pivots stand far apart from the others. */
const NULL_MASS_PIVOT = 1e-11;

/** K + shift·M, ready to factorise. */
export function shifted({ stiffness, mass, stiffnessScale }: Pencil, shift: number, floor = NULL_PIVOT): Combination {
  const scale = diagonalOf(mass).map((value, i) => stiffnessScale[i] + Math.abs(shift * value) || 1);
  return { a: stiffness, s: shift, b: mass, scale, floor };
}

/** Σ K_ii·x_i² for a mode of unit mass that moves everything alike. */
export function typicalEigenvalue({ stiffnessScale, mass }: Pick<Pencil, 'stiffnessScale' | 'mass'>): number {
  const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);
  return sum(stiffnessScale) / sum(diagonalOf(mass));
}

/** The Sturm count: how many eigenvalues lie below λ. Undefined where a pivot vanishes; another λ will do. */
export function countBelow(
  pencil: Pencil,
  eigenvalue: number,
  onProgress?: (fraction: number) => void,
): number | undefined {
  const { negatives, raised, smallest } = inertia(pencil.symbolic, shifted(pencil, -eigenvalue, 1e-16), onProgress);
  return raised.length === 0 && smallest > 0 ? negatives : undefined;
}

/** The rank of M, which is the number of finite eigenvalues; Infinity where it is plainly above `enough`. */
export function finiteModeCount(mass: SparseMatrix, symbolic: () => SymbolicFactor, enough: number): number {
  const diagonal = diagonalOf(mass);
  // A point mass is spread over a few unknowns at most.
  if (diagonal.filter((value) => value > 0).length > 6 * enough + 60) return Infinity;
  const scale = diagonal.map((value) => value || 1);
  return mass.size - inertia(symbolic(), { a: mass, scale, floor: NULL_MASS_PIVOT }).raised.length;
}
