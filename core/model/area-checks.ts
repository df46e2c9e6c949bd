// Geometry that no mesh can be made of. These run on models whose other fields may be wrong.
import type { Message } from '../presentation/message';
import { shapeOfArea, type AreaShape } from './area-shape';
import { BoxIndex } from './box-index';
import { position } from './geometry';
import {
  between,
  crossing,
  cutBy,
  flanks,
  gap,
  gapToSegment,
  ringArea,
  ringContains,
  sidesOf,
  type Point2,
  type Ring,
  type Segment2,
} from './polygon';
import type { Path } from './problems';
import type { Model, Node } from './schema';
import { touchingTolerance } from './tolerance';
import { METRES } from './units';

/** A mean width below either of these is a sliver: in tolerances, and as a share of the perimeter. */
const NARROWEST = { tolerances: 4, share: 2e-4 };

const perimeterOf = (ring: Ring): number => sidesOf(ring).reduce((sum, side) => sum + gap(...side), 0);
const isSliver = (area: number, perimeter: number, tolerance: number): boolean =>
  !((2 * area) / perimeter > Math.max(NARROWEST.tolerances * tolerance, NARROWEST.share * perimeter));

export function ringFault(ring: Ring, tolerance: number): 'doubledCorner' | 'crossed' | 'sliver' | undefined {
  const sides = sidesOf(ring);
  if (!ring.flat().every(Number.isFinite)) return 'sliver';
  if (sides.some((side) => gap(...side) <= tolerance)) return 'doubledCorner';
  const index = new BoxIndex(sides);
  const nearby = (at: number): number[] => index.near(sides[at], tolerance).filter((other) => other !== at);
  if (sides.some((side, at) => nearby(at).some((other) => crossing(side, sides[other], tolerance) !== undefined)))
    return 'crossed';
  if (isSliver(ringArea(ring), perimeterOf(ring), tolerance)) return 'sliver';
  const isTouched = (corner: Point2, at: number): boolean =>
    nearby(at).some((other) => (other + 1) % ring.length !== at && gapToSegment(corner, ...sides[other]) <= tolerance);
  return ring.some(isTouched) ? 'crossed' : undefined;
}

/** Points just inside one figure, beside each piece of its sides that the other's sides leave. */
function rim(
  sides: readonly Segment2[],
  isInside: (point: Point2) => boolean,
  others: readonly Segment2[],
  tolerance: number,
): Point2[] {
  return sides.flatMap((side) =>
    cutBy(side, others, tolerance)
      .map(([from, to]): Segment2 => [between(...side, from), between(...side, to)])
      .filter((piece) => gap(...piece) > 8 * tolerance)
      .flatMap((piece) => flanks(piece, 2 * tolerance).filter(isInside)),
  );
}

const ringRim = (ring: Ring, other: Ring, tolerance: number): Point2[] =>
  rim(sidesOf(ring), (point) => ringContains(ring, point), sidesOf(other), tolerance);

function openingFault(shape: AreaShape, at: number): Message | undefined {
  const { rings, openings, tolerance } = shape;
  const ring = rings[at + 1];
  const opening = at + 1;
  if (!openings[at].every((point) => shape.isInPlane(point))) return { code: 'areas.openingOffPlane', opening };
  const fault = ringFault(ring, tolerance);
  if (fault) return { code: 'areas.badOpening', opening, fault };
  if (ringRim(ring, rings[0], tolerance).some((point) => !ringContains(rings[0], point)))
    return { code: 'areas.openingOutside', opening };
  const reaches = (first: Ring, second: Ring): boolean =>
    ringRim(first, second, tolerance).some((point) => ringContains(second, point));
  const other = rings.slice(1, opening).findIndex((earlier) => reaches(ring, earlier) || reaches(earlier, ring));
  return other < 0 ? undefined : { code: 'areas.openingsOverlap', opening, other: other + 1 };
}

function shapeFault(shape: AreaShape, { kind, units }: Model): Message | undefined {
  const { warp, tolerance, rings } = shape;
  if (warp > tolerance) return { code: 'areas.warped', warp, unit: units.length };
  const fault = ringFault(rings[0], tolerance);
  if (fault) return { code: 'areas.badOutline', fault };
  if (kind === 'plane' && Math.abs(shape.axes[2][1]) < 0.99) return { code: 'areas.outOfPlane' };
  const faults = shape.openings.map((_, at) => openingFault(shape, at));
  return (
    faults.find(Boolean) ??
    (isSliver(shape.area, perimeterOf(rings[0]), tolerance) ? { code: 'areas.nothingLeft' } : undefined)
  );
}

function reachesInto(first: AreaShape, second: AreaShape): boolean {
  const others = second.boundary.map(([a, b]): Segment2 => [first.flat(a), first.flat(b)]);
  return rim(first.flatBoundary, (point) => first.contains(point), others, first.tolerance).some((point) =>
    second.contains(second.flat(first.lifted(point))),
  );
}

const isPolygon = (points: unknown): boolean =>
  Array.isArray(points) && points.length >= 3 && points.every((point) => typeof point === 'object' && point !== null);

export function checkAreas(
  model: Model,
  nodes: ReadonlyMap<string, Node>,
  report: (path: Path, fault: Message) => void,
): void {
  if (model.areas.length === 0 || !Object.hasOwn(METRES, model.units?.length)) return;
  const tolerance = touchingTolerance(model);
  const sound: { at: number; shape: AreaShape }[] = [];
  model.areas.forEach((area, at) => {
    const corners = Array.isArray(area.nodes) ? area.nodes.map((id) => nodes.get(String(id))) : [];
    const { openings = [] } = area;
    if (!isPolygon(corners) || !Array.isArray(openings) || !openings.every(isPolygon)) return;
    const shape = shapeOfArea(area, (corners as Node[]).map(position), model, tolerance);
    const fault = shapeFault(shape, model);
    if (fault) report(['areas', at], fault);
    else sound.push({ at, shape });
  });
  const index = new BoxIndex(sound.map(({ shape }) => shape.corners));
  sound.forEach(({ at, shape }, own) => {
    const overlaps = ({ shape: other }: (typeof sound)[number]): boolean =>
      shape.isCoplanarWith(other) && (reachesInto(shape, other) || reachesInto(other, shape));
    const earlier = index
      .near(shape.corners, tolerance)
      .filter((other) => other < own)
      .map((other) => sound[other])
      .find(overlaps);
    if (earlier) report(['areas', at], { code: 'areas.overlap', other: model.areas[earlier.at].id });
  });
}
