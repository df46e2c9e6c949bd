// A load case's loads on members, in their local axes and placed by distance.
import type { MemberLine } from '../elements/beam/member';
import type { ConcentratedLoad, LineLoad } from '../elements/part-load';
import { dot, type Axes, type Vector3 } from '../model/geometry';
import type { LoadCase, Model, UniformLoad } from '../model/schema';

export type LineOf = (member: number) => MemberLine;

export const inAxes = ([x, y, z]: Axes, global: Vector3): Vector3 => [dot(x, global), dot(y, global), dot(z, global)];

export const uniformLoad = (length: number, intensity: Vector3): LineLoad => ({
  kind: 'line',
  from: 0,
  to: length,
  start: intensity,
  end: intensity,
});

export function forEachMemberLoad(
  model: Model,
  { uniform = [], point = [], trapezoid = [] }: LoadCase,
  lineOf: LineOf,
  visit: (member: number, load: LineLoad | ConcentratedLoad) => void,
): void {
  if (uniform.length + point.length + trapezoid.length === 0) return;
  const index = new Map(model.members.map(({ id }, member) => [id, member]));
  const place = (
    load: Pick<UniformLoad, 'member' | 'axes'>,
    placed: (length: number, local: (given: Vector3) => Vector3) => LineLoad | ConcentratedLoad,
  ): void => {
    const member = index.get(load.member) as number;
    const { axes, length } = lineOf(member);
    visit(
      member,
      placed(length, (given) => (load.axes === 'local' ? given : inAxes(axes, given))),
    );
  };
  for (const load of uniform) {
    const { wx = 0, wy = 0, wz = 0 } = load;
    place(load, (length, local) => uniformLoad(length, local([wx, wy, wz])));
  }
  for (const load of point) {
    const { at, fx = 0, fy = 0, fz = 0, mx = 0, my = 0, mz = 0 } = load;
    place(load, (length, local) => ({
      kind: 'point',
      at: at * length,
      force: local([fx, fy, fz]),
      moment: local([mx, my, mz]),
    }));
  }
  for (const load of trapezoid) {
    const { start = 0, end = 1, wx1 = 0, wy1 = 0, wz1 = 0, wx2 = 0, wy2 = 0, wz2 = 0 } = load;
    place(load, (length, local) => {
      const first = local([wx1, wy1, wz1]);
      const second = local([wx2, wy2, wz2]);
      return start <= end
        ? { kind: 'line', from: start * length, to: end * length, start: first, end: second }
        : { kind: 'line', from: end * length, to: start * length, start: second, end: first };
    });
  }
}
