// The forces across a wall, or a named group of walls, at the foot and the head of each storey. Each is the work of
// the corner forces of the cells that meet the cut, on a rigid motion of their corners there.
import type { Element } from '../elements/element';
import type { AreaPart } from '../elements/shell/area';
import { GLOBAL_AXES } from '../elements/unknowns';
import { centroid, combine, cross, distance, isVertical, type Vector3 } from '../model/geometry';
import type { AreaSection, Model } from '../model/schema';
import { touchingTolerance } from '../model/tolerance';
import type { WallForce, WallPlace } from '../results/results';
import { heightSpan, levelsOf } from './levels';
import { movedRigidly, rotationAbout, translationBy, type RigidMotion } from './rigid-motion';
import type { Skeleton } from './skeleton';
import type { Structure } from './structure';

export interface WallCut extends WallPlace {
  /** The cells that meet it. */
  readonly cells: readonly { readonly part: AreaPart; readonly at: number }[];
  /** The cell's DOFs under the motion whose work is this force, written into `u`. */
  moved(element: Element, force: WallForce, u: Float64Array): Float64Array;
}

const isWall = ({ layout }: AreaPart): boolean => layout.cells.length > 0 && !isVertical(layout.axes[2]);

/** Each wall, and then each group that has walls. */
export function namedWalls({ model, areas }: Skeleton): { id: string; parts: AreaPart[] }[] {
  const walls = new Map(areas.filter(isWall).map((part) => [part.id, part]));
  const groups = model.groups.map(({ id, areas: ids = [] }) => ({
    id,
    parts: [...new Set(ids)].flatMap((each) => walls.get(each) ?? []),
  }));
  return [
    ...Array.from(walls, ([id, part]) => ({ id, parts: [part] })),
    ...groups.filter(({ parts }) => parts.length > 0),
  ];
}

/** `side` is 1 for a cut with the cells above it, and −1 for one with them below. */
function cutAt(
  model: Model,
  parts: readonly AreaPart[],
  place: WallPlace,
  side: number,
  tolerance: number,
): WallCut | undefined {
  const isOnCut = ([, , z]: Vector3): boolean => side * (z - place.z) <= tolerance;
  const cells = parts.flatMap((part) =>
    part.layout.cells.flatMap(({ corners }, at) =>
      corners.some(isOnCut) && !corners.every(isOnCut) ? { part, at } : [],
    ),
  );
  if (cells.length === 0) return undefined;

  const lengths = new Map<AreaPart, number>();
  let moment: Vector3 = [0, 0, 0];
  let section = 0;
  for (const { part, at } of cells) {
    const onCut = part.layout.cells[at].corners.filter(isOnCut);
    // A corner alone counts for next to nothing, so that the peak of a gable has a centre too.
    const length = onCut.length === 2 ? distance(onCut[0], onCut[1]) : 1e-9 * tolerance;
    const { thickness } = model.areaSections.find(({ id }) => id === model.areas[part.index].section) as AreaSection;
    lengths.set(part, (lengths.get(part) ?? 0) + length);
    moment = combine(1, moment, length * thickness, centroid(onCut));
    section += length * thickness;
  }
  const centre: Vector3 = [moment[0] / section, moment[1] / section, place.z];
  const [[longest]] = [...lengths].sort((a, b) => (Math.abs(b[1] - a[1]) > tolerance ? b[1] - a[1] : 0));
  const up = GLOBAL_AXES[2];
  // What is above applies the opposite of what the joints below do.
  const [along, across, vertical] = [longest.layout.axes[0], cross(up, longest.layout.axes[0]), up].map((axis) =>
    combine(-side, axis, 0, axis),
  );
  const motions: Record<WallForce, RigidMotion> = {
    axial: translationBy(vertical),
    shear: translationBy(along),
    moment: rotationAbout(across, centre),
    crossShear: translationBy(across),
    crossMoment: rotationAbout(along, centre),
    torsion: rotationAbout(vertical, centre),
  };
  return {
    ...place,
    cells,
    moved: (element, force, u) =>
      movedRigidly(element, motions[force], u, (corner) => isOnCut(element.corners[corner])),
  };
}

export function wallCuts(structure: Structure, walls: ReturnType<typeof namedWalls>): WallCut[] {
  if (walls.length === 0) return [];
  const { model } = structure;
  const levels = levelsOf(structure);
  const tolerance = 2 * touchingTolerance(model);
  return walls.flatMap(({ id: wall, parts }) => {
    const spans = parts.map((part) => ({ part, ...heightSpan(structure, part) }));
    return levels.slice(1).flatMap(({ z: head }, below) => {
      const foot = levels[below].z;
      const within = spans.filter(({ low, high }) => low < head - tolerance && high > foot + tolerance);
      const own = within.map(({ part }) => part);
      const bottom = Math.max(foot, Math.min(...within.map(({ low }) => low)));
      const top = Math.min(head, Math.max(...within.map(({ high }) => high)));
      return [
        cutAt(model, own, { wall, storey: below + 1, end: 'bottom', z: bottom }, 1, tolerance),
        cutAt(model, own, { wall, storey: below + 1, end: 'top', z: top }, -1, tolerance),
      ].filter((cut) => cut !== undefined);
    });
  });
}
