// Brings a problem's entries and its eigenvalues near 1, whatever units each row, column and matrix came in.
import { withScratch, type Arena } from '../../kernels/memory';
import { forEachEntry } from '../../linalg/entries';
import { diagonalOf, sparseProduct, type SparseMatrix } from '../../linalg/sparse';
import { mirrorPlaces } from '../../linalg/sparse-lu';
import { krylovBalance } from '../balancing';
import type { Control } from '../convergence';
import { mapParts, type ComplexVector } from '../eigenpair';
import { combination, isStandard, largestEntry, transposed, type Polynomial } from './polynomial';

/** Dₗ·P(unit·λ)·Dᵣ, up to a factor. */
export interface Scaled {
  readonly polynomial: Polynomial;
  readonly unit: number;
  /** log₂ of Dᵣ, which may be far beyond what a number can hold. */
  readonly columnPowers: Float64Array;
}

const SINKHORN_LOOPS = 30;

const nearestPowerOfTwo = (value: number): number => 2 ** Math.round(Math.log2(value));

/** Gives the outer coefficients one size, and the largest of all the size 1. */
function normalised(arena: Arena, { polynomial: p, unit, columnPowers }: Scaled): Scaled {
  const powers = p.map((a) => Math.round(Math.log2(largestEntry(a))));
  const present = [...p.keys()].filter((k) => powers[k] > -Infinity);
  const first = present[0];
  const last = present[present.length - 1];
  const step = last > first ? Math.round((powers[first] - powers[last]) / (last - first)) : 0;
  const top = Math.max(...powers.map((power, k) => power + k * step));
  const factor = (k: number): number => (present.includes(k) ? 2 ** Math.min(k * step - top, 1023) : 1);
  const polynomial = p.map((a, k) => (factor(k) === 1 ? a : combination(arena, [a], [factor(k)])));
  return { polynomial, unit: unit * 2 ** step, columnPowers };
}

function rescaled(arena: Arena, scaled: Scaled, rows: Float64Array, columns: Float64Array): Scaled {
  if (rows.every((row, i) => row === rows[0] && columns[i] === columns[0])) return scaled;
  const polynomial = scaled.polynomial.map((a) => {
    const values = arena.doubles(a.values.length);
    for (let i = 0, e = 0; i < a.size; i++)
      for (const end = a.start[i + 1]; e < end; e++) values[e] = rows[i] * a.values[e] * columns[a.column[e]];
    return { ...a, values };
  });
  const columnPowers = scaled.columnPowers.map((power, j) => power + Math.log2(columns[j]));
  return normalised(arena, { ...scaled, polynomial, columnPowers });
}

/** Σ |Aₖ|, entry by entry. */
function magnitudes(p: Polynomial): SparseMatrix {
  const sum = new Float64Array(p[0].values.length);
  for (const { values } of p) for (let e = 0; e < sum.length; e++) sum[e] += Math.abs(values[e]);
  return { ...p[0], values: sum };
}

/** Sinkhorn's iteration, towards rows and columns that all add up to 1. */
function equilibrated(arena: Arena, scaled: Scaled): Scaled {
  const sizes = magnitudes(scaled.polynomial);
  let rows = new Float64Array(sizes.size).fill(1);
  let columns = new Float64Array(sizes.size).fill(1);
  for (let loop = 0, isEven = false; loop < SINKHORN_LOOPS && !isEven; loop++) {
    const rowSums = new Float64Array(sizes.size);
    const columnSums = new Float64Array(sizes.size);
    forEachEntry(sizes, (i, j, size) => (rowSums[i] += size * columns[j]));
    rows = rowSums.map((sum) => (sum ? 1 / sum : 1));
    forEachEntry(sizes, (i, j, size) => (columnSums[j] += size * rows[i]));
    isEven = columnSums.every((sum, j) => sum === 0 || Math.abs(Math.log2(sum * columns[j])) < 0.2);
    columns = columnSums.map((sum) => (sum ? 1 / sum : 1));
  }
  return rescaled(arena, scaled, rows.map(nearestPowerOfTwo), columns.map(nearestPowerOfTwo));
}

/** The same factor on a row and its column, which keeps symmetry. */
function congruent(arena: Arena, scaled: Scaled): Scaled {
  const sizes = magnitudes(scaled.polynomial);
  const diagonal = diagonalOf(sizes);
  const factors = diagonal.map((size) => (size ? nearestPowerOfTwo(1 / Math.sqrt(size)) : 0));
  // A constraint's row has no diagonal, and is measured by its other entries.
  const reach = new Float64Array(sizes.size);
  for (let i = 0, e = 0; i < sizes.size; i++)
    for (const end = sizes.start[i + 1]; e < end; e++)
      reach[i] = Math.max(reach[i], sizes.values[e] * factors[sizes.column[e]]);
  const all = factors.map((factor, i) =>
    factor && factor * reach[i] < 1e3 ? factor : nearestPowerOfTwo(1 / (reach[i] || 1)),
  );
  return rescaled(arena, scaled, all, all);
}

