// The frequency domain at s = λ + iω (Phinney): the record is weighted by exp(−λt) and the response by exp(λt), so that
// an undamped model has no pole on the path and its free vibration does not wrap around.
// The record is a sum of hat functions, whose spectrum reaches past the Nyquist frequency. Sampling the response
// folds those bands back, so each bin is Σ hat(sₖ)·H(sₖ) over sₖ = s + 2πik/dt. `substeps` is the number of bands.
import FFT from 'fft.js';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addOuterProduct } from '../../linalg/products';
import type { Excitation } from '../excitation';
import type { ModalEquations } from '../reduced/basis';
import { Receptance } from '../reduced/receptance';
import { stateSpace } from '../reduced/state-space';
import { CHUNK, type CoordinateSink } from './modal';

/** λ times the record's duration: the truncation's error grows by exp(this), and what wraps around shrinks by exp(this·padding). */
const DECAY = 1.5 * Math.PI;
/** On λ times the transform's duration. The lower is the paper's choice; past the upper nothing wraps around. */
const LEAST_DECAY = 2 * Math.PI;
const MOST_DECAY = 8 * Math.PI;

/** A mode that is slow beside the record goes on growing after it, so more of it would wrap around. */
export function usualPadding({ stiffness }: ModalEquations, { dt, ground }: Excitation): number {
  return Math.sqrt(stiffness[0]) * dt * ground.rows < 2 * Math.PI ? 4 : 2;
}

export function transformLength(samples: number, padding: number): number {
  return 2 ** Math.max(6, Math.ceil(Math.log2(samples * padding)));
}

interface Transform {
  readonly fft: FFT;
  readonly length: number;
  /** λ·dt */
  readonly decay: number;
}

function groundSpectra({ ground }: Excitation, { fft, length, decay }: Transform): Float64Array[] {
  return Array.from({ length: ground.columns }, (_, c) => {
    const weighted = new Float64Array(length);
    const spectrum = new Float64Array(2 * length);
    ground.column(c).forEach((value, i) => (weighted[i] = value * Math.exp(-decay * i)));
    fft.realTransform(spectrum, weighted);
    return spectrum;
  });
}

/** The spectra of q, q̇ and q̈: a column for each coordinate, with the real and imaginary part of each bin in turn. */
function responseSpectra(
  arena: Arena,
  equations: ModalEquations,
  excitation: Excitation,
  transform: Transform,
  bands: number,
  onProgress: (fraction: number) => void,
): Matrix[] {
  const { dt, ground } = excitation;
  const { length, decay: x } = transform;
  const size = equations.stiffness.length;
  const inputs = ground.columns;
  const spectra = groundSpectra(excitation, transform);
  const receptance = new Receptance(arena, equations);
  const { re, im } = receptance;
  const results = [0, 1, 2].map(() => Matrix.zeros(arena, length + 2, size));
  const sums = new Float64Array(6 * size);
  const input = new Float64Array(2 * inputs);
  const rest = new Float64Array(2 * inputs);

  const addBand = (y: number): void => {
    const sRe = x / dt;
    const sIm = y / dt;
    receptance.solve(sRe, sIm, input);
    for (let j = 0, at = 0; j < size; j++, at += 6) {
      const vRe = sRe * re[j] - sIm * im[j];
      const vIm = sRe * im[j] + sIm * re[j];
      sums[at] += re[j];
      sums[at + 1] += im[j];
      sums[at + 2] += vRe;
      sums[at + 3] += vIm;
      sums[at + 4] += sRe * vRe - sIm * vIm;
      sums[at + 5] += sRe * vIm + sIm * vRe;
    }
  };

  for (let bin = 0; 2 * bin <= length; bin++) {
    if (bin % 256 === 0) onProgress((2 * bin) / length);
    const angle = (2 * Math.PI * bin) / length;
    // With u = s·dt, a hat has the spectrum (eᵘ − 2 + e⁻ᵘ)/u². The first sample lacks its left half, (eᵘ − 1 − u)/u².
    const growRe = Math.exp(x) * Math.cos(angle) - 1;
    const growIm = Math.exp(x) * Math.sin(angle);
    const hatRe = 4 * (Math.sinh(x / 2) ** 2 * Math.cos(angle) - Math.sin(angle / 2) ** 2);
    const hatIm = 2 * Math.sinh(x) * Math.sin(angle);
    sums.fill(0);
    // Over all the bands, the hats sum to 1 and the half hat to 1/2.
    for (let c = 0; c < inputs; c++) {
      rest[2 * c] = spectra[c][2 * bin] - ground.get(0, c) / 2;
      rest[2 * c + 1] = spectra[c][2 * bin + 1];
    }
    const reach = Math.floor(bands / 2);
    for (let k = -reach; k <= reach; k++) {
      const y = angle + 2 * Math.PI * k;
      const fourth = (x * x + y * y) ** 2;
      const overRe = (x * x - y * y) / fourth;
      const overIm = (-2 * x * y) / fourth;
      for (let c = 0; c < inputs; c++) {
        const start = ground.get(0, c);
        const a = spectra[c][2 * bin] * hatRe - spectra[c][2 * bin + 1] * hatIm - start * (growRe - x);
        const b = spectra[c][2 * bin] * hatIm + spectra[c][2 * bin + 1] * hatRe - start * (growIm - y);
        rest[2 * c] -= input[2 * c] = a * overRe - b * overIm;
        rest[2 * c + 1] -= input[2 * c + 1] = a * overIm + b * overRe;
      }
      addBand(y);
    }
    // What is left goes to the next band on either side, which is exact for a mode far above or far below them.
    for (let i = 0; i < input.length; i++) input[i] = rest[i] / 2;
    addBand(angle + 2 * Math.PI * (reach + 1));
    addBand(angle - 2 * Math.PI * (reach + 1));
    for (let order = 0; order < 3; order++) {
      const { data, stride } = results[order];
      for (let j = 0; j < size; j++) {
        data[2 * bin + j * stride] = sums[6 * j + 2 * order];
        data[2 * bin + 1 + j * stride] = sums[6 * j + 2 * order + 1];
      }
    }
  }
  return results;
}

