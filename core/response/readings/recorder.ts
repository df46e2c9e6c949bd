// Reads the probes as the motion goes by, and keeps their peaks. Nothing here grows as DOFs × samples.
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import type { Excitation } from '../excitation';
import { CHUNK, modalHistory, type CoordinateSink } from '../methods/modal';
import type { StateSink } from '../methods/newmark';
import type { ModalModel } from '../reduced/basis';
import { magnitudesOf, measureAmplitudes } from './amplitudes';
import { readRows, rowValue, type Probe } from './probe';
import { BATCH, ProbeGroup } from './probe-group';
import { Rivals } from './rivals';
import { Twins } from './twins';

/** An entry for each probe. */
export interface Recording {
  readonly peaks: Float64Array;
  readonly times?: Float64Array;
  readonly histories?: readonly (Float32Array | undefined)[];
}

export class Recorder implements Recording {
  readonly peaks: Float64Array;
  readonly times: Float64Array;
  readonly histories: (Float32Array | undefined)[];

  /** Histories are kept for the probes in `kept`. */
  constructor(
    private readonly probes: readonly Probe[],
    private readonly excitation: Excitation,
    kept: ReadonlySet<Probe> = new Set(),
  ) {
    this.peaks = new Float64Array(probes.length);
    this.times = new Float64Array(probes.length);
    this.histories = probes.map((probe) => (kept.has(probe) ? new Float32Array(excitation.ground.rows) : undefined));
  }

  /** For a method that works in the coordinates of this model. A probe is not read where it cannot reach its peak so far. */
  coordinateSink(arena: Arena, model: ModalModel): CoordinateSink {
    const { probes, peaks, histories } = this;
    const { ground } = this.excitation;
    const twins = new Twins(model);
    const groups = ProbeGroup.of(arena, probes, model, twins);
    const contested = probes.flatMap(({ rows, rivals }, p) =>
      rivals?.length
        ? { p, rivals: new Rivals(arena, twins.fold(readRows(arena, [rows[0], ...rivals], model.shapes)), twins.sizes) }
        : [],
    );
    const buffer = Matrix.zeros(arena, CHUNK + 4, BATCH);
    const amplitudes = [0, 1, 2].map(() => Matrix.zeros(arena, model.shapes.columns, 1));
    const shaking = Matrix.zeros(arena, ground.columns, 1);
    return (first, coordinates) => {
      const [q] = coordinates;
      coordinates.forEach((values, order) => {
        twins.separate(values);
        measureAmplitudes(values, amplitudes[order]);
      });
      measureAmplitudes(ground.block(first, 0, q.rows, ground.columns), shaking);
      for (const group of groups) {
        const members = this.worthReading(group.indices, group.mostUnder(amplitudes), shaking.data);
        for (let start = 0; start < members.length; start += BATCH) {
          const batch = members.slice(start, start + BATCH);
          const values = group.read(batch, coordinates, buffer);
          batch.forEach((k, at) => this.take(group.indices[k], first, values.column(at)));
        }
      }
      const values = buffer.data.subarray(0, q.rows);
      withScratch((scratch) => {
        let magnitudes: Matrix | undefined;
        for (const { p, rivals } of contested) {
          if (histories[p]) rivals.govern(values, q);
          else if (rivals.mostUnder(amplitudes[0]) <= peaks[p]) continue;
          else rivals.governNearPeak(values, q, (magnitudes ??= magnitudesOf(scratch, q)), peaks[p]);
          this.take(p, first, values);
        }
      });
    };
  }

  /** For a method that works on the unknowns. `drag` gives M⁻¹·C·ẋ of the proportional damping. */
  stateSink(arena: Arena, drag: (velocity: Float64Array) => Float64Array): StateSink {
    const value = arena.doubles(1);
    return (sample, state) => {
      let dragged: Float64Array | undefined;
      for (let p = 0; p < this.probes.length; p++) {
        const { rows, rivals = [], inertia } = this.probes[p];
        value[0] = inertia ? rowValue(inertia, state[2]) + rowValue(inertia, (dragged ??= drag(state[1]))) : 0;
        for (let order = 0; order < rows.length; order++) {
          const row = rows[order];
          if (row) value[0] += rowValue(row, state[order]);
        }
        for (const row of rivals) {
          const other = rowValue(row, state[0]);
          if (Math.abs(other) > Math.abs(value[0])) value[0] = other;
        }
        this.take(p, sample, value);
      }
    };
  }

  /** Which of these probes keep a history or might set a peak. `bounds` leaves out the ground's amplitudes, `shaking`. */
  private worthReading(indices: readonly number[], bounds: Float64Array, shaking: Float64Array): number[] {
    const { axes } = this.excitation;
    const members: number[] = [];
    indices.forEach((p, k) => {
      const shares = this.probes[p].ground;
      let most = bounds[k];
      for (let c = 0; shares && c < axes.length; c++) most += Math.abs(shares[axes[c]]) * shaking[c];
      if (this.histories[p] || !(most <= this.peaks[p])) members.push(k);
    });
    return members;
  }

  private take(p: number, first: number, values: Float64Array): void {
    const { dt, axes, ground } = this.excitation;
    const shares = this.probes[p].ground;
    for (let c = 0; shares && c < axes.length; c++)
      if (shares[axes[c]] !== 0)
        kernels.axpy(values.length, shares[axes[c]], ground.addressOf(first, c), values.byteOffset);
    const peak = kernels.amplitude(values.length, values.byteOffset);
    // Written so that a NaN is kept, and so noticed.
    if (!(peak <= this.peaks[p])) {
      let at = 0;
      while (at < values.length - 1 && Math.abs(values[at]) !== peak) at++;
      this.peaks[p] = peak;
      this.times[p] = (first + at) * dt;
    }
    this.histories[p]?.set(values, first);
  }
}

export function recordModal(
  probes: readonly Probe[],
  excitation: Excitation,
  model: ModalModel,
  kept?: ReadonlySet<Probe>,
): Recorder {
  const recorder = new Recorder(probes, excitation, kept);
  withScratch((scratch) => modalHistory(model, excitation, recorder.coordinateSink(scratch, model)));
  return recorder;
}
