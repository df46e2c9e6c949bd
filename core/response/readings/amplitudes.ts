// Over a stretch of the record, |r·q| ≤ Σ |rⱼ|·max|qⱼ|. These are the two sides of that sum.
import { kernels } from '../../kernels/kernels';
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';

/** The largest magnitude in a column; NaN if it holds one. */
export const amplitudeOf = (values: Matrix, j: number): number =>
  kernels.amplitude(values.rows, values.addressOf(0, j));

/** Puts the largest magnitude of each column of `values` into the one column of `amplitudes`. */
export function measureAmplitudes(values: Matrix, amplitudes: Matrix): void {
  for (let j = 0; j < values.columns; j++) amplitudes.set(j, 0, amplitudeOf(values, j));
}

export function magnitudesOf(arena: Arena, values: Matrix): Matrix {
  const magnitudes = Matrix.zeros(arena, values.rows, values.columns);
  for (let j = 0; j < values.columns; j++)
    kernels.addMagnitudes(values.rows, values.addressOf(0, j), magnitudes.addressOf(0, j));
  return magnitudes;
}

/** One column, with the largest magnitude in each row. */
export function envelopeOf(arena: Arena, values: Matrix): Matrix {
  const envelope = Matrix.zeros(arena, values.rows, 1);
  for (let j = 0; j < values.columns; j++) kernels.envelop(values.rows, values.addressOf(0, j), envelope.address);
  return envelope;
}
