// Kuroda's two ways to even out the sizes of a matrix's entries, neither of which changes an eigenvalue.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { innerProduct, product } from '../linalg/products';
import { Random } from '../linalg/random';
import { PANEL_WIDTH } from '../linalg/sparse';
import type { Control } from './convergence';

const ROTATION_LOOPS = 5;
const KRYLOV_LOOPS = 100;
/** Rows and columns within this factor of each other are balanced well enough. */
const EVEN = 6;

/** (x, y) ← (c·x − s·y, s·x + c·y) on rows p and q, from this column on. */
export function rotateRowPair(a: Matrix, p: number, q: number, cos: number, sin: number, from = 0): void {
  const { data, stride } = a;
  for (let at = from * stride, end = a.columns * stride; at < end; at += stride) {
    const x = data[at + p];
    data[at + p] = cos * x - sin * data[at + q];
    data[at + q] = sin * x + cos * data[at + q];
  }
}

/** Section 1.8: each loop makes the two most different diagonal entries equal. A ← Rᵀ·A·R; returns R. */
export function balanceByRotation(arena: Arena, a: Matrix, { balanceLoops = ROTATION_LOOPS, tally }: Control): Matrix {
  const n = a.rows;
  const r = Matrix.identity(arena, n);
  for (let loop = 0; loop < balanceLoops; loop++) {
    let p = 0;
    let q = 0;
    for (let i = 0; i < n; i++) [p, q] = [a.get(i, i) > a.get(p, p) ? i : p, a.get(i, i) < a.get(q, q) ? i : q];
    if (p === q) break;
    // (1-26): (a₁₁ − a₂₂)·cos 2θ = 2·a₁₂·sin 2θ
    const angle = Math.atan2(a.get(p, p) - a.get(q, q), 2 * a.get(p, q)) / 2;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (const matrix of [a, r]) kernels.rotate(n, matrix.addressOf(0, p), matrix.addressOf(0, q), cos, sin);
    rotateRowPair(a, p, q, cos, sin);
    if (tally) tally.balanceLoops++;
  }
  return r;
}

/** A·X, or Aᵀ·X. */
export type Multiply = (arena: Arena, x: Matrix, transposed: boolean) => Matrix;

function rowNorms(a: Matrix): Float64Array {
  const squares = new Float64Array(a.rows);
  for (let j = 0; j < a.columns; j++) for (let i = 0; i < a.rows; i++) squares[i] += a.get(i, j) ** 2;
  return squares.map(Math.sqrt);
}

export function scaleRows(a: Matrix, factors: Float64Array): Matrix {
  for (let j = 0; j < a.columns; j++) for (let i = 0; i < a.rows; i++) a.set(i, j, a.get(i, j) * factors[i]);
  return a;
}

/**
 * Section 2.11: powers of two d for which each row of D⁻¹·A·D is about as large as its column. Products with vectors
 * of random signs measure both. A scaling is taken only if it makes the matrix clearly smaller.
 */
export function krylovBalance(size: number, multiply: Multiply, control: Control): Float64Array {
  const { balanceLoops = KRYLOV_LOOPS, tally } = control;
  const random = new Random();
  let scales = new Float64Array(size).fill(1);
  let best = scales;
  let least = Infinity;
  for (let loop = 0, idle = 0; loop <= balanceLoops && idle < 4; loop++, idle++) {
    const inverses = scales.map((scale) => 1 / scale);
    const { rows, columns } = withScratch((scratch) => {
      const signs = Matrix.zeros(scratch, size, PANEL_WIDTH);
      signs.data.forEach((_, at) => (signs.data[at] = random.next() < 0 ? -1 : 1));
      return {
        rows: rowNorms(scaleRows(multiply(scratch, scaleRows(signs.copy(scratch), scales), false), inverses)),
        columns: rowNorms(scaleRows(multiply(scratch, scaleRows(signs, inverses), true), scales)),
      };
    });
    const norm = Math.sqrt(rows.reduce((sum, row, i) => sum + row ** 2 + columns[i] ** 2, 0));
    if (norm < 0.8 * least) {
      best = scales;
      least = norm;
      idle = 0;
    }
    const ratios = rows.map((row, i) => (row > 0 && columns[i] > 0 ? row / columns[i] : 1));
    if (loop === balanceLoops || ratios.every((ratio) => ratio < EVEN && ratio > 1 / EVEN)) break;
    // The paper's square root overshoots, since both ends of an entry move at once.
    scales = scales.map((scale, i) => scale * ratios[i] ** 0.3);
    if (tally) tally.balanceLoops++;
  }
  return best.map((scale) => 2 ** Math.round(Math.log2(scale)));
}

/** A ← D⁻¹·A·D; returns d. */
export function balanceDense(a: Matrix, control: Control): Float64Array {
  const multiply: Multiply = (arena, x, transposed) => (transposed ? innerProduct : product)(arena, a, x);
  const scales = krylovBalance(a.rows, multiply, control);
  if (scales.every((scale) => scale === 1)) return scales;
  scales.forEach((scale, j) => a.scaleColumn(j, scale));
  scaleRows(
    a,
    scales.map((scale) => 1 / scale),
  );
  return scales;
}