/** Replaces each column's spectrum by its history. Two real histories share one complex transform. */
function toHistories(spectra: Matrix, { fft, length, decay }: Transform, samples: number): void {
  const packed = new Float64Array(2 * length);
  const history = new Float64Array(2 * length);
  const growth = Float64Array.from({ length: samples }, (_, i) => Math.exp(decay * i));
  for (let j = 0; j < spectra.columns; j += 2) {
    const a = spectra.column(j);
    const b = j + 1 < spectra.columns ? spectra.column(j + 1) : new Float64Array(length + 2);
    a[1] = b[1] = a[length + 1] = b[length + 1] = 0;
    for (let at = 0; at <= length; at += 2) {
      const mirror = (2 * length - at) % (2 * length);
      packed[at] = a[at] - b[at + 1];
      packed[at + 1] = a[at + 1] + b[at];
      packed[mirror] = a[at] + b[at + 1];
      packed[mirror + 1] = b[at] - a[at + 1];
    }
    fft.inverseTransform(history, packed);
    for (let i = 0; i < samples; i++) {
      a[i] = growth[i] * history[2 * i];
      b[i] = growth[i] * history[2 * i + 1];
    }
  }
}

/** q̈ at rest, for a unit of each component. A dashpot on a massless DOF makes it follow the others. */
function initialAccelerations(arena: Arena, equations: ModalEquations, dt: number): Matrix {
  const { loads, massive, dashpots } = equations;
  if (dashpots.columns === 0) return loads.block(0, 0, massive, loads.columns);
  const { states, outputs } = stateSpace(arena, equations, dt);
  return outputs[2].columnRange(states, states + loads.columns);
}

export function frequencyHistory(
  equations: ModalEquations,
  excitation: Excitation,
  { substeps, padding }: { readonly substeps: number; readonly padding: number },
  sink: CoordinateSink,
  onProgress: (fraction: number) => void,
): void {
  const { dt, ground } = excitation;
  const length = transformLength(ground.rows, padding);
  const decay = Math.min(Math.max((DECAY * length) / ground.rows, LEAST_DECAY), MOST_DECAY);
  const transform = { fft: new FFT(length), length, decay: decay / length };
  withScratch((scratch) => {
    const histories = responseSpectra(scratch, equations, excitation, transform, substeps, onProgress);
    for (const spectra of histories) toHistories(spectra, transform, ground.rows);
    // A Fourier series gives the middle of the jump at t = 0, where the frame is at rest.
    const start = initialAccelerations(scratch, equations, dt);
    for (const history of histories) history.block(0, 0, 1, history.columns).clear();
    addOuterProduct(histories[2].block(0, 0, 1, start.rows), ground.block(0, 0, 1, ground.columns), start);
    for (let first = 0; first < ground.rows; first += CHUNK) {
      const count = Math.min(CHUNK, ground.rows - first);
      sink(
        first,
        histories.map((history) => history.block(first, 0, count, history.columns)),
      );
    }
  });
}
