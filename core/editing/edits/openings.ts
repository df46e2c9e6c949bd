// Doors, windows and holes. Their points are global, so every edit that moves an area must carry them along.
import { checkAreas } from '../../model/area-checks';
import type { AreaShape } from '../../model/area-shape';
import type { Kind } from '../../model/dofs';
import { combine, difference, distance, dot, type Vector3 } from '../../model/geometry';
import { changeEach, tidy, withFields } from '../../model/lists';
import { placedAreas, type PlacedArea } from '../../model/placed-areas';
import type { Point2, Ring } from '../../model/polygon';
import { InputError, modelPlace } from '../../model/problems';
import type { Area, Model } from '../../model/schema';
import { METRES } from '../../model/units';
import type { Message } from '../../presentation/message';
import { pointAt } from './add';

/** The box round an opening, in its area's local axes, from the left and the bottom of the box round the area. */
export interface OpeningBox {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

type Outline = readonly Vector3[];

/** In metres. */
const USUAL_SIZES = {
  door: { width: 1, height: 2.1, bottom: 0 },
  window: { width: 1.5, height: 1.2, bottom: 0.9 },
  hole: { width: 1, height: 1, bottom: undefined },
};
export type OpeningKind = keyof typeof USUAL_SIZES;
/** Of half an opening's width, to each side of the middle, in the search for room. */
const MOST_STEPS = 50;
/** An area that slopes by less than 60° is a floor or a roof. */
const FLOOR_COSINE = 0.5;

/** Local axes leave rounding far above a number's last digit: 3 − 3.0000000000000004 is 0. */
const rounded = (value: number, { tolerance }: AreaShape): number =>
  Number(value.toFixed(Math.min(100, Math.max(0, 6 - Math.floor(Math.log10(tolerance)))))) + 0;

const lifted = (shape: AreaShape, point: Point2): Vector3 => {
  const [x, y, z] = shape.lifted(point);
  return [rounded(x, shape), rounded(y, shape), rounded(z, shape)];
};

/** Given none, the area is as it was. */
export function withOpenings(area: Area, outlines: readonly Outline[] | undefined, kind: Kind): Area {
  if (!outlines) return area;
  const openings = outlines.map((outline) => outline.map((point) => pointAt(point, kind)));
  return withFields(area, { openings: openings.length ? openings : undefined });
}

/**
 * They keep their place from a lowest corner: in plan for a floor, and in local axes for a wall. That corner is one that
 * has not moved, except in an area that is warped, as it is while its nodes are typed one at a time.
 */
function carriedOpenings(old: AreaShape, shape: AreaShape): Outline[] | undefined {
  const hasMoved = (at: number): boolean => distance(old.corners[at], shape.corners[at]) > 0;
  const corners = [...old.corners.keys()];
  if (!corners.some(hasMoved)) return undefined;
  const foot = Math.min(...old.corners.map((corner) => corner[2]));
  const lowest = corners.filter((at) => old.corners[at][2] <= foot + old.tolerance);
  const isWarped = Math.max(old.warp, shape.warp) > shape.tolerance;
  const anchor = lowest.find((at) => isWarped || !hasMoved(at)) ?? lowest[0];
  if ([old, shape].every(({ axes }) => Math.abs(axes[2][2]) > FLOOR_COSINE)) {
    const step = difference(shape.corners[anchor], old.corners[anchor]);
    const carried = (point: Vector3): Vector3 => {
      const moved = combine(1, point, 1, step);
      return lifted(shape, shape.flat(combine(1, moved, -shape.heightOf(moved) / shape.axes[2][2], [0, 0, 1])));
    };
    return old.openings.map((outline) => outline.map(carried));
  }
  const [u0, v0] = old.rings[0][anchor];
  const [u1, v1] = shape.rings[0][anchor];
  // Local 1 turns round as a wall swings past the y axis.
  const [s, t] = [0, 1].map((axis) => (dot(old.axes[axis], shape.axes[axis]) < 0 ? -1 : 1));
  return old.rings.slice(1).map((ring) => ring.map(([u, v]) => lifted(shape, [u1 + s * (u - u0), v1 + t * (v - v0)])));
}

/** For an edit that moved nodes and left the areas alone. */
export function withOpeningsFollowing(before: Model, after: Model): Model {
  if (before.nodes === after.nodes || !after.areas.some(({ openings }) => openings?.length)) return after;
  const [olds, shapes] = [before, after].map(
    (model) => new Map(placedAreas(model).map(({ area, shape }) => [area, shape])),
  );
  const areas = changeEach(after.areas, (area) => {
    const old = olds.get(area);
    const shape = shapes.get(area);
    const outlines = area.openings?.length && old && shape ? carriedOpenings(old, shape) : undefined;
    return outlines?.flat(2).every(Number.isFinite) ? withOpenings(area, outlines, after.kind) : area;
  });
  return withFields(after, { areas });
}

function boxRound(ring: Ring): { low: Point2; size: Point2 } {
  const [us, vs] = [0, 1].map((axis) => ring.map((point) => point[axis]));
  const low: Point2 = [Math.min(...us), Math.min(...vs)];
  return { low, size: [Math.max(...us) - low[0], Math.max(...vs) - low[1]] };
}

export function openingBox(shape: AreaShape, opening: number): OpeningBox {
  const corner = boxRound(shape.rings[0]).low;
  const { low, size } = boxRound(shape.rings[opening + 1]);
  return {
    left: rounded(low[0] - corner[0], shape),
    bottom: rounded(low[1] - corner[1], shape),
    width: rounded(size[0], shape),
    height: rounded(size[1], shape),
  };
}

const SQUARE: Ring = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** The figure, stretched to fill the box. */
function fitted(shape: AreaShape, { left, bottom, width, height }: OpeningBox, figure = SQUARE): Outline {
  const corner = boxRound(shape.rings[0]).low;
  const { low, size } = boxRound(figure);
  if (!size.every((side) => side > 0)) return fitted(shape, { left, bottom, width, height });
  return figure.map(([u, v]) =>
    lifted(shape, [
      corner[0] + left + (width * (u - low[0])) / size[0],
      corner[1] + bottom + (height * (v - low[1])) / size[1],
    ]),
  );
}

/** The rectangle, square to the area's local axes, with these opposite corners. */
export function rectangleOn(shape: AreaShape, first: Vector3, second: Vector3): Outline {
  const { low, size } = boxRound([shape.flat(first), shape.flat(second)]);
  return SQUARE.map(([u, v]) => lifted(shape, [low[0] + u * size[0], low[1] + v * size[1]]));
}

/** Why no mesh could be made of the area by itself, which names it. */
function faultOf(model: Model, area: Area): Message | undefined {
  const corners = new Map(model.nodes.filter(({ id }) => area.nodes.includes(id)).map((node) => [node.id, node]));
  const alone = { ...model, areas: [area] };
  let found: Message | undefined;
  checkAreas(alone, corners, (path, fault) => (found = { code: 'fields.at', place: modelPlace(alone, path), fault }));
  return found;
}

/** Gives each of these areas the openings that `change` makes of its own. Refuses bad geometry in an area that was sound. */
export function changeOpenings(
  model: Model,
  ids: ReadonlySet<string>,
  change: (placed: PlacedArea) => readonly Outline[] | undefined,
): Model {
  const changed = new Map<number, Area>();
  for (const placed of placedAreas(model).filter(({ area }) => ids.has(area.id))) {
    const area = withOpenings(placed.area, change(placed), model.kind);
    const fault = faultOf(model, area);
    if (fault && !faultOf(model, placed.area)) throw new InputError({ code: 'editing.wouldBeUnsound', said: fault });
    changed.set(placed.index, area);
  }
  return withFields(model, { areas: changeEach(model.areas, (area, index) => changed.get(index) ?? area) });
}

/** Of the usual size, as near the middle of each area as there is room. */
export function addOpening(model: Model, ids: ReadonlySet<string>, kind: OpeningKind): Model {
  const isMetric = !['in', 'ft'].includes(model.units.length);
  const inUnits = (metres: number): number =>
    tidy((isMetric ? metres : (Math.round((2 * metres) / METRES.ft) * METRES.ft) / 2) / METRES[model.units.length]);
  const usual = USUAL_SIZES[kind];
  const width = inUnits(usual.width);
  const height = inUnits(usual.height);
  return changeOpenings(model, ids, ({ area, shape }) => {
    const { size } = boxRound(shape.rings[0]);
    const bottom = usual.bottom === undefined ? (size[1] - height) / 2 : inUnits(usual.bottom);
    const middle = (size[0] - width) / 2;
    const steps = Math.min(Math.floor(middle / (width / 2)), MOST_STEPS);
    const others = shape.openings.map((_, at) => openingBox(shape, at));
    // A pier of a quarter of its width is left beside it.
    const isClear = (left: number): boolean =>
      others.every(
        (other) =>
          other.bottom > bottom + height ||
          other.bottom + other.height < bottom ||
          Math.max(other.left - left - width, left - other.left - other.width) >= width / 4,
      );
    for (let step = 0; step <= steps; step++) {
      for (const left of [middle + (step * width) / 2, middle - (step * width) / 2].filter(isClear)) {
        const outlines = [...shape.openings, fitted(shape, { left, bottom, width, height })];
        if (!faultOf(model, withOpenings(area, outlines, model.kind))) return outlines;
      }
    }
    throw new InputError({ code: 'editing.noRoomForOpening', area: area.id });
  });
}

export function resizeOpening(
  model: Model,
  ids: ReadonlySet<string>,
  opening: number,
  box: Partial<OpeningBox>,
): Model {
  return changeOpenings(model, ids, ({ shape }) =>
    shape.openings.map((outline, at) =>
      at === opening ? fitted(shape, { ...openingBox(shape, at), ...box }, shape.rings[at + 1]) : outline,
    ),
  );
}

export function removeOpening(model: Model, ids: ReadonlySet<string>, opening: number): Model {
  return changeOpenings(model, ids, ({ shape }) => shape.openings.filter((_, at) => at !== opening));
}