/**
 * The similar matrix with |aᵢⱼ| = |aⱼᵢ|, where there is one. Convection in a grid is like this: its rows and columns
 * look balanced, yet its eigenvalues are too ill-conditioned to compute as it stands.
 */
function mirrored(arena: Arena, scaled: Scaled): Scaled | undefined {
  const [a, b] = scaled.polynomial;
  const mirror = mirrorPlaces(a);
  const powers = new Float64Array(a.size).fill(NaN);
  const values = arena.doubles(a.values.length);
  for (let root = 0; root < a.size; root++) {
    if (!Number.isNaN(powers[root])) continue;
    powers[root] = 0;
    const queue = [root];
    for (const i of queue) {
      for (let e = a.start[i]; e < a.start[i + 1]; e++) {
        const j = a.column[e];
        const own = Math.abs(a.values[e]);
        const other = Math.abs(a.values[mirror[e]]);
        if (own === 0 && other === 0) continue;
        const power = powers[i] + Math.log2(other / own) / 2;
        if (Number.isNaN(powers[j])) powers[queue[queue.push(j) - 1]] = power;
        if (!(Math.abs(powers[j] - power) <= 1e-14 * (1 + Math.abs(powers[i])))) return undefined;
        values[e] = own === other ? a.values[e] : Math.sign(a.values[e]) * Math.sqrt(own) * Math.sqrt(other);
      }
    }
  }
  return normalised(arena, { ...scaled, polynomial: [{ ...a, values }, b], columnPowers: powers });
}

function balanced(arena: Arena, scaled: Scaled, control: Control): Scaled {
  const [a] = scaled.polynomial;
  const scales = withScratch((scratch) => {
    const flipped = transposed(scratch, a);
    return krylovBalance(
      a.size,
      (into, x, isTransposed) => sparseProduct(into, isTransposed ? flipped : a, x),
      control,
    );
  });
  return rescaled(
    arena,
    scaled,
    scales.map((scale) => 1 / scale),
    scales,
  );
}

export function scaleProblem(arena: Arena, p: Polynomial, isSymmetric: boolean, control: Control): Scaled {
  const plain = normalised(arena, { polynomial: p, unit: 1, columnPowers: new Float64Array(p[0].size) });
  if (control.balance === false) return plain;
  if (isStandard(p)) return isSymmetric ? plain : (mirrored(arena, plain) ?? balanced(arena, plain, control));
  // The unit of λ and the scales depend on each other, so the scales are found twice.
  const even = isSymmetric ? congruent : equilibrated;
  return even(arena, even(arena, plain));
}

/** Dᵣ·y, up to a factor that keeps it within range. */
function unscaler({ columnPowers }: Scaled): (y: ComplexVector) => ComplexVector {
  const factorsBelow = (top: number): Float64Array => columnPowers.map((power) => 2 ** Math.min(power - top, 1023));
  const highest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), -Infinity);
  const top = highest(columnPowers);
  const shared = columnPowers.every((power) => power > top - 200) ? factorsBelow(top) : undefined;
  return (y) => {
    const factors =
      shared ?? factorsBelow(highest(columnPowers.map((power, i) => power + Math.log2(Math.hypot(y.re[i], y.im[i])))));
    return mapParts(y, (part) => part.map((value, i) => value * factors[i]));
  };
}

/** Gives the original problem's vector, of length 1, with its largest entry real and positive. */
export function vectorRestorer(scaled: Scaled): (y: ComplexVector) => ComplexVector {
  const unscaled = unscaler(scaled);
  return (y) => {
    const { re, im } = unscaled(y);
    let peak = 0;
    let largest = 0;
    let sum = 0;
    for (let i = 0; i < re.length; i++) {
      const square = re[i] * re[i] + im[i] * im[i];
      sum += square;
      // The margin settles ties, such as those of a symmetric structure, the same way whatever the rounding.
      if (square > largest * (1 + 1e-6)) {
        peak = i;
        largest = square;
      }
    }
    const cos = re[peak] / Math.sqrt(sum) / Math.sqrt(largest);
    const sin = im[peak] / Math.sqrt(sum) / Math.sqrt(largest);
    for (let i = 0; i < re.length; i++) {
      const turned = cos * re[i] + sin * im[i] + 0;
      im[i] = i === peak ? 0 : cos * im[i] - sin * re[i] + 0;
      re[i] = turned;
    }
    return { re, im };
  };
}
