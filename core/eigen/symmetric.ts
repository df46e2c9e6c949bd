// Every eigenpair of a dense symmetric matrix: Householder's reduction, then the implicit QL iteration.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import type { Matrix } from '../linalg/matrix';
import { reflectionProduct } from '../linalg/reflections';
import { ConvergenceError, type Control } from './convergence';
import { tridiagonalise, type Tridiagonal } from './tridiagonal';

export interface Eigenpairs {
  readonly values: Float64Array;
  /** A column for each value. */
  readonly vectors: Matrix;
}

const MOST_SWEEPS = 60;
const QUEUED_SWEEPS = 128;

/** Rotations wait here, so that each strip of the vectors takes many sweeps while it is in the cache. */
class RotationQueue {
  private readonly angles: Float64Array;
  private readonly sweeps: Int32Array;
  private readonly panel: number;
  private angleCount = 0;
  private sweepCount = 0;

  constructor(
    arena: Arena,
    private readonly vectors: Matrix,
  ) {
    this.angles = arena.doubles(2 * QUEUED_SWEEPS * vectors.columns);
    this.sweeps = arena.integers(2 * QUEUED_SWEEPS);
    this.panel = arena.bytes(64 * vectors.columns);
  }

  add(cos: number, sin: number): void {
    this.angles[this.angleCount++] = cos;
    this.angles[this.angleCount++] = sin;
  }

  /** The rotations added since the last sweep turned columns high − 1 down to low. */
  endSweep(low: number, high: number): void {
    this.sweeps[2 * this.sweepCount] = low;
    this.sweeps[2 * this.sweepCount + 1] = high;
    if (++this.sweepCount === QUEUED_SWEEPS) this.flush();
  }

  flush(): void {
    const { rows, columns, address, stride } = this.vectors;
    const { sweepCount, sweeps, angles, panel } = this;
    kernels.rotateSweeps(rows, columns, address, 8 * stride, sweepCount, sweeps.byteOffset, angles.byteOffset, panel);
    this.angleCount = this.sweepCount = 0;
  }
}

/** One QL sweep with Wilkinson's shift over rows low to high. */
function sweep({ diagonal: d, offDiagonal: e }: Tridiagonal, low: number, high: number, queue?: RotationQueue): void {
  const half = (d[low + 1] - d[low]) / (2 * e[low]);
  let g = d[high] - d[low] + e[low] / (half + (half < 0 ? -1 : 1) * Math.hypot(half, 1));
  let sin = 1;
  let cos = 1;
  let change = 0;
  for (let i = high - 1; i >= low; i--) {
    const bulge = sin * e[i];
    const kept = cos * e[i];
    const length = Math.sqrt(bulge * bulge + g * g);
    e[i + 1] = length;
    if (length === 0) {
      // Underflow has split the matrix here.
      d[i + 1] -= change;
      e[high] = 0;
      queue?.endSweep(i + 1, high);
      return;
    }
    sin = bulge / length;
    cos = g / length;
    g = d[i + 1] - change;
    const turned = (d[i] - g) * sin + 2 * cos * kept;
    change = sin * turned;
    d[i + 1] = g + change;
    g = cos * turned - kept;
    queue?.add(cos, sin);
  }
  queue?.endSweep(low, high);
  d[low] -= change;
  e[low] = g;
  e[high] = 0;
}

/** Leaves the eigenvalues, unsorted, on the diagonal, and passes each rotation to the queue. */
function diagonalise(t: Tridiagonal, queue?: RotationQueue, control: Control = {}): void {
  const { tolerance = Number.EPSILON / 2, maxIterations = MOST_SWEEPS, tally } = control;
  const { diagonal: d, offDiagonal: e } = t;
  const n = d.length;
  // The floor ends the iteration on a cluster of zeros, where a relative test alone never would.
  const floor =
    1e-4 * Number.EPSILON * d.reduce((most, value, i) => Math.max(most, Math.abs(value) + Math.abs(e[i])), 0);
  for (let low = 0; low < n; low++) {
    for (let sweeps = 0; ; sweeps++) {
      // Where a graded matrix stalls, the floor rises to the rounding that the reduction has made anyway.
      const least = sweeps < 15 ? floor : 2e4 * floor;
      let high = low;
      while (high < n - 1 && !(Math.abs(e[high]) <= tolerance * (Math.abs(d[high]) + Math.abs(d[high + 1])) + least))
        high++;
      if (high === low) break;
      if (sweeps === maxIterations) throw new ConvergenceError({ code: 'solvers.qlStalled', steps: maxIterations });
      sweep(t, low, high, queue);
      if (tally) tally.singleShifts++;
    }
  }
  queue?.flush();
}

/** Falling. Reads the lower triangle; the matrix is spent. */
export function symmetricEigenvalues(a: Matrix): Float64Array {
  return tridiagonalEigenvalues(tridiagonalise(a));
}

/** Falling. The matrix is spent. */
export function tridiagonalEigenvalues(t: Tridiagonal): Float64Array {
  diagonalise(t);
  return t.diagonal.sort().reverse();
}

/** By falling eigenvalue, with orthonormal vectors. Reads the lower triangle, and leaves the matrix as it is. */
export function symmetricEigenpairs(arena: Arena, a: Matrix, control?: Control): Eigenpairs {
  return withScratch((scratch) => {
    const reflections = a.copy(scratch);
    const t = tridiagonalise(reflections);
    const vectors = reflectionProduct(scratch, reflections, 1);
    diagonalise(t, new RotationQueue(scratch, vectors), control);
    const order = [...t.diagonal.keys()].sort((i, j) => t.diagonal[j] - t.diagonal[i]);
    return { values: Float64Array.from(order, (i) => t.diagonal[i]), vectors: vectors.pickColumns(arena, order) };
  });
}

export function byFallingModulus(arena: Arena, { values, vectors }: Eigenpairs): Eigenpairs {
  const order = [...values.keys()].sort((i, j) => Math.abs(values[j]) - Math.abs(values[i]));
  return { values: Float64Array.from(order, (i) => values[i]), vectors: vectors.pickColumns(arena, order) };
}
