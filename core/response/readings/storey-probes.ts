// The motion of each floor, and the drift, shear and overturning moment of the storey under it.
// A force across a cut is the work of K·x and the dashpots' forces on a rigid motion of everything above the cut.
import type { Motion } from '../../elements/motions';
import { withScratch } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { centroid, extent, type Vector3 } from '../../model/geometry';
import { DIRECTIONS, type LevelPlace } from '../../results/response';
import type { Structure } from '../../structure/structure';
import { drivenMass, type System } from '../system';
import { levelsOf, levelTolerance, type Level } from './levels';
import { motionProbes, motionRow, sparseRow, type Probe, type Row } from './probe';

type Terms = [Motion, number][];

function moves({ joints, unknowns }: Structure, node: number, axis: number): boolean {
  const motion = joints.motions[6 * node + axis];
  return unknowns.motions.start[motion + 1] > unknowns.motions.start[motion];
}

/** The mean over the nodes that can move along the axis. */
function meanMotion(structure: Structure, nodes: readonly number[], axis: number, factor: number): Terms {
  const moving = nodes.filter((node) => moves(structure, node, axis));
  return moving.map((node) => [structure.joints.motions[6 * node + axis], factor / moving.length]);
}

/** On each column line, from one edge of the plan to the other; with no such line, between the floors' means. */
function driftRows(structure: Structure, below: Level, above: Level, axis: number): Row[] {
  const { positions, fixed } = structure.joints;
  // A node whose last member was removed is left behind, and has no drift.
  const isThere = (node: number): boolean => moves(structure, node, axis) || fixed[6 * node + axis] === 1;
  const grain = 100 * levelTolerance(structure) || 1;
  const planOf = (node: number): string => [0, 1].map((k) => Math.round(positions[node][k] / grain)).join();
  const under = new Map(below.nodes.filter(isThere).map((node) => [planOf(node), node]));
  const lines = above.nodes
    .filter((node) => isThere(node) && under.has(planOf(node)))
    .sort((a, b) => positions[a][1 - axis] - positions[b][1 - axis] || positions[a][axis] - positions[b][axis]);
  const pairs = lines.length
    ? lines.map((node) => [[node], [under.get(planOf(node)) as number]])
    : [[above.nodes, below.nodes]];
  const perHeight = 1 / (above.z - below.z);
  return pairs.map(([top, bottom]) =>
    motionRow(structure, [
      ...meanMotion(structure, top, axis, perHeight),
      ...meanMotion(structure, bottom, axis, -perHeight),
    ]),
  );
}

/** The two outermost lines, which bound the others between rigid floors, and the worst of those that move on their own. */
function driftProbes(place: LevelPlace, lines: readonly Row[], lever: number): Probe[] {
  const outer = lines.filter((_, k) => k === 0 || k === lines.length - 1);
  const known = new Set(outer.flatMap(({ unknowns }) => unknowns));
  const inner = lines.filter(({ unknowns }) => unknowns.some((unknown) => !known.has(unknown)));
  const probe = (row: Row, ...rivals: Row[]): Probe => ({ place, quantity: 'drift', rows: [row], rivals, lever });
  return [...outer.map((row) => probe(row)), ...(inner.length ? [probe(inner[0], ...inner.slice(1))] : [])];
}

/** Moves what lies above `cut` along the axis, and tips it that way about `pivot`. */
function rigidMotions({ unknowns, size }: Structure, cut: number, pivot: Vector3, axis: number, motions: Matrix): void {
  const slide = motions.column(0);
  const tip = motions.column(1);
  for (let i = 0; i < size; i++) {
    const { axes, position } = unknowns.point[i];
    if (position[2] <= cut) continue;
    const own = axes[unknowns.dof[i] % 3];
    if (unknowns.dof[i] < 3) {
      slide[i] = own[axis];
      tip[i] = own[axis] * (position[2] - pivot[2]) - own[2] * (position[axis] - pivot[axis]);
    } else tip[i] = axis === 0 ? own[1] : -own[0];
  }
}

function dashpotRow({ structure, dashpots }: System, rigidMotion: Float64Array): Row | undefined {
  const terms = dashpots
    .map(({ motion, link }) => [motion, (link.c ?? 0) * structure.unknowns.motions.value(motion, rigidMotion)] as const)
    .filter(([, factor]) => factor !== 0);
  return terms.length ? motionRow(structure, terms) : undefined;
}

/** With `isWanted`, only some of them are made. */
export function storeyProbes(
  system: System,
  axes: readonly number[],
  isWanted: (quantity: Probe['quantity'], storey: number, storeys: number) => boolean = () => true,
): Probe[] {
  const { structure } = system;
  const levels = levelsOf(structure);
  const [x0, y0] = centroid(structure.joints.positions);
  const tolerance = levelTolerance(structure);
  const reach = Math.max(extent(structure.model.nodes), levels[levels.length - 1].z - levels[0].z) || 1;
  const mass = Math.max(...drivenMass(system)) || 1;

  const forceProbes = (place: LevelPlace, below: Level | undefined, axis: number): Probe[] =>
    withScratch((scratch) => {
      const motions = Matrix.zeros(scratch, structure.size, 2);
      rigidMotions(structure, below ? below.z + tolerance : -Infinity, [x0, y0, below?.z ?? place.z], axis, motions);
      const forces = system.stiffness(scratch, motions);
      return (['shear', 'overturning'] as const).slice(0, axis === 2 ? 1 : 2).map((quantity, j) => ({
        place,
        quantity,
        rows: [sparseRow(forces.column(j)), dashpotRow(system, motions.column(j))],
        lever: 1 / (j === 0 ? mass : mass * reach),
      }));
    });

  return axes.flatMap((axis) =>
    levels.flatMap((level, storey) => {
      const place: LevelPlace = { storey, z: level.z, direction: DIRECTIONS[axis] };
      const wants = (quantity: Probe['quantity']): boolean => isWanted(quantity, storey, levels.length - 1);
      const below: Level | undefined = levels[storey - 1];
      const drifts = below && axis < 2 ? driftRows(structure, below, level, axis) : [];
      return [
        ...motionProbes(place, motionRow(structure, meanMotion(structure, level.nodes, axis, 1)), 1, axis),
        ...driftProbes(place, drifts, reach),
        ...(wants('shear') || wants('overturning') ? forceProbes(place, below, axis) : []),
      ].filter(({ quantity }) => wants(quantity));
    }),
  );
}
