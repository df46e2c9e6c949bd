// A plate's moments and shears at the middle of a cell, as rows over u3, r1 and r2 of each corner.
//
// The element's own shear strain sees only the bending along each edge. In a thin plate that leaves out w,₁₂₂, which
// gives up to half of v13 in a square slab. So the shears are those of the cubic deflection that fits the corners best.
// A quadrilateral determines it. A triangle is one value short, and takes the least cubic.
import type { CellShape } from './cell';
import { middleOf, type Vector2 } from './interpolation';
import { curvatures, plateEdges, shearCompliance } from './plate';
import type { ShellRigidity } from './rigidity';

/** Of w,₁₁₁, w,₁₁₂, w,₁₂₂ and w,₂₂₂, where β = −∇w. */
type Cubic = readonly number[];

/** What a cubic gives for some measure of the cell's deformation, and the same measure of the DOFs. */
interface Reading {
  readonly ofCubic: Cubic;
  readonly ofDofs: Float64Array;
}

/** How often each third derivative stands in the tensor, which makes its size the same in any axes. */
const MULTIPLICITY = [1, 3, 3, 1];

const inner = (a: Cubic, b: Cubic): number => a.reduce((sum, value, i) => sum + (value * b[i]) / MULTIPLICITY[i], 0);

/** The part of β at a quadrilateral's corners that no linear field gives. */
function hourglassReadings({ points, gradients, area }: CellShape): Reading[] {
  if (points.length === 3) return [];
  const alternating = (of: (point: Vector2) => number): number =>
    of(points[0]) - of(points[1]) + of(points[2]) - of(points[3]);
  const skew = [alternating(([x]) => x), alternating(([, y]) => y)];
  const weights = gradients.map(([by1, by2], i) => ((-1) ** i - skew[0] * by1 - skew[1] * by2) / area);
  const weighed = (of: (point: Vector2) => number): number =>
    points.reduce((sum, point, i) => sum + weights[i] * of(point), 0);
  const quadratic = [weighed(([x]) => (x * x) / 2), weighed(([x, y]) => x * y), weighed(([, y]) => (y * y) / 2)];
  return [
    { ofCubic: [...quadratic, 0], ofDofs: Float64Array.from(weights.flatMap((weight) => [0, 0, -weight])) },
    { ofCubic: [0, ...quadratic], ofDofs: Float64Array.from(weights.flatMap((weight) => [0, weight, 0])) },
  ];
}

/** Five rows, for m11, m22, m12, v13 and v23, with the signs of `Shell.resultants`. */
export function plateForces(shape: CellShape, rigidity: ShellRigidity): Float64Array[] {
  const { d11, d22, d12, d33 } = rigidity.bending;
  const edges = plateEdges(shape, rigidity);
  const { e11, e22, e12 } = curvatures(edges, middleOf(shape.points));
  const v13 = [-d11, 0, -(d12 + 2 * d33), 0];
  const v23 = [0, -(d12 + 2 * d33), 0, -d22];
  // An edge's gap is its shear strain less L²/12 of the third derivative along it.
  const gaps = edges.map(({ length, direction: [c, s], gap }): Reading => {
    const scale = 12 / (length * length);
    const along1 = scale * c * shearCompliance(rigidity.shear13);
    const along2 = scale * s * shearCompliance(rigidity.shear23);
    return {
      ofCubic: MULTIPLICITY.map((count, i) => along1 * v13[i] + along2 * v23[i] - count * c ** (3 - i) * s ** i),
      ofDofs: gap.map((value) => scale * value),
    };
  });
  const fit = leastSquares(gaps.concat(hourglassReadings(shape)));
  return [
    e11.map((_, dof) => -(d11 * e11[dof] + d12 * e22[dof])),
    e11.map((_, dof) => -(d12 * e11[dof] + d22 * e22[dof])),
    e12.map((twist) => -d33 * twist),
    fit(v13),
    fit(v23),
  ];
}

/** Gives the row of any measure of the least cubic among those that fit the readings best. */
function leastSquares(readings: readonly Reading[]): (measure: Cubic) => Float64Array {
  const rows = readings.map(({ ofCubic, ofDofs }) => ({ ofCubic: ofCubic.slice(), ofDofs: ofDofs.slice() }));
  const size = Math.max(...rows.map(({ ofCubic }) => inner(ofCubic, ofCubic)));
  const turn = (a: number[] | Float64Array, b: number[] | Float64Array, angle: number): void => {
    const c = Math.cos(angle);
    const s = Math.sin(angle);
    for (let i = 0; i < a.length; i++) {
      const first = a[i];
      a[i] = c * first + s * b[i];
      b[i] = c * b[i] - s * first;
    }
  };
  const isLost = (ofCubic: Cubic): boolean => inner(ofCubic, ofCubic) <= 1e-26 * size;
  // Jacobi rotations make the readings orthogonal and keep the sum of their squared errors. Each then stands alone.
  for (let sweep = 0, isDone = false; sweep < 30 && !isDone; sweep++) {
    isDone = true;
    for (let i = 0; i < rows.length; i++) {
      for (let j = 0; j < i; j++) {
        const a = rows[i].ofCubic;
        const b = rows[j].ofCubic;
        if (isLost(a) || isLost(b) || inner(a, b) ** 2 <= 1e-28 * inner(a, a) * inner(b, b)) continue;
        const angle = Math.atan((2 * inner(a, b)) / (inner(a, a) - inner(b, b))) / 2;
        turn(a, b, angle);
        turn(rows[i].ofDofs, rows[j].ofDofs, angle);
        isDone = false;
      }
    }
  }
  return (measure) => {
    const row = new Float64Array(rows[0].ofDofs.length);
    for (const { ofCubic, ofDofs } of rows) {
      if (isLost(ofCubic)) continue;
      const share = inner(measure, ofCubic) / inner(ofCubic, ofCubic);
      ofDofs.forEach((value, dof) => (row[dof] += share * value));
    }
    return row;
  };
}
