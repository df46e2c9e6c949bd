// How a span moves between its ends when nothing loads it there. These shapes solve Timoshenko's equations, so by
// reciprocity the work that a load does through them gives its fixed-end forces exactly.
import type { Vector3 } from '../../model/geometry';
import type { Rigidity } from './rigidity';
import type { Span } from './spans';

/** Per bending plane: the deflection, the rotation, the slope that a unit rotation gives, and its rigidities. */
export const PLANES = [
  { deflection: 1, rotation: 5, slope: 1, EI: 'EIz', GA: 'GAy' },
  { deflection: 2, rotation: 4, slope: -1, EI: 'EIy', GA: 'GAz' },
] as const;
export type Plane = (typeof PLANES)[number];

/** φ = 12·EI / (GA·L²) */
export function shearRatio({ length }: Span, rigidity: Rigidity, { EI, GA }: Plane): number {
  return rigidity[GA] > 0 ? (12 * rigidity[EI]) / (rigidity[GA] * length * length) : 0;
}

/** The deflection from the chord, and the rotation from it, that a unit rotation of each end gives at a point. */
export type BendingShapes = Record<'startBow' | 'endBow' | 'startTurn' | 'endTurn', number>;

/** At a point of a span that is not uniform: its shares of the second end's ux and rx, and its shapes in each plane. */
export interface SpanShapes {
  readonly stretch: number;
  readonly twist: number;
  readonly bending: readonly BendingShapes[];
}

const shareOfEnd = (dof: number, t: number, shapes?: SpanShapes): number =>
  (dof === 0 ? shapes?.stretch : dof === 3 ? shapes?.twist : t) ?? t;

export function bendingShapes(span: Span, rigidity: Rigidity, plane: Plane, t: number): BendingShapes {
  const shear = shearRatio(span, rigidity, plane);
  const scale = span.kind === 'truss' ? 0 : 1 / (1 + shear);
  const r = 1 - t;
  return {
    startBow: scale * span.length * t * r * (r + shear / 2),
    endBow: -scale * span.length * t * r * (t + shear / 2),
    startTurn: scale * r * (1 - 3 * t + shear),
    endTurn: scale * t * (3 * t - 2 + shear),
  };
}

/** The six local displacements at t, from 0 to 1. */
export function interpolated(
  span: Span,
  rigidity: Rigidity,
  u: Float64Array,
  t: number,
  shapes?: SpanShapes,
): number[] {
  const local = [0, 0, 0, 0, 0, 0];
  for (let dof = 0; dof < 4; dof++) {
    const share = shareOfEnd(dof, t, shapes);
    local[dof] = (1 - share) * u[dof] + share * u[dof + 6];
  }
  for (const plane of PLANES) {
    const { deflection: v, rotation: r, slope } = plane;
    const { startBow, endBow, startTurn, endTurn } =
      shapes?.bending[PLANES.indexOf(plane)] ?? bendingShapes(span, rigidity, plane, t);
    const chord = (u[v + 6] - u[v]) / span.length;
    const start = slope * u[r] - chord;
    const end = slope * u[r + 6] - chord;
    local[v] += start * startBow + end * endBow;
    local[r] = slope * (chord + start * startTurn + end * endTurn);
  }
  return local;
}

/** The transpose: adds the end forces that do the same work as a force and a moment at t. */
export function addEquivalent(
  span: Span,
  rigidity: Rigidity,
  t: number,
  force: Vector3,
  moment: Vector3,
  forces: Float64Array,
  shapes?: SpanShapes,
): void {
  for (let dof = 0; dof < 4; dof++) {
    const amount = dof < 3 ? force[dof] : moment[0];
    const share = shareOfEnd(dof, t, shapes);
    forces[dof] += (1 - share) * amount;
    forces[dof + 6] += share * amount;
  }
  for (const plane of PLANES) {
    const { deflection: v, rotation: r, slope } = plane;
    const couple = slope * moment[r - 3];
    if (force[v] === 0 && couple === 0) continue;
    const { startBow, endBow, startTurn, endTurn } =
      shapes?.bending[PLANES.indexOf(plane)] ?? bendingShapes(span, rigidity, plane, t);
    const start = force[v] * startBow + couple * startTurn;
    const end = force[v] * endBow + couple * endTurn;
    const shear = (start + end - couple) / span.length;
    forces[v] += shear;
    forces[v + 6] -= shear;
    forces[r] += slope * start;
    forces[r + 6] += slope * end;
  }
}
