// Ritz values on the basis, and the proof of how far they can be from the eigenvalues.
//
// In the inner product of K, the operator K⁻¹M has eigenvalues τ = 1/λ. On the Ritz vectors X and their complement
// it is [D Eᵀ; E C], with D diagonal. Given β ≥ ‖C‖ and H ⪰ EᵀE, the Schur complement shows for any t > β that
//
//     #{τ above t} ≤ #{eigenvalues of D + H/(t − β) above t}
//
// So the j-th τ lies between the j-th of D and the j-th of that matrix, which is both the bound and the count.
import { leadingEigenvectors } from '../../eigen/inverse-iteration';
import { symmetricEigenpairs, symmetricEigenvalues } from '../../eigen/symmetric';
import { kernels } from '../../kernels/kernels';
import type { Arena } from '../../kernels/memory';
import { cholesky, solveLower } from '../../linalg/cholesky';
import { Matrix } from '../../linalg/matrix';
import { addInnerProduct, addProduct, congruence, innerProduct, product } from '../../linalg/products';
import type { Anchor } from './anchor';
import type { Quantity } from './kinds';
import { basisSizeOf, type Tables } from './tables';
import type { Term } from './terms';

export interface RitzPairs {
  /** 1/λ, falling. */
  readonly tau: Float64Array;
  /** In the basis, with xᵀKx = 1. */
  readonly vectors: Matrix;
  /** W, for which W·Wᵀ is the inverse of the projected K. */
  readonly inverseRoot: Matrix;
}

/** K and M of one design. */
export interface Combined {
  readonly tables: Tables;
  readonly terms: readonly Term[];
  readonly weights: readonly number[];
}

/** The design against the reference and against an anchor: K ⪰ toReference·K₀, K ⪰ c·K_j and M ⪯ d·M_j. */
export interface Comparison {
  readonly toReference: number;
  readonly anchor: Anchor;
  readonly anchorWeights: readonly number[];
  readonly c: number;
  readonly d: number;
}

const addBlock = (sum: Matrix, factor: number, block: Matrix): void =>
  kernels.axpy(sum.rows * sum.columns, factor, block.address, sum.address);

/** A ← factor·(A + Aᵀ) */
function symmetrise(a: Matrix, factor: number): Matrix {
  const { data, rows } = a;
  for (let j = 0; j < rows; j++)
    for (let i = j; i < rows; i++)
      data[i + j * rows] = data[j + i * rows] = factor * (data[i + j * rows] + data[j + i * rows]);
  return a;
}

/** Vᵀ·K·V or Vᵀ·M·V */
function projected(arena: Arena, { tables, terms, weights }: Combined, quantity: Quantity): Matrix {
  const size = basisSizeOf(tables);
  const sum = Matrix.zeros(arena, size, size);
  tables.gram.forEach(([block], q) => terms[q].quantity === quantity && addBlock(sum, weights[q], block));
  return symmetrise(sum, 0.5);
}

/** L⁻ᵀ, where A = L·Lᵀ. */
function inverseRootOf(arena: Arena, a: Matrix): Matrix | undefined {
  const l = cholesky(arena, a);
  return l && solveLower(l, Matrix.identity(arena, l.rows)).transposed(arena);
}

/** The lowest `count`, or all that there are. Undefined where the stiffness is not positive definite. */
export function ritzPairsOf(arena: Arena, stiffness: Matrix, mass: Matrix, count: number): RitzPairs | undefined {
  const inverseRoot = inverseRootOf(arena, stiffness);
  if (!inverseRoot) return undefined;
  const leading = leadingEigenvectors(arena, congruence(arena, mass, inverseRoot), Math.min(count, mass.rows));
  // A second projection makes both matrices diagonal to rounding, which is all that the proof asks of the vectors.
  const span = product(arena, inverseRoot, leading);
  const turn = inverseRootOf(arena, congruence(arena, stiffness, span));
  if (!turn) return undefined;
  const { values, vectors } = symmetricEigenpairs(arena, congruence(arena, congruence(arena, mass, span), turn));
  return { tau: values, vectors: product(arena, span, product(arena, turn, vectors)), inverseRoot };
}

export const ritzPairs = (arena: Arena, design: Combined, count: number): RitzPairs | undefined =>
  ritzPairsOf(arena, projected(arena, design, 'stiffness'), projected(arena, design, 'mass'), count);

