// Reads the probes as the motion goes by, and keeps their peaks. Nothing here grows as DOFs × samples.
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addProduct } from '../../linalg/products';
import type { Excitation } from '../excitation';
import { CHUNK, modalHistory, type CoordinateSink } from '../methods/modal';
import type { StateSink } from '../methods/newmark';
import type { ModalModel } from '../reduced/basis';
import { readInertia, readShapes, rowValue, type Probe } from './probe';
import { amplitudesOf, Rivals } from './rivals';

/** An entry for each probe. */
export interface Recording {
  readonly peaks: Float64Array;
  readonly times?: Float64Array;
  readonly histories?: readonly (Float32Array | undefined)[];
}

/** Probes read at once, so that their values stay in cache. */
const BATCH = 64;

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

  /** For a method that works in the coordinates of this model. */
  coordinateSink(arena: Arena, { shapes, rates }: ModalModel): CoordinateSink {
    const groups = new Map<string, number[]>();
    this.probes.forEach(({ rows, inertia }, p) => {
      const orders = [0, 1, 2].filter((order) => rows[order] ?? (order > 0 && inertia)).join('');
      if (groups.has(orders)) groups.get(orders)?.push(p);
      else groups.set(orders, [p]);
    });
    const readers = [...groups].map(([orders, indices]) => {
      const probes = indices.map((p) => this.probes[p]);
      const terms = [...orders].map(Number).map((order) => ({ order, of: readShapes(arena, probes, order, shapes) }));
      if (!probes.some(({ inertia }) => inertia)) return { indices, terms };
      const inertia = readInertia(arena, probes, shapes);
      for (const { order, of } of terms.filter(({ order }) => order > 0))
        for (let p = 0; p < of.columns; p++)
          for (let j = 0; j < of.rows; j++) of.add(j, p, inertia.get(j, p) * (order === 1 ? rates[j] : 1));
      return { indices, terms };
    });
    const buffer = Matrix.zeros(arena, CHUNK + 4, BATCH);
    const rivals = this.probes.map((probe) => (probe.rivals?.length ? new Rivals(arena, probe, shapes) : undefined));
    return (first, coordinates) => {
      const [q] = coordinates;
      let amplitudes: number[] | undefined;
      for (const { indices, terms } of readers) {
        for (let start = 0; start < indices.length; start += BATCH) {
          const count = Math.min(BATCH, indices.length - start);
          const values = buffer.block(0, 0, q.rows, count).clear();
          for (const { order, of } of terms)
            addProduct(values, coordinates[order], of.columnRange(start, start + count));
          for (let j = 0; j < count; j++) {
            const p = indices[start + j];
            const column = values.column(j);
            if (this.histories[p]) rivals[p]?.govern(column, q);
            else rivals[p]?.governNearPeak(column, q, (amplitudes ??= amplitudesOf(q)), this.peaks[p]);
            this.take(p, first, column);
          }
        }
      }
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

  private take(p: number, first: number, values: Float64Array): void {
    const { dt, axes, ground } = this.excitation;
    const shares = this.probes[p].ground;
    for (let c = 0; shares && c < axes.length; c++)
      if (shares[axes[c]] !== 0)
        kernels.axpy(values.length, shares[axes[c]], ground.addressOf(first, c), values.byteOffset);
    let peak = this.peaks[p];
    let at = -1;
    for (let i = 0; i < values.length; i++) {
      // Written so that a NaN is kept, and so noticed.
      if (!(Math.abs(values[i]) <= peak)) peak = Math.abs(values[(at = i)]);
    }
    if (at >= 0) [this.peaks[p], this.times[p]] = [peak, (first + at) * dt];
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
