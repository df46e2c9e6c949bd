// The faces of a mesh. Most are congruent with many others, and share all that depends on their shape alone.
import { difference, dot, type Axes, type Vector3 } from '../../model/geometry';
import type { Motion } from '../motions';
import { middleOf, quadrature, type Sample, type Vector2 } from './interpolation';

export interface Cell {
  /** Local 1, local 2 and the normal. */
  readonly axes: Axes;
  /** Three or four, convex and anticlockwise about the normal, in the plane. */
  readonly corners: readonly Vector3[];
  readonly joints: readonly number[];
  /** Six for each corner, along and about the local axes. */
  readonly motions: readonly Motion[];
  readonly shape: CellShape;
}

/** Each matrix has a row and a column for each corner, whose function is N. */
export class CellShape {
  readonly area: number;
  /** ∫ Nᵢ: the area that each corner carries. */
  readonly shares: Float64Array;
  /** ∫ Nᵢ·Nⱼ */
  readonly overlaps: Float64Array;
  /** ∫ Nᵢ,₁·Nⱼ,₁, ∫ Nᵢ,₂·Nⱼ,₂ and ∫ (Nᵢ,₁·Nⱼ,₂ + Nᵢ,₂·Nⱼ,₁) */
  readonly slopes11: Float64Array;
  readonly slopes22: Float64Array;
  readonly slopes12: Float64Array;
  /** The mean of each ∇N. */
  readonly gradients: readonly Vector2[];

  /** In local axes, from the first corner. */
  constructor(readonly points: readonly Vector2[]) {
    const count = points.length;
    const samples = quadrature(points);
    const integral = (of: (sample: Sample) => number): number =>
      samples.reduce((sum, sample) => sum + sample.weight * of(sample), 0);
    const matrix = (of: (sample: Sample, i: number, j: number) => number): Float64Array =>
      new Float64Array(count * count).map((_, at) =>
        integral((sample) => of(sample, Math.floor(at / count), at % count)),
      );
    const middle = middleOf(points);
    this.area = middle.weight;
    this.gradients = middle.gradients;
    this.shares = new Float64Array(count).map((_, i) => integral(({ values }) => values[i]));
    this.overlaps = matrix(({ values }, i, j) => values[i] * values[j]);
    this.slopes11 = matrix(({ gradients: g }, i, j) => g[i][0] * g[j][0]);
    this.slopes22 = matrix(({ gradients: g }, i, j) => g[i][1] * g[j][1]);
    this.slopes12 = matrix(({ gradients: g }, i, j) => g[i][0] * g[j][1] + g[i][1] * g[j][0]);
  }
}

/** Coordinates are the same within 2⁻³³ of a cell's size, about 1e-10. */
const SAME_BITS = 33;

export class CellShapes {
  private readonly known = new Map<string, CellShape>();

  of(axes: Axes, corners: readonly Vector3[]): CellShape {
    const coordinates: number[] = [];
    for (const corner of corners) {
      const arm = difference(corner, corners[0]);
      coordinates.push(dot(arm, axes[0]), dot(arm, axes[1]));
    }
    const exponent = Math.round(Math.log2(Math.max(...coordinates.map(Math.abs))));
    const scale = 2 ** (SAME_BITS - exponent);
    const steps = coordinates.map((value) => Math.round(value * scale));
    const key = `${exponent} ${steps.join()}`;
    let shape = this.known.get(key);
    if (!shape) {
      // An edge along an axis is exactly so, or rounding would give stiffness to a direction that has none.
      const aligned = (at: number): number =>
        coordinates[steps.findIndex((step, other) => other % 2 === at % 2 && step === steps[at])];
      shape = new CellShape(corners.map((_, i) => [aligned(2 * i), aligned(2 * i + 1)]));
      this.known.set(key, shape);
    }
    return shape;
  }
}
