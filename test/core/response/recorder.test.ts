import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withScratch } from '../../../core/kernels/memory';
import { Matrix } from '../../../core/linalg/matrix';
import { product } from '../../../core/linalg/products';
import { parseModel } from '../../../core/model/parse';
import { Baseline } from '../../../core/reanalysis/baseline';
import { excitationOf } from '../../../core/response/excitation';
import { modalHistory } from '../../../core/response/methods/modal';
import { amplitudeOf } from '../../../core/response/readings/amplitudes';
import { allProbes } from '../../../core/response/readings/chosen-probes';
import { peakError } from '../../../core/response/readings/peaks';
import { Recorder, recordModal } from '../../../core/response/readings/recorder';
import { ResidualBasis } from '../../../core/response/reduced/basis';
import { frameSystem } from '../../../core/response/system';
import { building } from '../../models/buildings';
import { dice, seeds } from '../../models/random-frames';
import { dampedFrame, noise } from './fixtures';

/** Strong and weak stretches, so that later samples both do and do not set peaks. */
function bursts(seed, direction) {
  const motion = noise(seed, direction, 1100);
  const { between } = dice(seed);
  const strengths = Array.from({ length: 6 }, () => 10 ** between(-1.5, 0));
  return { ...motion, acceleration: motion.acceleration.map((value, i) => value * strengths[Math.floor(i / 200)]) };
}

/** Every row, applied to the unknowns at every sample. */
function readEverything(arena, probes, excitation, model) {
  const recorder = new Recorder(probes, excitation, new Set(probes));
  let drag;
  const sink = recorder.stateSink(arena, () => drag);
  modalHistory(model, excitation, (first, coordinates) =>
    withScratch((scratch) => {
      const damping = coordinates[1].copy(scratch);
      model.rates.forEach((rate, j) => damping.scaleColumn(j, rate));
      const motions = [...coordinates, damping].map((q) => product(scratch, model.shapes, q.transposed(scratch)));
      for (let i = 0; i < damping.rows; i++) {
        const state = motions.map((motion) => motion.column(i));
        drag = state.pop();
        sink(first + i, state);
      }
    }),
  );
  return recorder;
}

function expectSamePeaks(document, motions) {
  withScratch((arena) => {
    const { assembly, modes } = new Baseline(arena, parseModel(document), 7);
    const system = frameSystem(arena, assembly, modes, 7);
    const excitation = excitationOf(arena, system.structure.model, motions);
    const members = document.members.slice(0, 2).map(({ id }) => id);
    const probes = allProbes(system, excitation.axes, { watch: [], members });
    const basis = new ResidualBasis(arena, system, excitation.axes);
    basis.growTo(14);
    const model = basis.equations(arena);
    // The drifts and forces of an unsupported frame are rounding alone.
    fc.pre(model.stiffness[0] > 1e-3);
    const exact = readEverything(arena, probes, excitation, model);
    const largestDrift = Math.max(...exact.peaks.filter((_, p) => probes[p].quantity === 'drift'));
    for (const kept of [[], probes.filter((_, p) => p % 3 === 0)]) {
      const { peaks, times } = recordModal(probes, excitation, model, new Set(kept));
      const error = peakError(probes, peaks, exact.peaks);
      expect(Math.max(error.displacement, error.acceleration)).toBeLessThan(1e-8);
      probes.forEach(({ quantity }, p) => {
        // Even a drift that is far too small to count in that error is exact, and at the right time.
        if (quantity !== 'drift' || exact.peaks[p] <= 1e-7 * largestDrift) return;
        expect(peaks[p] / exact.peaks[p]).toBeCloseTo(1, 6);
        expect(Math.abs(exact.histories[p][Math.round(times[p] / excitation.dt)]) / peaks[p]).toBeCloseTo(1, 5);
      });
    }
  });
}

test('skipping what cannot be a peak loses none, on random frames', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const { model, motions } = dampedFrame(seed);
      expectSamePeaks(
        model,
        motions.map(({ direction }, c) => bursts(seed + c, direction)),
      );
    }),
    { seed: 15, numRuns: 12 },
  );
}, 60_000);

test('nor on a square building, whose modes are in pairs and whose floors have many column lines', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const { pick } = dice(seed);
      const damping = pick([undefined, { type: 'modal', ratio: 0.05 }]);
      const directions = pick([['x'], ['y', 'z'], ['x', 'y']]);
      expectSamePeaks(
        { ...building(3, 3, 3), damping },
        directions.map((direction, c) => bursts(seed + c, direction)),
      );
    }),
    { seed: 15, numRuns: 6 },
  );
}, 60_000);

test('an amplitude is found wherever it lies, and a NaN is never passed over', () => {
  withScratch((arena) => {
    for (let at = 0; at < 11; at++) {
      const values = Matrix.of(arena, 11, 1, Array(11).fill(1));
      values.set(at, 0, -3);
      expect(amplitudeOf(values, 0)).toBe(3);
      values.set(at, 0, NaN);
      expect(amplitudeOf(values, 0)).toBeNaN();
    }
  });
});
