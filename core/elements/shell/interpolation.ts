// The functions that carry values from a cell's corners and edges to a point in it. Edge k starts at corner k.

export type Vector2 = readonly [number, number];

export interface Sample {
  /** The area that it stands for in the cell's quadrature. */
  readonly weight: number;
  /** Of each corner's linear or bilinear function. */
  readonly values: readonly number[];
  readonly gradients: readonly Vector2[];
  /** Of each edge's quadratic function, which is 1 at its middle and 0 on the other edges. */
  readonly edgeGradients: readonly Vector2[];
  /** Each edge's vector field, whose integral along that edge is 1, with no component along the others. */
  readonly edgeFields: readonly Vector2[];
  /** Of 1 − ξ² and 1 − η², in Taylor's form, whose mean over any quadrilateral is 0. A triangle has none. */
  readonly modeGradients: readonly Vector2[];
}

const XI = [-1, 1, 1, -1];
const ETA = [-1, -1, 1, 1];
const GAUSS = 1 / Math.sqrt(3);

const mix = (s: number, a: Vector2, t: number, b: Vector2): Vector2 => [s * a[0] + t * b[0], s * a[1] + t * b[1]];

/** ∇ξ and ∇η, each times the Jacobian's determinant. */
function cofactors([a, b, c, d]: readonly Vector2[], xi: number, eta: number): { ofXi: Vector2; ofEta: Vector2 } {
  const alongXi = mix((1 - eta) / 4, mix(1, b, -1, a), (1 + eta) / 4, mix(1, c, -1, d));
  const alongEta = mix((1 - xi) / 4, mix(1, d, -1, a), (1 + xi) / 4, mix(1, c, -1, b));
  return { ofXi: [alongEta[1], -alongEta[0]], ofEta: [-alongXi[1], alongXi[0]] };
}

function inQuadrilateral(points: readonly Vector2[], xi: number, eta: number, weight: number): Sample {
  const { ofXi, ofEta } = cofactors(points, xi, eta);
  const middle = cofactors(points, 0, 0);
  const jacobian = ofXi[0] * ofEta[1] - ofXi[1] * ofEta[0];
  const gradient = (byXi: number, byEta: number): Vector2 => mix(byXi / jacobian, ofXi, byEta / jacobian, ofEta);
  return {
    weight: weight * jacobian,
    values: XI.map((_, i) => ((1 + XI[i] * xi) * (1 + ETA[i] * eta)) / 4),
    gradients: XI.map((_, i) => gradient((XI[i] * (1 + ETA[i] * eta)) / 4, (ETA[i] * (1 + XI[i] * xi)) / 4)),
    edgeGradients: [
      gradient(-xi * (1 - eta), -(1 - xi * xi) / 2),
      gradient((1 - eta * eta) / 2, -eta * (1 + xi)),
      gradient(-xi * (1 + eta), (1 - xi * xi) / 2),
      gradient(-(1 - eta * eta) / 2, -eta * (1 - xi)),
    ],
    edgeFields: [
      gradient((1 - eta) / 4, 0),
      gradient(0, (1 + xi) / 4),
      gradient(-(1 + eta) / 4, 0),
      gradient(0, -(1 - xi) / 4),
    ],
    modeGradients: [
      mix((-2 * xi) / jacobian, middle.ofXi, 0, middle.ofEta),
      mix(0, middle.ofXi, (-2 * eta) / jacobian, middle.ofEta),
    ],
  };
}

function inTriangle(points: readonly Vector2[], values: readonly number[], share: number): Sample {
  const [a, b, c] = points;
  const twiceArea = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
  const gradients = points.map((_, i): Vector2 => {
    const from = points[(i + 1) % 3];
    const to = points[(i + 2) % 3];
    return [(from[1] - to[1]) / twiceArea, (to[0] - from[0]) / twiceArea];
  });
  const onEdges = (s: number, t: number): Vector2[] =>
    points.map((_, i) => mix(s * values[i], gradients[(i + 1) % 3], t * values[(i + 1) % 3], gradients[i]));
  return {
    weight: (share * twiceArea) / 2,
    values,
    gradients,
    edgeGradients: onEdges(4, 4),
    edgeFields: onEdges(1, -1),
    modeGradients: [],
  };
}

/** The 2 × 2 Gauss points, or three points that are exact for a quadratic. */
export function quadrature(points: readonly Vector2[]): Sample[] {
  if (points.length === 4) return XI.map((_, i) => inQuadrilateral(points, GAUSS * XI[i], GAUSS * ETA[i], 1));
  const nearCorner = (corner: number): number[] => points.map((_, i) => (i === corner ? 2 / 3 : 1 / 6));
  return points.map((_, corner) => inTriangle(points, nearCorner(corner), 1 / 3));
}

/** Its weight is the whole area, and its gradients are their means over the cell. */
export function middleOf(points: readonly Vector2[]): Sample {
  return points.length === 4 ? inQuadrilateral(points, 0, 0, 4) : inTriangle(points, [1 / 3, 1 / 3, 1 / 3], 1);
}
