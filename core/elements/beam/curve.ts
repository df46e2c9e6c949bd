// Under a uniform load q a beam is a quartic: the cubic through its ends plus q·L⁴·t²(1 − t)²/24EI.
import { toGlobal } from '../../model/geometry';
import type { LineLoad } from '../part-load';
import type { Rigidity } from './rigidity';
import type { Span } from './spans';

/** The deflection and its slope at t, from those at the ends. */
function bent(t: number, length: number, [w0, s0, w1, s1]: readonly number[], loadOverEI: number): [number, number] {
  const r = 1 - t;
  const chord = (w1 - w0) / length;
  const a = s0 - chord;
  const b = s1 - chord;
  const sag = (loadOverEI * length ** 3) / 24;
  return [
    w0 + length * (t * chord + t * r * (r * a - t * b + sag * t * r)),
    chord + a * r * (1 - 3 * t) + b * t * (3 * t - 2) + 2 * sag * t * r * (r - t),
  ];
}

/** The six global displacements at t, from 0 to 1, along a loaded span. */
export function displacedAt(
  { length, axes }: Span,
  { EIy, EIz }: Rigidity,
  u: Float64Array,
  loads: readonly LineLoad[],
  t: number,
): number[] {
  const [qy, qz] = [1, 2].map((axis) => loads.reduce((sum, { intensity }) => sum + intensity[axis], 0));
  const [v, rz] = bent(t, length, [u[1], u[5], u[7], u[11]], EIz && qy / EIz);
  const [w, slope] = bent(t, length, [u[2], -u[4], u[8], -u[10]], EIy && qz / EIy);
  const [along, twist] = [0, 3].map((dof) => (1 - t) * u[dof] + t * u[dof + 6]);
  return [...toGlobal(axes, [along, v, w]), ...toGlobal(axes, [twist, -slope, rz])];
}
