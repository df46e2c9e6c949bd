// Every result is a linear function of the motion. A probe is one of them.
import type { Motion } from '../../elements/motions';
import { GLOBAL_AXES } from '../../elements/unknowns';
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { largestMagnitude } from '../../linalg/vectors';
import type { Vector3 } from '../../model/geometry';
import type { MotionQuantity, ResponsePlace, ResponseQuantity } from '../../results/response';
import type { Structure } from '../../structure/structure';

/** Σ weights[i]·x[unknowns[i]] */
export interface Row {
  readonly unknowns: readonly number[];
  readonly weights: readonly number[];
}

export interface Probe {
  /** Probes of one place share the object. Where they share the quantity too, the largest peak governs. */
  readonly place: ResponsePlace;
  readonly quantity: ResponseQuantity;
  /** Applied to x, ẋ and ẍ. */
  readonly rows: readonly (Row | undefined)[];
  /** Other rows applied to x. At each instant the one that reads the largest magnitude governs. */
  readonly rivals?: readonly Row[];
  /**
   * An element's own inertia, applied to ẍ + M⁻¹·C·ẋ. The proportional damping acts where the mass is, so with it
   * the forces on a member balance at every instant.
   */
  readonly inertia?: Row;
  /** The share of the ground's acceleration along each axis that is added. */
  readonly ground?: Vector3;
  /** Turns it into a length, a velocity or an acceleration: a length for a rotation, 1/mass for a force. */
  readonly lever: number;
}

export function rowValue({ unknowns, weights }: Row, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < unknowns.length; i++) sum += weights[i] * x[unknowns[i]];
  return sum;
}

/** Σ factor·motion */
export function motionRow({ unknowns }: Structure, terms: readonly (readonly [Motion, number])[]): Row {
  const { start, unknown, share } = unknowns.motions;
  const sums = new Map<number, number>();
  for (const [motion, factor] of terms) {
    for (let term = start[motion]; term < start[motion + 1]; term++)
      sums.set(unknown[term], (sums.get(unknown[term]) ?? 0) + factor * share[term]);
  }
  return { unknowns: [...sums.keys()], weights: [...sums.values()] };
}

/** The entries of a vector that stand above its rounding. */
export function sparseRow(values: Float64Array): Row {
  const largest = largestMagnitude(values);
  const unknowns: number[] = [];
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > 1e-14 * largest) unknowns.push(i);
  return { unknowns, weights: unknowns.map((i) => values[i]) };
}

/** The four motions of a point. `groundAxis` is absent for a rotation. */
export function motionProbes(place: ResponsePlace, row: Row, lever: number, groundAxis?: number): Probe[] {
  const probe = (quantity: MotionQuantity, order: number): Probe => ({
    place,
    quantity,
    lever,
    rows: [0, 1, 2].map((each) => (each === order ? row : undefined)),
  });
  return [
    probe('displacement', 0),
    probe('velocity', 1),
    { ...probe('absoluteAcceleration', 2), ground: groundAxis === undefined ? undefined : GLOBAL_AXES[groundAxis] },
    probe('relativeAcceleration', 2),
  ];
}

/** The probe's own row and each of its rivals, as probes with none. */
export const separately = ({ rivals = [], ...probe }: Probe): Probe[] => [
  probe,
  ...rivals.map((row) => ({ ...probe, rows: [row] })),
];

/** What some rows read on each shape: a row for each shape, and a column for each of them. */
export function readRows(arena: Arena, rows: readonly (Row | undefined)[], shapes: Matrix): Matrix {
  const readings = Matrix.zeros(arena, shapes.columns, rows.length);
  withScratch((scratch) => {
    const start = scratch.integers(rows.length + 1);
    rows.forEach((row, p) => (start[p + 1] = start[p] + (row?.unknowns.length ?? 0)));
    const unknowns = scratch.integers(start[rows.length]);
    const weights = scratch.doubles(start[rows.length]);
    rows.forEach((row, p) => {
      if (!row) return;
      unknowns.set(row.unknowns, start[p]);
      weights.set(row.weights, start[p]);
    });
    kernels.readSparseRows(
      rows.length,
      start.byteOffset,
      unknowns.byteOffset,
      weights.byteOffset,
      shapes.columns,
      shapes.address,
      8 * shapes.stride,
      readings.address,
      8 * readings.stride,
    );
  });
  return readings;
}

/** The same for each probe's row of one order. */
export const readShapes = (arena: Arena, probes: readonly Probe[], order: number, shapes: Matrix): Matrix =>
  readRows(
    arena,
    probes.map(({ rows }) => rows[order]),
    shapes,
  );

export const readInertia = (arena: Arena, probes: readonly Probe[], shapes: Matrix): Matrix =>
  readRows(
    arena,
    probes.map(({ inertia }) => inertia),
    shapes,
  );
