// Takes the infinite and the zero eigenvalues out of a dense pencil A − λ·B exactly, defective ones included.
// If wᵀB = 0, the vector of every finite eigenvalue has wᵀA·x = 0. Each such constraint removes a row and an unknown,
// and that is repeated until B is regular. With A and B exchanged, the same removes the zeros.
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { DenseLu } from '../../linalg/lu';
import { Matrix } from '../../linalg/matrix';
import { innerProduct, product } from '../../linalg/products';
import { largestMagnitude } from '../../linalg/vectors';
import { scaleRows } from '../balancing';
import { singularForEveryValue } from './polynomial';

export interface DensePencil {
  readonly a: Matrix;
  readonly b: Matrix;
  /** The original unknowns for each of these; absent where they are the same. */
  readonly basis?: Matrix;
}

export interface Deflation extends DensePencil {
  readonly infinite: number;
  readonly zeros: number;
  /** Eigenvectors of λ = 0, in the original unknowns. Fewer than `zeros` where it is defective. */
  readonly nullVectors?: Matrix;
}

/** A matrix whose pivots are all above this is regular without a closer look. */
const PLAINLY_REGULAR = 1e-9;
/** What counts as zero in a matrix that was computed, where errors have had room to grow. */
const COMPUTED_ZERO = 2e-12;

const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

function stacked(arena: Arena, parts: readonly Matrix[]): Matrix {
  const whole = Matrix.zeros(
    arena,
    parts.reduce((rows, part) => rows + part.rows, 0),
    parts[0].columns,
  );
  parts.reduce((row, part) => row + whole.block(row, 0, part.rows, part.columns).assign(part).rows, 0);
  return whole;
}

function rowMaxima(a: Matrix): Float64Array {
  const sizes = new Float64Array(a.rows);
  for (let j = 0; j < a.columns; j++)
    for (let i = 0; i < a.rows; i++) sizes[i] = Math.max(sizes[i], Math.abs(a.get(i, j)));
  return sizes;
}

/**
 * A basis of the null space, by column operations with complete pivoting, which unlike rotations leave small entries
 * their digits. Each vector has a 1 in its own `free` place.
 */
function nullSpace(arena: Arena, a: Matrix, floor: number): { vectors: Matrix; free: number[] } {
  return withScratch((scratch) => {
    const work = stacked(scratch, [a, Matrix.identity(scratch, a.columns)]);
    const peakOf = (j: number): number => {
      const column = work.column(j);
      let peak = 0;
      let largest = 0;
      for (let i = 0; i < a.rows; i++) if (Math.abs(column[i]) > largest) largest = Math.abs(column[(peak = i)]);
      return peak;
    };
    const free = range(a.columns);
    const peaks = range(a.columns).map(peakOf);
    const sizeOf = (j: number): number => Math.abs(work.get(peaks[j], j));
    while (free.length > 0) {
      const pivot = free.reduce((best, j) => (sizeOf(j) > sizeOf(best) ? j : best));
      if (!(sizeOf(pivot) > floor)) break;
      free.splice(free.indexOf(pivot), 1);
      const row = peaks[pivot];
      for (const j of free) {
        if (work.get(row, j) === 0) continue;
        kernels.axpy(
          work.rows,
          -work.get(row, j) / work.get(row, pivot),
          work.addressOf(0, pivot),
          work.addressOf(0, j),
        );
        work.set(row, j, 0);
        peaks[j] = peakOf(j);
      }
    }
    return { vectors: work.block(a.rows, 0, a.columns, a.columns).pickColumns(arena, free), free };
  });
}

/** For a matrix as the user gave it, where a small row or column is small by its units and not by rounding. */
export function givenNullSpace(arena: Arena, a: Matrix): ReturnType<typeof nullSpace> {
  return withScratch((scratch) => {
    if (new DenseLu(scratch, a).smallestPivot > PLAINLY_REGULAR)
      return { vectors: Matrix.zeros(arena, a.rows, 0), free: [] };
    const even = a.copy(scratch);
    const columnFactors = new Float64Array(a.columns).fill(1);
    for (let loop = 0; loop < 6; loop++) {
      const factor = (size: number): number => (size ? 2 ** -Math.round(Math.log2(size) / 2) : 1);
      const rowFactors = rowMaxima(even).map(factor);
      for (let j = 0; j < a.columns; j++) {
        const own = factor(largestMagnitude(even.column(j)));
        even.scaleColumn(j, own);
        columnFactors[j] *= own;
      }
      scaleRows(even, rowFactors);
    }
    const { vectors, free } = nullSpace(arena, even, 8 * Number.EPSILON * (a.rows + 4));
    return { vectors: scaleRows(vectors, columnFactors), free };
  });
}

/** The pencil with B made regular. Its entries are of size 1; `isGiven` says that no arithmetic has touched them. */
function withoutInfinite(arena: Arena, pencil: DensePencil, isGiven: boolean): DensePencil {
  const { a, b, basis } = pencil;
  if (a.rows === 0) return pencil;
  const reduced = withScratch((scratch): DensePencil | undefined => {
    const flipped = b.transposed(scratch);
    const { vectors: w, free } = isGiven
      ? givenNullSpace(scratch, flipped)
      : nullSpace(scratch, flipped, COMPUTED_ZERO);
    if (free.length === 0) return undefined;
    const rowSizes = rowMaxima(a).map((size) => (isGiven ? size : Math.max(size, 1)));
    const sizes = Float64Array.from(free, (_, k) =>
      w.column(k).reduce((most, value, i) => Math.max(most, Math.abs(value) * rowSizes[i]), 0),
    );
    const constraints = scaleRows(
      innerProduct(scratch, w, a),
      sizes.map((size) => 1 / (size || 1)),
    );
    const z = nullSpace(scratch, constraints, COMPUTED_ZERO).vectors;
    if (z.columns + free.length > a.rows) throw singularForEveryValue();
    const gone = new Set(free);
    const kept = range(a.rows).filter((i) => !gone.has(i));
    const reduce = (matrix: Matrix): Matrix =>
      innerProduct(arena, matrix.transposed(scratch).pickColumns(scratch, kept), z);
    return { a: reduce(a), b: reduce(b), basis: basis ? product(arena, basis, z) : z.copy(arena) };
  });
  return reduced ? withoutInfinite(arena, reduced, false) : pencil;
}

/** Throws where the pencil is singular for every λ. */
export function deflate(arena: Arena, pencil: DensePencil, isStandard: boolean): Deflation {
  const finite = isStandard ? pencil : withoutInfinite(arena, pencil, true);
  const infinite = pencil.a.rows - finite.a.rows;
  const nullVectors = givenNullSpace(arena, pencil.a).vectors;
  if (nullVectors.columns === 0) return { ...finite, infinite, zeros: 0 };
  const { a: b, b: a, basis } = withoutInfinite(arena, { ...finite, a: finite.b, b: finite.a }, infinite === 0);
  return { a, b, basis, infinite, zeros: finite.a.rows - a.rows, nullVectors };
}
