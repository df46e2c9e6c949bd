// The largest of several similar readings, found without working out each of them at every sample.
// With r₀ the probe's own row, |r·q| ≤ |r₀·q| + Σ |rⱼ − r₀ⱼ|·max|qⱼ|, so a rival can set a peak only near one of r₀'s.
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addProduct } from '../../linalg/products';
import { largestMagnitude } from '../../linalg/vectors';
import { readShapes, separately, type Probe } from './probe';

/** max|qⱼ| of each coordinate. */
export const amplitudesOf = (q: Matrix): number[] =>
  Array.from({ length: q.columns }, (_, j) => largestMagnitude(q.column(j)));

export class Rivals {
  /** A row for each shape, and a column for each rival. */
  private readonly readings: Matrix;
  /** For each shape, how far any rival reads from the probe's own row. */
  private readonly spreads: Float64Array;

  constructor(arena: Arena, probe: Probe, shapes: Matrix) {
    const all = readShapes(arena, separately(probe), 0, shapes);
    this.readings = all.columnRange(1, all.columns);
    this.spreads = new Float64Array(all.rows);
    for (let k = 1; k < all.columns; k++) {
      for (let j = 0; j < all.rows; j++)
        this.spreads[j] = Math.max(this.spreads[j], Math.abs(all.get(j, k) - all.get(j, 0)));
    }
  }

  /** Puts the governing reading into `values` at the samples where it might be a new peak. */
  governNearPeak(values: Float64Array, q: Matrix, amplitudes: readonly number[], peak: number): void {
    const slack = this.spreads.reduce((sum, spread, j) => sum + spread * amplitudes[j], 0);
    const own = largestMagnitude(values);
    if (own + slack <= peak) return;
    const least = Math.max(peak, own) - slack;
    let first = 0;
    let end = values.length;
    while (first < end && Math.abs(values[first]) < least) first++;
    while (first < end && Math.abs(values[end - 1]) < least) end--;
    if (first < end) this.govern(values.subarray(first, end), q.block(first, 0, end - first, q.columns));
  }

  /** The same at every sample. */
  govern(values: Float64Array, q: Matrix): void {
    withScratch((scratch) => {
      const others = addProduct(Matrix.zeros(scratch, q.rows, this.readings.columns), q, this.readings);
      for (let k = 0; k < others.columns; k++) {
        const other = others.column(k);
        for (let i = 0; i < values.length; i++) if (Math.abs(other[i]) > Math.abs(values[i])) values[i] = other[i];
      }
    });
  }
}
