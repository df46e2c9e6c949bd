// How fine each area is meshed, and where finer.
import type { AreaShape } from '../model/area-shape';
import type { Vector3 } from '../model/geometry';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import { along, type Arrangement } from './edges';
import type { Embedment } from './embedments';
import type { Panel } from './panels';

/** With no meshSize, a model gets about this many cells, and more where its walls and bays need them. */
const USUAL_CELLS = { space: 1200, plane: 2400 };
/** The fewest cells along a typical wall, and along the typical distance between the points that hold up a slab. */
const ACROSS_WALL = 4;
const ACROSS_BAY = 4;

/** With no meshSize, a wall's grading is finer the fewer singular points there are. The finest about doubles its cells. */
const GRADING = { usual: 0.25, finest: 0.06, perPoint: 0.001 };

export interface MeshSize {
  readonly size: number;
  /** The share of that which cells shrink to at a singular point; 1 where they do not. */
  readonly grading: number;
}

/** The value that half the weight lies below. */
function weightedMedian(entries: readonly { value: number; weight: number }[]): number {
  let left = entries.reduce((sum, { weight }) => sum + weight, 0) / 2;
  return [...entries].sort((a, b) => a.value - b.value).find(({ weight }) => (left -= weight) <= 0)?.value ?? Infinity;
}

/** `singular` counts the singular points, and `fineness` divides every size. */
export function meshSizes(
  model: Model,
  panels: readonly Panel[],
  { pointsOf }: Arrangement,
  singular: number,
  fineness: number,
): MeshSize[] {
  const meshed = panels.flatMap(({ isMeshed, shape }, at) => (isMeshed ? { shape, area: shape.area, at } : []));
  const usual = Math.sqrt(meshed.reduce((sum, { area }) => sum + area, 0) / USUAL_CELLS[model.kind]);
  const isNode = (point: number): boolean => point < model.nodes.length;
  const typical = (isLevel: boolean): number =>
    weightedMedian(
      meshed
        .filter(({ shape }) => shape.isLevel === isLevel)
        .map(({ area, at }) => {
          // A rectangle with nodes at its corners alone is one bay, and (n + 1)² nodes make n² bays.
          const bays = Math.max(Math.sqrt(pointsOf[at].filter(isNode).length) - 1, 1);
          return { value: Math.sqrt(area) / (isLevel ? ACROSS_BAY * bays : ACROSS_WALL), weight: area };
        }),
    );
  const forSlabs = Math.min(usual, typical(true));
  const forWalls = Math.min(forSlabs, typical(false));
  const fine = Math.min(Math.max(GRADING.perPoint * singular, GRADING.finest), GRADING.usual);
  return panels.map(({ area, shape }) => {
    const given = area.meshSize ?? model.meshSize;
    const isGraded = !shape.isLevel || (given === undefined && forSlabs === usual);
    const isFine = given === undefined && !shape.isLevel;
    return {
      size: (given ?? (shape.isLevel ? forSlabs : forWalls)) / fineness,
      grading: isFine ? fine : isGraded ? GRADING.usual : 1,
    };
  });
}

/** Refuses a mesh of so many points for each panel, where that is too large. */
export function checkMeshSize(
  model: Model,
  panels: readonly Panel[],
  sizes: readonly MeshSize[],
  pointsIn: (panel: number) => number,
): void {
  const dofsOf = panels.map(({ isMeshed, behaviour, floor }, at) =>
    isMeshed ? pointsIn(at) * (model.kind === 'plane' || behaviour === 'membrane' || floor !== undefined ? 3 : 6) : 0,
  );
  const dofs = dofsOf.reduce((sum, own) => sum + own, 0);
  if (dofs <= LIMITS.dofs) return;
  const most = dofsOf.reduce((best, own, at) => (own > dofsOf[best] ? at : best), 0);
  throw new InputError({
    code: 'areas.meshTooLarge',
    area: panels[most].area.id,
    size: sizes[most].size,
    dofs,
    limit: LIMITS.dofs,
  });
}

const PROBES = 8;

/** The hard points at which the material of one plane fills more than half a turn, and less than all: stress is singular there. */
function reentrantPoints(
  panels: readonly Panel[],
  { pointsOf }: Arrangement,
  positions: readonly Vector3[],
): Set<number> {
  const meeting = new Map<number, AreaShape[]>();
  panels.forEach(({ isMeshed, shape }, at) => {
    for (const point of isMeshed ? pointsOf[at] : []) meeting.set(point, [...(meeting.get(point) ?? []), shape]);
  });
  const filled = (point: Vector3, own: AreaShape, shapes: readonly AreaShape[]): number => {
    const [u, v] = own.flat(point);
    const coplanar = shapes.filter((other) => other === own || own.isCoplanarWith(other));
    let count = 0;
    for (let k = 0; k < PROBES; k++) {
      const angle = (2 * Math.PI * (k + 0.43)) / PROBES;
      const probe = own.lifted([u + 6 * own.tolerance * Math.cos(angle), v + 6 * own.tolerance * Math.sin(angle)]);
      if (coplanar.some((shape) => shape.contains(shape.flat(probe)))) count++;
    }
    return count;
  };
  const isReentrant = ([point, shapes]: [number, AreaShape[]]): boolean =>
    shapes.some((shape) => {
      const count = shape.isOnBoundary(shape.flat(positions[point])) ? filled(positions[point], shape, shapes) : PROBES;
      return count > PROBES / 2 + 1 && count < PROBES;
    });
  return new Set([...meeting].filter(isReentrant).map(([point]) => point));
}

/** The re-entrant corners, and the two ends of each stretch of wall that a member is fixed into. */
export function singularPoints(
  panels: readonly Panel[],
  arrangement: Arrangement,
  positions: readonly Vector3[],
  embedments: readonly Embedment[],
): Set<number> {
  const points = reentrantPoints(panels, arrangement, positions);
  for (const edge of arrangement.edges) {
    for (const at of along(edge, 'embedment'))
      for (const end of [edge.from, edge.to]) if (end !== embedments[at].node) points.add(end);
  }
  return points;
}
