// Absolute acceleration over the ground's, at real frequencies.
import { kernels } from '../kernels/kernels';
import { withScratch } from '../kernels/memory';
import { frequencyOf } from '../results/frequency';
import { DIRECTIONS, type LevelPlace, type TransferFunctions, type Watch } from '../results/response';
import type { Excitation } from './excitation';
import { readShapes, type Probe } from './readings/probe';
import type { ModalModel } from './reduced/basis';
import { Receptance } from './reduced/receptance';

const POINTS = 500;
/** As a damping ratio. It keeps an undamped resonance finite, at a gain of about 500,000. */
const OFF_AXIS = 1e-6;

/** Evenly in the logarithm, up to the record's Nyquist frequency, and at each resonance so that no peak is cut off. */
function frequencyGrid({ stiffness, massive }: ModalModel, dt: number): Float64Array {
  const highest = 0.5 / dt;
  const resonances = Array.from(stiffness.subarray(0, massive), frequencyOf).filter((f) => f > 0 && f < highest);
  const lowest = Math.min(highest / 100, ...resonances) / 5;
  const grid = Array.from({ length: POINTS }, (_, i) => lowest * (highest / lowest) ** (i / (POINTS - 1)));
  return Float64Array.from(new Set([...grid, ...resonances])).sort();
}

export function transferFunctions(
  model: ModalModel,
  all: readonly Probe[],
  { dt, axes }: Excitation,
): TransferFunctions {
  const probes = all.filter(({ quantity }) => quantity === 'absoluteAcceleration');
  const frequencies = frequencyGrid(model, dt);
  const curves = withScratch((scratch) => {
    const readings = readShapes(scratch, probes, 2, model.shapes);
    const receptance = new Receptance(scratch, model);
    const read = (p: number, part: Float64Array): number =>
      kernels.dot(readings.rows, readings.addressOf(0, p), part.byteOffset);
    return axes.flatMap((axis, component) => {
      const ground = new Float64Array(2 * axes.length);
      ground[2 * component] = 1;
      const own = probes.map(({ place }) => ({
        input: DIRECTIONS[axis],
        place: place as Watch | LevelPlace,
        gain: new Float32Array(frequencies.length),
        phase: new Float32Array(frequencies.length),
      }));
      frequencies.forEach((frequency, i) => {
        const omega = 2 * Math.PI * frequency;
        receptance.solve(OFF_AXIS * omega, omega, ground);
        own.forEach(({ gain, phase }, p) => {
          const re = (probes[p].ground?.[axis] ?? 0) - omega * omega * read(p, receptance.re);
          const im = -omega * omega * read(p, receptance.im);
          [gain[i], phase[i]] = [Math.hypot(re, im), (180 / Math.PI) * Math.atan2(im, re)];
        });
      });
      return own;
    });
  });
  return { frequencies, curves };
}
