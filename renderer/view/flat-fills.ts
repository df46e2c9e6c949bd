// Faces on a plain 2D context. Those of one area and one colour make one path, so a fine mesh adds little to a page.
import { combine, type Vector3 } from '../../core/model/geometry';
import type { Pixel } from './camera';
import { cssOf } from './colour-scale';
import { bandColours, placeOn } from './contours';
import { vectorAt } from './displacement';
import type { Layer, Scenery } from './layer';
import type { Pen } from './pen';

interface Corner {
  readonly pixel: Pixel;
  /** In bands, up the contours' scale. */
  readonly place: number;
}

/** The part of a polygon that is at or above a level. */
function clipped(polygon: readonly Corner[], level: number): Corner[] {
  const isKept = ({ place }: Corner): boolean => place >= level;
  return polygon.flatMap((corner, at) => {
    const next = polygon[(at + 1) % polygon.length];
    const kept = isKept(corner) ? [corner] : [];
    if (isKept(corner) === isKept(next)) return kept;
    const share = (level - corner.place) / (next.place - corner.place);
    const along = (axis: number): number => corner.pixel[axis] + share * (next.pixel[axis] - corner.pixel[axis]);
    return [...kept, { pixel: [along(0), along(1)], place: level }];
  });
}

/** The same region, without the sides that two polygons share. */
export function mergedRings(polygons: readonly (readonly Pixel[])[]): Pixel[][] {
  const pixels = new Map<string, Pixel>();
  const onward = new Map<string, string[]>();
  for (const polygon of polygons) {
    const keys = polygon.map(([x, y]) => `${Math.round(20 * x)} ${Math.round(20 * y)}`);
    keys.forEach((from, at) => {
      const to = keys[(at + 1) % keys.length];
      const back = onward.get(to)?.indexOf(from) ?? -1;
      pixels.set(from, polygon[at]);
      if (back >= 0) onward.get(to)!.splice(back, 1);
      else if (from !== to) onward.set(from, [...(onward.get(from) ?? []), to]);
    });
  }
  const rings: Pixel[][] = [];
  for (const [start, ways] of onward) {
    while (ways.length > 0) {
      const ring: Pixel[] = [];
      for (let key: string | undefined = start; key; key = onward.get(key)?.pop()) ring.push(pixels.get(key)!);
      rings.push(ring);
    }
  }
  return rings;
}

function fillRings(pen: Pen, polygons: readonly (readonly Pixel[])[], colour: readonly number[]): void {
  const { context } = pen;
  context.fillStyle = cssOf(colour);
  context.globalAlpha = colour[3] ?? 1;
  context.beginPath();
  for (const ring of mergedRings(polygons)) pen.line(...ring);
  context.fill();
}

/** `moves` are the drawn displacements of the surface's vertices. */
export function drawFill(pen: Pen, layer: Layer, { surface, contours }: Scenery, moves?: Float32Array): void {
  const { camera, context } = pen;
  const pointAt = (corner: number): Vector3 => {
    const at = 3 * surface.corners[corner];
    return combine(1, vectorAt(surface.positions, at), 1, moves ? vectorAt(moves, at) : [0, 0, 0]);
  };
  const cornersOf = (face: number): number[] => [4 * face, 4 * face + 1, 4 * face + 2, 4 * face + 3];
  const pixelsOf = (face: number): Pixel[] => cornersOf(face).map((corner) => camera.project(pointAt(corner)));
  if (layer.fill === 'wire') {
    const tint = layer.tint(layer.elements[0]);
    context.globalAlpha = tint[3];
    return pen.stroke(cssOf(tint), 0.5, () => {
      for (const pixels of layer.elements.map(pixelsOf)) pen.line(...pixels, pixels[0]);
    });
  }
  const areas = new Map<number, number[]>();
  for (const face of layer.elements) {
    const area = surface.faceArea[face];
    if (!areas.get(area)?.push(face)) areas.set(area, [face]);
  }
  if (layer.fill === 'shaded') {
    for (const faces of areas.values()) fillRings(pen, faces.map(pixelsOf), layer.tint(faces[0]));
    return;
  }

  // Seen from above, a storey hides those below it, and within it the nearer wall hides the farther.
  const ordered = [...areas.values()].map((faces) => {
    const points = faces.flatMap(cornersOf).map((corner) => vectorAt(surface.positions, 3 * surface.corners[corner]));
    const heights = points.map(([, , z]) => z).sort((a, b) => a - b);
    const nearness = points.reduce((sum, point) => sum + camera.nearness(point), 0) / points.length;
    return { faces, height: heights[0] + heights[heights.length - 1], nearness };
  });
  const { levels, corners } = contours!;
  const colours = bandColours(levels);
  for (const { faces } of ordered.sort((a, b) => a.height - b.height || a.nearness - b.nearness)) {
    const polygons = faces.map((face) =>
      pixelsOf(face).map((pixel, at) => ({ pixel, place: placeOn(levels, corners[4 * face + at]) })),
    );
    // Each band is painted over all that lie below it, which leaves no seam between two.
    colours.forEach((colour, band) => {
      const parts = band ? polygons.map((polygon) => clipped(polygon, band)) : polygons;
      fillRings(
        pen,
        parts.map((part) => part.map(({ pixel }) => pixel)),
        colour,
      );
    });
  }
}
