// The largest of several similar readings, found without working out each of them at every sample.
// Each reading is r = Σ cᵢ·uᵢ + e, with a few patterns uᵢ that all share and |cᵢ| ≤ 1. So at each sample
// |r·q| ≤ Σ |uᵢ·q| + Σ max|eⱼ|·|qⱼ|, and the readings are worked out only where that passes the peak so far.
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addOuterProduct, innerProduct, product } from '../../linalg/products';
import { amplitudeOf, envelopeOf } from './amplitudes';

const PATTERNS = 4;

/**
 * Gram–Schmidt with pivoting, which leaves e in `rest`. `sizes` weighs each coordinate, and decides only how tight
 * the bound is.
 */
function takePatterns(patterns: Matrix, rest: Matrix, sizes: Float64Array): void {
  withScratch((scratch) => {
    const weighted = rest.copy(scratch);
    const { data, rows, columns } = weighted;
    for (let k = 0, at = 0; k < columns; k++) for (let j = 0; j < rows; j++) data[at++] *= sizes[j];
    for (let i = 0; i < patterns.columns; i++) {
      let pivot = 0;
      let largest = 0;
      for (let k = 0; k < columns; k++) {
        const norm = weighted.columnNorm(k);
        if (!(norm > largest)) continue;
        largest = norm;
        pivot = k;
      }
      if (!(largest > 1e-100 && largest < 1e100)) return;
      const direction = weighted.pickColumns(scratch, [pivot]);
      const shares = innerProduct(scratch, weighted, direction);
      shares.scaleColumn(0, 1 / amplitudeOf(shares, 0));
      const pattern = patterns.columnRange(i, i + 1).assign(rest.columnRange(pivot, pivot + 1));
      addOuterProduct(rest, pattern, shares, -1);
      addOuterProduct(weighted, direction, shares, -1);
    }
  });
}

export class Rivals {
  private readonly patterns: Matrix;
  /** For each coordinate, the largest |rⱼ| and the largest |eⱼ|. */
  private readonly reach: Matrix;
  private readonly remainder: Matrix;

  /** `readings` has a row for each coordinate and a column for each rival. `sizes` guesses how far each coordinate moves. */
  constructor(
    arena: Arena,
    private readonly readings: Matrix,
    sizes: Float64Array,
  ) {
    this.patterns = Matrix.zeros(arena, readings.rows, Math.min(PATTERNS, readings.columns));
    this.reach = envelopeOf(arena, readings);
    this.remainder = withScratch((scratch) => {
      const rest = readings.copy(scratch);
      takePatterns(this.patterns, rest, sizes);
      return envelopeOf(arena, rest);
    });
  }

  /** Puts the governing reading of every sample into `values`. */
  govern(values: Float64Array, q: Matrix): void {
    withScratch((scratch) => {
      const all = product(scratch, q, this.readings);
      values.set(all.column(0));
      for (let k = 1; k < all.columns; k++) {
        const other = all.column(k);
        for (let i = 0; i < values.length; i++) if (Math.abs(other[i]) > Math.abs(values[i])) values[i] = other[i];
      }
    });
  }

  /** The most that any of them can read, given max|qⱼ|. */
  mostUnder(amplitudes: Matrix): number {
    return kernels.dot(amplitudes.rows, this.reach.address, amplitudes.address);
  }

  /** Puts the governing magnitude into `values` wherever it might pass `peak`, and zero elsewhere. `magnitudes` is |q|. */
  governNearPeak(values: Float64Array, q: Matrix, magnitudes: Matrix, peak: number): void {
    values.fill(0);
    withScratch((scratch) => {
      const parts = product(scratch, q, this.patterns);
      const bounds = product(scratch, magnitudes, this.remainder).data;
      for (let i = 0; i < parts.columns; i++) kernels.addMagnitudes(q.rows, parts.addressOf(0, i), bounds.byteOffset);
      const highest = kernels.amplitude(q.rows, bounds.byteOffset);
      if (highest <= peak) return;

      // The likeliest sample goes first, as it rules out most of the others.
      const likeliest = Math.max(bounds.indexOf(highest), 0);
      this.governAt(scratch, [likeliest], values, q);
      const least = Math.max(peak, values[likeliest]);
      const samples: number[] = [];
      for (let i = 0; i < bounds.length; i++) if (i !== likeliest && !(bounds[i] < least)) samples.push(i);
      if (samples.length > 0) this.governAt(scratch, samples, values, q);
    });
  }

  private governAt(scratch: Arena, samples: readonly number[], values: Float64Array, q: Matrix): void {
    const states = Matrix.zeros(scratch, q.columns, samples.length);
    samples.forEach((i, at) =>
      kernels.gatherStrided(q.columns, q.addressOf(i, 0), 8 * q.stride, states.addressOf(0, at)),
    );
    const all = innerProduct(scratch, this.readings, states);
    samples.forEach((i, at) => (values[i] = amplitudeOf(all, at)));
  }
}
