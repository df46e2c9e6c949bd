// Probes that read the same derivatives of the coordinates, so that one product reads many of them.
import { kernels } from '../../kernels/kernels';
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addInnerProduct, addProduct } from '../../linalg/products';
import type { ModalModel } from '../reduced/basis';
import { magnitudesOf } from './amplitudes';
import { readInertia, readShapes, type Probe } from './probe';
import type { Twins } from './twins';

/** Probes read at once, so that their values stay in cache. */
export const BATCH = 64;

/** What the probes read on q, q̇ or q̈: a row for each coordinate, and a column for each probe. */
interface Term {
  readonly order: number;
  readonly readings: Matrix;
  readonly magnitudes: Matrix;
}

const ordersOf = ({ rows, inertia }: Probe): number[] =>
  [0, 1, 2].filter((order) => rows[order] ?? (order > 0 && inertia));

export class ProbeGroup {
  private readonly terms: Term[];
  private readonly bounds: Matrix;
  private readonly batch: Matrix;

  /** `indices` says where its members are among all the probes. */
  private constructor(
    arena: Arena,
    all: readonly Probe[],
    readonly indices: readonly number[],
    { shapes, rates }: ModalModel,
    twins: Twins,
  ) {
    const probes = indices.map((p) => all[p]);
    const inertia = probes.some((probe) => probe.inertia) ? readInertia(arena, probes, shapes) : undefined;
    this.terms = ordersOf(probes[0]).map((order) => {
      const readings = readShapes(arena, probes, order, shapes);
      for (let p = 0; inertia && order > 0 && p < readings.columns; p++)
        for (let j = 0; j < readings.rows; j++) readings.add(j, p, inertia.get(j, p) * (order === 1 ? rates[j] : 1));
      twins.fold(readings);
      return { order, readings, magnitudes: magnitudesOf(arena, readings) };
    });
    this.bounds = Matrix.zeros(arena, probes.length, 1);
    this.batch = Matrix.zeros(arena, shapes.columns, BATCH);
  }

  /** The groups of all the probes that have no rivals. */
  static of(arena: Arena, probes: readonly Probe[], model: ModalModel, twins: Twins): ProbeGroup[] {
    const groups = new Map<string, number[]>();
    probes.forEach((probe, p) => {
      if (probe.rivals?.length) return;
      const orders = ordersOf(probe).join();
      if (groups.has(orders)) groups.get(orders)?.push(p);
      else groups.set(orders, [p]);
    });
    return [...groups.values()].map((indices) => new ProbeGroup(arena, probes, indices, model, twins));
  }

  /** The most that each member can read, given the amplitudes of q, q̇ and q̈. The array is reused. */
  mostUnder(amplitudes: readonly Matrix[]): Float64Array {
    this.bounds.clear();
    for (const { order, magnitudes } of this.terms) addInnerProduct(this.bounds, magnitudes, amplitudes[order]);
    return this.bounds.data;
  }

  /** Reads up to BATCH members, each into a column of `buffer`. */
  read(members: readonly number[], coordinates: readonly Matrix[], buffer: Matrix): Matrix {
    // The product is quickest on columns in fours, and what it makes of the spare ones is not used.
    const width = members.length % 4 > 1 ? 4 * Math.ceil(members.length / 4) : members.length;
    const values = buffer.block(0, 0, coordinates[0].rows, width).clear();
    const batch = this.batch.columnRange(0, width);
    for (const { order, readings } of this.terms) {
      members.forEach((k, at) => kernels.copy(batch.addressOf(0, at), readings.addressOf(0, k), 8 * batch.rows));
      addProduct(values, coordinates[order], batch);
    }
    return values;
  }
}
