// A building's floors and grid lines: those that the model names, and those that its parts show.
import { position } from '../model/geometry';
import { withFields } from '../model/lists';
import { placedAreas } from '../model/placed-areas';
import type { GridLine, Model } from '../model/schema';
import { distinctValues, drawingTolerance } from '../model/tolerance';
import { levels, membersOriented } from './selection';
import { gridLetter } from './templates/grid-range';

export interface Floor {
  readonly z: number;
  /** Of its storey, where the model names it. */
  readonly name?: string;
}

/** Above the base: the levels of beams, slabs and rigid floors, and the tops of walls. With none of these, every level. */
function builtLevels(model: Model): number[] {
  const tolerance = drawingTolerance(model);
  const [base, ...all] = levels(model);
  const heights = new Map(model.nodes.map(({ id, z = 0 }) => [id, z]));
  const beams = membersOriented(model, 'beams').members;
  const floors = [
    ...model.members.filter(({ id }) => beams.has(id)).map(({ from }) => heights.get(from) ?? base),
    ...model.diaphragms.map(({ nodes }) => heights.get(nodes[0]) ?? base),
    ...placedAreas(model)
      .filter(({ shape }) => shape.isLevel || shape.isUpright)
      .map(({ shape }) => Math.max(...shape.corners.map((corner) => corner[2]))),
  ].filter((z) => z > base + tolerance);
  return floors.length ? distinctValues(floors, tolerance) : all;
}

/** Rising from the base: the named storeys, and any floors that are built above them. */
export function floorsOf(model: Model): Floor[] {
  const tolerance = drawingTolerance(model);
  const named = model.storeys.map(({ id, z }): Floor => ({ z, name: id })).sort((a, b) => a.z - b.z);
  const [base = 0] = levels(model);
  const top = named.at(-1)?.z ?? base;
  return [
    ...(named.length && named[0].z <= base + tolerance ? [] : [{ z: base }]),
    ...named,
    ...builtLevels(model).flatMap((z) => (z > top + tolerance ? { z } : [])),
  ];
}

/** Where columns and walls stand, along x (0) or y (1). */
function builtLines(model: Model, axis: 0 | 1): number[] {
  const tolerance = drawingTolerance(model);
  const places = new Map(model.nodes.map((node) => [node.id, position(node)[axis]]));
  const columns = membersOriented(model, 'columns').members;
  const walls = placedAreas(model).filter(({ shape }) => Math.abs(shape.axes[2][axis]) > 1 - 1e-9);
  return distinctValues(
    [
      ...model.members.flatMap(({ id, from }) => (columns.has(id) ? (places.get(from) ?? []) : [])),
      ...walls.map(({ shape }) => shape.corners[0][axis]),
    ],
    tolerance,
  );
}

/** Names each place that has no name yet by its rank among all, or by the next free name after that. */
function namesFor(
  places: readonly number[],
  named: readonly number[],
  tolerance: number,
  taken: Set<string>,
  nameAt: (rank: number) => string,
): { id: string; at: number }[] {
  const fresh = places.filter((at) => !named.some((other) => Math.abs(other - at) <= tolerance));
  return fresh.map((at, earlier) => {
    let rank = earlier + named.filter((other) => other < at).length;
    while (taken.has(nameAt(rank))) rank++;
    taken.add(nameAt(rank));
    return { id: nameAt(rank), at };
  });
}

/** Makes storeys, L1, L2 and so on, of those of these heights that are none yet. */
export function withStoreysAt(model: Model, heights: readonly number[]): Model {
  const tolerance = drawingTolerance(model);
  const [base] = levels(model);
  const named = model.storeys.map(({ z }) => z).filter((z) => z > base + tolerance);
  const taken = new Set(model.storeys.map(({ id }) => id));
  const added = namesFor(heights, named, tolerance, taken, (rank) => `L${rank + 1}`);
  if (added.length === 0) return model;
  return {
    ...model,
    storeys: [...model.storeys, ...added.map(({ id, at }) => ({ id, z: at }))].sort((a, b) => a.z - b.z),
  };
}

/** Names the floors as storeys, and the lines of columns and walls as grid lines: letters along x and numbers along y. */
export function nameStoreysAndGrids(model: Model): Model {
  const tolerance = drawingTolerance(model);
  const taken = new Set(model.gridLines.map(({ id }) => id));
  const along = (key: 'x' | 'y', nameAt: (rank: number) => string): GridLine[] => {
    const named = model.gridLines.flatMap((line) => line[key] ?? []);
    const places = builtLines(model, key === 'x' ? 0 : 1);
    return namesFor(places, named, tolerance, taken, nameAt).map(({ id, at }) => ({ id, [key]: at }));
  };
  const added = [...along('x', gridLetter), ...(model.kind === 'space' ? along('y', (rank) => String(rank + 1)) : [])];
  return withFields(withStoreysAt(model, builtLevels(model)), {
    gridLines: added.length ? [...model.gridLines, ...added] : model.gridLines,
  });
}

/** Whether there are nodes on the plane at this coordinate, and all of them are among these. */
export function takesWholePlane(model: Model, nodes: ReadonlySet<string>): (axis: number, at: number) => boolean {
  const tolerance = drawingTolerance(model);
  const places = model.nodes.map((node) => ({ point: position(node), isTaken: nodes.has(node.id) }));
  return (axis, at) => {
    const onPlane = places.filter(({ point }) => Math.abs(point[axis] - at) <= tolerance);
    return onPlane.length > 0 && onPlane.every(({ isTaken }) => isTaken);
  };
}
