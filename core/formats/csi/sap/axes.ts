// Coordinate systems and local axes. A frame's local 1, 2 and 3 are our x, z and −y.
import {
  axesAlong,
  combine,
  cross,
  difference,
  dot,
  norm,
  toGlobal,
  unit,
  type Axes,
  type Vector3,
} from '../../../model/geometry';
import { tidy, withFields } from '../../../model/lists';
import type { Support } from '../../../model/schema';
import type { SapFile } from './file';
import { Defined, isNone, type Row } from './row';

export const GLOBAL: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
export const RADIANS = Math.PI / 180;
/** Two directions with a smaller sine between them are parallel. */
const PARALLEL = 1e-3;

export const scaled = (factor: number, [x, y, z]: Vector3): Vector3 => [factor * x, factor * y, factor * z];

export function pointOf(vector: Vector3): { x?: number; y?: number; z?: number } {
  const [x, y, z] = vector.map((value) => tidy(value) || undefined);
  return withFields({}, { x, y, z });
}

export function turnedAbout(axes: Axes, axis: number, degrees: number): Axes {
  if (degrees === 0) return axes;
  const cos = Math.cos(degrees * RADIANS);
  const sin = Math.sin(degrees * RADIANS);
  const next = (axis + 1) % 3;
  const last = (axis + 2) % 3;
  const turned: [Vector3, Vector3, Vector3] = [...axes];
  turned[next] = unit(combine(cos, axes[next], sin, axes[last]));
  turned[last] = unit(combine(-sin, axes[next], cos, axes[last]));
  return turned;
}

/** About 3, then about the new 2, then about the new 1. */
export const turnedBy = (axes: Axes, [a, b, c]: Vector3): Axes =>
  turnedAbout(turnedAbout(turnedAbout(axes, 2, a), 1, b), 0, c);

/** Local 1, 2 and 3 of a frame or a link, from our axes for it. */
export const lineAxes = ([x, y, z]: Axes): Axes => [x, z, scaled(-1, y)];

/** The roll that brings our z of a member along this direction nearest to `z`. */
export function rollTowards(direction: Vector3, z: Vector3): number {
  const [, y0, z0] = axesAlong(direction);
  return Number((Math.atan2(-dot(z, y0), dot(z, z0)) / RADIANS).toFixed(9)) + 0;
}

/** For a support or a link whose x, y and z are to be these. */
export function orientation(axes: Axes): Pick<Support, 'direction' | 'roll'> {
  return withFields<Pick<Support, 'direction' | 'roll'>>(
    { direction: pointOf(axes[0]) },
    { roll: rollTowards(axes[0], axes[2]) || undefined },
  );
}

/** Which global axes span what these directions do, if any do. */
export function globalSpan(directions: readonly Vector3[]): number[] | undefined {
  const shares = [0, 1, 2].map((axis) => directions.reduce((sum, each) => sum + each[axis] ** 2, 0));
  if (shares.some((share) => Math.abs(share - Math.round(share)) > 1e-8)) return undefined;
  return [0, 1, 2].filter((axis) => shares[axis] > 0.5);
}

export interface CoordinateSystem {
  readonly origin: Vector3;
  readonly axes: Axes;
}

export class Systems {
  private readonly systems = new Defined<CoordinateSystem>('coordinate system');

  constructor(file: SapFile) {
    for (const row of file.rows('COORDINATE SYSTEMS', 'Type')) {
      const axes = turnedBy(GLOBAL, row.vector('AboutZ', 'AboutY', 'AboutX'));
      this.systems.define(row.name('Name'), { origin: row.vector('X', 'Y', 'Z'), axes }, row);
    }
  }

  of(row: Row, field = 'CoordSys'): CoordinateSystem {
    return /^(GLOBAL)?$/.test(row.choice(field)) ? { origin: [0, 0, 0], axes: GLOBAL } : this.systems.of(row, field);
  }

  /** The axes that a row's values are in: the object's own, or a coordinate system's. */
  axesOf(row: Row, local: Axes): Axes {
    return /^(JOINT)?LOCAL$/.test(row.choice('CoordSys')) ? local : this.of(row).axes;
  }
}

/** Reads the tables of advanced local axes. */
export class ReferenceVectors {
  constructor(
    private readonly systems: Systems,
    private readonly placeOf: (row: Row, field: string) => Vector3,
  ) {}

  /** The axes that the row asks for, given the one that the object fixes. Nothing, where it cannot be told. */
  axesFor(row: Row, fixed?: Vector3): Axes | undefined {
    const [first, second] = [...row.choice('LocalPlane')].map((digit) => Number(digit) - 1);
    const axis = fixed ?? this.vectors(row, 'Ax', ['AxCoordDir'])[0];
    const inPlane = this.vectors(row, 'Pl', ['CoordDir1', 'CoordDir2']);
    if (!axis || first === second || ![first, second].every((index) => index >= 0 && index < 3)) return undefined;
    const plane = inPlane.find((each) => !each || norm(cross(axis, each)) > PARALLEL);
    if (!plane) return undefined;
    const axes: [Vector3, Vector3, Vector3] = [axis, axis, axis];
    axes[second] = unit(combine(1, plane, -dot(plane, axis), axis));
    const third = 3 - first - second;
    axes[third] = unit(cross(axes[(third + 1) % 3], axes[(third + 2) % 3]));
    return axes;
  }

  private vectors(row: Row, prefix: string, directions: readonly string[]): (Vector3 | undefined)[] {
    const option = row.choice(`${prefix}Option1`);
    const { axes } = this.systems.of(row, `${prefix}CoordSys`);
    const typed = toGlobal(axes, row.vector(`${prefix}VecX`, `${prefix}VecY`, `${prefix}VecZ`));
    const ends = [`${prefix}VecJt1`, `${prefix}VecJt2`].filter((field) => !isNone(row.text(field)));
    const named = directions.map((field) => {
      const [, sign, axis] = /^([+-]?)([XYZ])$/i.exec(row.text(field) ?? '') ?? [];
      return axis ? scaled(sign === '-' ? -1 : 1, axes['XYZ'.indexOf(axis.toUpperCase())]) : undefined;
    });
    if (option.startsWith('COORD')) return named;
    const [from, to] = option.includes('JOINT') ? ends.map((field) => this.placeOf(row, field)) : [];
    const vector = to ? difference(to, from) : typed;
    return [norm(vector) > 0 ? unit(vector) : undefined];
  }
}
