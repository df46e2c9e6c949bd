// A mode's sign is arbitrary, so two shapes that are shown together, or one after the other, are turned to agree.
import type { Shape } from './results';

/** −1 where the shapes point against each other, else 1. */
export function relativeSign(a: Shape, b: Shape): number {
  // The nodes alone may all be still, as in a divided beam between supports.
  const part = a.elements.length > 0 && a.elements.length === b.elements.length ? 'elements' : 'nodes';
  let overlap = 0;
  for (let at = 0; at < a[part].length; at++) overlap += a[part][at] * b[part][at];
  const { points: own = [] } = a;
  if (own.length === b.points?.length) for (let at = 0; at < own.length; at++) overlap += own[at] * b.points[at];
  return overlap < 0 ? -1 : 1;
}

export function signedLike(last: Shape | undefined, shape: Shape): Shape {
  if (!last || relativeSign(shape, last) > 0) return shape;
  const turned = (values: Float32Array): Float32Array => values.map((value) => -value);
  return { nodes: turned(shape.nodes), elements: turned(shape.elements), points: shape.points && turned(shape.points) };
}