/** SᵀK₀⁻¹S for the residuals S = M·X − K·X·D, with what rounding may have taken from it. */
function residualGram(arena: Arena, { tables, terms, weights }: Combined, { tau, vectors }: RitzPairs): Matrix {
  const size = vectors.rows;
  // Each sum takes one block of a pair, and the transpose at the end brings the other.
  const [kk, km, mk, mm] = [0, 1, 2, 3].map(() => Matrix.zeros(arena, size, size));
  const sums = { stiffness: { stiffness: kk, mass: km }, mass: { stiffness: mk, mass: mm } };
  const norms = { stiffness: new Float64Array(size), mass: new Float64Array(size) };
  tables.gram.forEach((row, q) => {
    const { quantity } = terms[q];
    row.forEach((block, r) =>
      addBlock(sums[quantity][terms[r].quantity], (weights[q] * weights[r]) / (q === r ? 2 : 1), block),
    );
    for (let i = 0; i < size; i++) norms[quantity][i] += Math.abs(weights[q]) * Math.sqrt(row[q].get(i, i));
  });
  const scaled = vectors.copy(arena);
  tau.forEach((value, j) => scaled.scaleColumn(j, value));
  const half = innerProduct(arena, vectors, addProduct(product(arena, mm, vectors), mk, scaled, -1));
  addInnerProduct(half, scaled, addProduct(product(arena, kk, scaled), km, vectors, -1));
  const gram = symmetrise(half, 1);
  const { data } = vectors;
  for (let j = 0; j < tau.length; j++) {
    let summed = 0;
    for (let i = 0; i < size; i++)
      summed += Math.abs(data[i + j * size]) * (norms.mass[i] + Math.abs(tau[j]) * norms.stiffness[i]);
    gram.add(j, j, 4 * Number.EPSILON * summed ** 2);
  }
  return gram;
}

/**
 * β. For w of unit energy, wᵀMw ≤ d·wᵀM_j·w ≤ d/(c·Λ) + d·Σ (1/λ − 1/Λ)(φᵀK_j·w)² over the anchor's modes. Where w is
 * K-orthogonal to X, only the residual of K·x = K_j·φ, solved in X, does any work on it.
 */
function beyondRitzVectors(arena: Arena, design: Combined, { vectors }: RitzPairs, comparison: Comparison): number {
  const { tables, terms, weights } = design;
  const { toReference, anchor, anchorWeights, c, d } = comparison;
  const { rows, columns } = anchor.coordinates;
  const modes = Matrix.zeros(arena, vectors.rows, columns);
  modes.block(0, 0, rows, columns).assign(anchor.coordinates);
  const forces = product(arena, projected(arena, { tables, terms, weights: anchorWeights }, 'stiffness'), modes);
  const solved = product(arena, vectors, innerProduct(arena, vectors, forces));
  const half = Matrix.zeros(arena, columns, columns);
  const shares = new Map<number, Matrix>();
  tables.gram.forEach((row, q) => {
    if (terms[q].quantity !== 'stiffness') return;
    const share = Matrix.zeros(arena, modes.rows, columns);
    addBlock(share, anchorWeights[q], modes);
    addBlock(share, -weights[q], solved);
    shares.set(q, share);
    const sum = Matrix.zeros(arena, modes.rows, columns);
    for (const [r, other] of shares) addProduct(sum, row[r], other, q === r ? 0.5 : 1);
    addInnerProduct(half, share, sum);
  });
  const residual = Math.sqrt(Math.max(symmetricEigenvalues(symmetrise(half, 1))[0], 0) / toReference);
  return d * (1 / (c * anchor.cutoff) + (residual + anchor.lacking / Math.sqrt(c)) ** 2);
}

/** A bound on the relative error of the lowest `count` Ritz values, no sharper than `enough` asks. It may be Infinity. */
export function enclose(
  arena: Arena,
  design: Combined,
  pairs: RitzPairs,
  comparison: Comparison,
  count: number,
  enough: number,
): number {
  const { tau } = pairs;
  const beta = beyondRitzVectors(arena, design, pairs, comparison);
  if (!(beta < tau[count - 1])) return Infinity;
  const gram = residualGram(arena, design, pairs);
  let bound = 0;
  // The t of one mode serves all before it, though less sharply than their own.
  for (let last = count - 1; last >= 0;) {
    const raised = Matrix.zeros(arena, tau.length, tau.length);
    addBlock(raised, 1 / (comparison.toReference * (tau[last] - beta)), gram);
    tau.forEach((value, j) => raised.add(j, j, value));
    const upper = symmetricEigenvalues(raised);
    const errorOf = (j: number): number => upper[j] / tau[j] - 1;
    if (!(errorOf(last) <= enough)) return errorOf(last);
    for (; last >= 0 && errorOf(last) <= enough; last--) bound = Math.max(bound, errorOf(last));
  }
  return bound;
}
