// What a click with the wall, slab or opening tool does.
import { checkAreas } from '../../model/area-checks';
import { DOFS_OF_KIND } from '../../model/dofs';
import { bounds, type Vector3 } from '../../model/geometry';
import { idSequence } from '../../model/ids';
import { Joining } from '../../model/joining';
import { placedAreas } from '../../model/placed-areas';
import { between, ringContains, type Point2, type Ring } from '../../model/polygon';
import { InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import { drawingTolerance } from '../../model/tolerance';
import type { Message } from '../../presentation/message';
import { baysAt } from '../bays';
import { levels } from '../selection';
import { floorsOf } from '../storeys';
import { joinDiaphragms } from './assign';
import { drawNode } from './draw';
import { baseOf, EdgeSupports, type Edge } from './edge-supports';
import { changeOpenings, rectangleOn, withOpenings } from './openings';
import { withPreset } from './properties';

export interface AreaChoices {
  /** Of the model, or a preset. */
  readonly section: string;
  readonly material: string;
  /** A wall that stands on the base gets an edge support. */
  readonly holdsBase: boolean;
}

/** The storeys whose floors lie from one height to another. */
export type StoreyRange = readonly [number, number];

interface Figure {
  readonly corners: readonly Vector3[];
  readonly openings?: readonly (readonly Vector3[])[];
}

function withFigures(model: Model, figures: readonly Figure[], { section, material }: AreaChoices): Model {
  const nextId = idSequence(model.areas, 'a');
  let drawn = withPreset(withPreset(model, 'areaSection', section), 'material', material);
  const areas = figures.map(({ corners, openings }) => {
    const nodes = corners.map((corner) => {
      const added = drawNode(drawn, corner);
      drawn = added.model;
      return added.id;
    });
    return withOpenings({ id: nextId(), nodes, section, material }, openings, model.kind);
  });
  return { ...drawn, areas: [...model.areas, ...areas] };
}

/**
 * Whether the edge lies on ground that holds the model: between two supports, on a supported lowest level, or at z = 0 under
 * a model with no support yet. A level with isolators or soil springs is not, since an edge support would lock them.
 */
function groundOf(before: Model, drawn: Model): (edge: Edge) => boolean {
  const tolerance = drawingTolerance(drawn);
  const heights = new Map(drawn.nodes.map(({ id, z = 0 }) => [id, z]));
  const carried = new Set(
    [...new Joining(before).joints].flatMap(([id, { fixed }]) => (fixed.includes('uz') ? id : [])),
  );
  const [lowest] = levels(drawn);
  return ({ from, to }) => {
    const z = heights.get(from) as number;
    const isHere = (node: string): boolean => Math.abs((heights.get(node) as number) - z) <= tolerance;
    if (before.links.some((link) => isHere(link.from) && isHere(link.to ?? link.from))) return false;
    if (carried.has(from) && carried.has(to)) return true;
    return z <= lowest + tolerance && (carried.size ? [...carried].some(isHere) : Math.abs(z) <= tolerance);
  };
}

/** Those that cannot be meshed, as where a storey has its wall already, are left out. If that is all of them, it says why. */
function drawFigures(model: Model, figures: readonly Figure[], choices: AreaChoices, noun: 'wall' | 'slab'): Model {
  let drawn = withFigures(model, figures, choices);
  const faults = new Map<number, Message>();
  checkAreas(drawn, new Map(drawn.nodes.map((node) => [node.id, node])), ([, index], fault) => {
    if ((index as number) >= model.areas.length) faults.set((index as number) - model.areas.length, fault);
  });
  if (faults.size === figures.length)
    throw new InputError({ code: 'editing.notDrawn', noun, said: faults.get(0) as Message });
  if (faults.size)
    drawn = withFigures(
      model,
      figures.filter((_, at) => !faults.has(at)),
      choices,
    );

  const added = placedAreas(drawn).filter(({ index }) => index >= model.areas.length);
  const supports = new EdgeSupports(drawn);
  const bases = choices.holdsBase ? added.flatMap(baseOf).filter(groundOf(model, drawn)) : [];
  for (const edge of bases) if (supports.fixOf(edge).length === 0) supports.hold(edge, DOFS_OF_KIND[model.kind]);
  return joinDiaphragms({ ...drawn, edgeSupports: supports.list }, new Set(added.flatMap(({ area }) => area.nodes)));
}

/** Rising: the base, each floor, and the level that is drawn on. */
function floorHeights(model: Model, z: number): { heights: number[]; tolerance: number } {
  const floors = floorsOf(model).map((floor) => floor.z);
  const tolerance = drawingTolerance({ ...model, nodes: [...model.nodes, ...[0, z].map((at) => ({ id: '', z: at }))] });
  const isFloor = floors.some((floor) => Math.abs(floor - z) <= tolerance);
  // What has been drawn so far may hang above the ground.
  const isHeld = model.supports.length + model.edgeSupports.length > 0;
  const ground = floors[0] > tolerance && !isHeld ? [0] : [];
  return { heights: [...ground, ...floors, ...(isFloor ? [] : [z])].sort((a, b) => a - b), tolerance };
}

/** The storey under the level z, or else each in the range. The base has a floor and no storey. */
function storeysIn(model: Model, z: number, range: StoreyRange | undefined): { top: number; foot?: number }[] {
  const { heights, tolerance } = floorHeights(model, z);
  const [low, high] = [...(range ?? [z, z])].sort((a, b) => a - b);
  return heights
    .map((top, at) => ({ top, foot: heights[at - 1] }))
    .filter(({ top }) => top >= low - tolerance && top <= high + tolerance);
}

/** A wall by its two ends in plan, from each floor down to the one below. */
export function drawWall(model: Model, start: Vector3, end: Vector3, choices: AreaChoices, range?: StoreyRange): Model {
  const figures = storeysIn(model, end[2], range).flatMap(({ top, foot }): Figure[] => {
    if (foot === undefined) return [];
    const at = ([x, y]: Vector3, z: number): Vector3 => [x, y, z];
    return [{ corners: [at(start, foot), at(end, foot), at(end, top), at(start, top)] }];
  });
  if (figures.length === 0) throw new InputError({ code: 'editing.wallWithoutTop' });
  return drawFigures(model, figures, choices, 'wall');
}

/** A wall or a slab by its corners. A level one is repeated on each floor of the range. */
export function drawOutline(
  model: Model,
  corners: readonly Vector3[],
  choices: AreaChoices,
  range?: StoreyRange,
): Model {
  const [[, , z]] = corners;
  const isFlat = corners.every((corner) => Math.abs(corner[2] - z) <= drawingTolerance(model));
  const figures =
    isFlat && range
      ? storeysIn(model, z, range).map(({ top }) => ({ corners: corners.map(([x, y]): Vector3 => [x, y, top]) }))
      : [{ corners }];
  return drawFigures(model, figures, choices, isFlat && model.kind === 'space' ? 'slab' : 'wall');
}

/** A slab in the bay round the point, on each floor that has such a bay. */
export function drawBay(model: Model, [x, y, z]: Vector3, choices: AreaChoices, range?: StoreyRange): Model {
  const clicked = baysAt(model, z)([x, y]);
  const figures = storeysIn(model, z, range).flatMap(({ top }): Figure[] => {
    const bay = baysAt(model, top)([x, y]);
    if (!bay || (top !== z && bay.isOfGrid && (!clicked?.isOfGrid || isSetBack(model, top, [x, y])))) return [];
    const lifted = (ring: Ring): Vector3[] => ring.map((point) => [point[0], point[1], top]);
    return [{ corners: lifted(bay.outline), openings: bay.islands.map(lifted) }];
  });
  if (figures.length === 0) throw new InputError({ code: 'editing.noBay' });
  return drawFigures(model, figures, choices, 'slab');
}

/** Grid lines go on where the building has stopped. */
function isSetBack(model: Model, z: number, point: Point2): boolean {
  const tolerance = drawingTolerance(model);
  const level = model.nodes.filter((node) => Math.abs((node.z ?? 0) - z) <= tolerance);
  const { low, high } = bounds(level);
  return level.length > 0 && point.some((value, axis) => value < low[axis] || value > high[axis]);
}

/** A rectangular opening by two opposite corners. One in a slab is repeated on each floor of the range. */
export function cutOpening(model: Model, first: Vector3, second: Vector3, range?: StoreyRange): Model {
  const isFlat = Math.abs(first[2] - second[2]) <= drawingTolerance(model);
  const pairs =
    isFlat && range
      ? storeysIn(model, first[2], range).map(({ top }) => [first, second].map(([x, y]): Vector3 => [x, y, top]))
      : [[first, second]];
  const placed = placedAreas(model);
  const cuts = new Map<string, readonly Vector3[]>();
  for (const [a, b] of pairs) {
    const host = placed.find(({ shape }) => {
      const u = shape.flat(a);
      const v = shape.flat(b);
      const isWide = [0, 1].every((axis) => Math.abs(u[axis] - v[axis]) > shape.tolerance);
      return isWide && shape.isInPlane(a) && shape.isInPlane(b) && ringContains(shape.rings[0], between(u, v, 0.5));
    });
    if (host) cuts.set(host.area.id, rectangleOn(host.shape, a, b));
  }
  if (cuts.size === 0) throw new InputError({ code: 'editing.noAreaForOpening' });
  return changeOpenings(model, new Set(cuts.keys()), ({ area, shape }) => [...shape.openings, cuts.get(area.id) ?? []]);
}
