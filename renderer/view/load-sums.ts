// The loads of a case in global axes, with those at one place added up, as a combination's are.
import { combine, memberAxes, norm, toGlobal, type Vector3 } from '../../core/model/geometry';
import type { LoadCase, UniformLoad } from '../../core/model/schema';
import type { Layout, Line } from './layout';

export interface PointSum {
  readonly point: Vector3;
  readonly force: Vector3;
  readonly moment: Vector3;
}

/** Between two shares of a member's length. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly start: Vector3;
  readonly end: Vector3;
}

export interface LoadSums {
  readonly points: readonly PointSum[];
  /** In order along each member, and not overlapping. */
  readonly lines: ReadonlyMap<Line, readonly Stretch[]>;
  /** By area id. */
  readonly pressures: ReadonlyMap<string, Vector3>;
}

const NOTHING: Vector3 = [0, 0, 0];
const plus = (a: Vector3, b: Vector3): Vector3 => combine(1, a, 1, b);

export function intensityAt({ from, to, start, end }: Stretch, at: number): Vector3 {
  const share = (at - from) / (to - from);
  return combine(1 - share, start, share, end);
}

function addedUp(stretches: readonly Stretch[]): Stretch[] {
  const stations = [...new Set(stretches.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  return stations.slice(1).flatMap((to, at) => {
    const from = stations[at];
    const covering = stretches.filter((each) => each.from <= from && each.to >= to);
    const [start, end] = [from, to].map((x) => covering.map((each) => intensityAt(each, x)).reduce(plus, NOTHING));
    return norm(start) + norm(end) > 0 ? { from, to, start, end } : [];
  });
}

export function loadSums(layout: Layout, loadCase: LoadCase): LoadSums {
  const { nodal = [], uniform = [], point = [], trapezoid = [], pressure = [] } = loadCase;
  const { model } = layout;
  const lineOf = new Map(layout.members.map((line) => [model.members[line.index].id, line]));
  const global = (line: Line, axes: UniformLoad['axes'], given: Vector3): Vector3 => {
    const roll = model.kind === 'plane' ? 0 : model.members[line.index].roll;
    return axes === 'local' ? toGlobal(memberAxes(line.start, line.end, roll), given) : given;
  };

  const points = new Map<string, PointSum>();
  const addPoint = (at: Vector3, force: Vector3, moment: Vector3): void => {
    const before = points.get(at.join()) ?? { force: NOTHING, moment: NOTHING };
    points.set(at.join(), { point: at, force: plus(before.force, force), moment: plus(before.moment, moment) });
  };
  for (const { node, fx = 0, fy = 0, fz = 0, mx = 0, my = 0, mz = 0 } of nodal) {
    const at = layout.points[layout.nodeIndex.get(node) ?? -1];
    if (at) addPoint(at, [fx, fy, fz], [mx, my, mz]);
  }
  for (const { member, axes, at, fx = 0, fy = 0, fz = 0, mx = 0, my = 0, mz = 0 } of point) {
    const line = lineOf.get(member);
    if (line)
      addPoint(
        combine(1 - at, line.start, at, line.end),
        global(line, axes, [fx, fy, fz]),
        global(line, axes, [mx, my, mz]),
      );
  }

  const lines = new Map<Line, Stretch[]>();
  const addLine = ({ member, axes }: Pick<UniformLoad, 'member' | 'axes'>, { from, to, start, end }: Stretch): void => {
    const line = lineOf.get(member);
    if (!line) return;
    const stretch = { from, to, start: global(line, axes, start), end: global(line, axes, end) };
    lines.set(line, [...(lines.get(line) ?? []), stretch]);
  };
  for (const load of uniform) {
    const { wx = 0, wy = 0, wz = 0 } = load;
    addLine(load, { from: 0, to: 1, start: [wx, wy, wz], end: [wx, wy, wz] });
  }
  for (const load of trapezoid) {
    const { start = 0, end = 1, wx1 = 0, wy1 = 0, wz1 = 0, wx2 = 0, wy2 = 0, wz2 = 0 } = load;
    addLine(load, { from: start, to: end, start: [wx1, wy1, wz1], end: [wx2, wy2, wz2] });
  }

  const pressures = new Map<string, Vector3>();
  for (const { area, px = 0, py = 0, pz = 0 } of pressure)
    pressures.set(area, plus(pressures.get(area) ?? NOTHING, [px, py, pz]));
  return {
    points: [...points.values()],
    lines: new Map(Array.from(lines, ([line, stretches]) => [line, addedUp(stretches)])),
    pressures,
  };
}
