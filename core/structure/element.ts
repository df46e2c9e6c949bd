// The two-node frame element, for plane and space, in local axes. Its twelve DOFs are ux uy uz rx ry rz at each end.
// Stiffness is written in the natural deformations: stretch, twist, and each end's rotation from the chord.
// A rigid motion has none of these, so forces and energy keep their digits where K·u would cancel.
import type { Vector3 } from '../model/geometry';
import { NO_RIGIDITY, type Rigidity } from './rigidity';

export const ELEMENT_DOFS = 12;

export interface ElementShape {
  /** A rigid end zone has mass and load but no deformation. */
  readonly kind: 'beam' | 'truss' | 'rigid';
  readonly length: number;
}

/** Per bending plane: the deflection, the rotation, and the slope that a unit rotation gives. */
const PLANES = [
  { deflection: 1, rotation: 5, slope: 1 },
  { deflection: 2, rotation: 4, slope: -1 },
] as const;
type Plane = (typeof PLANES)[number];

/** End moments are near·own rotation + far·other rotation, from the chord. `tension` adds the geometric stiffness. */
function bending(
  { kind, length }: ElementShape,
  rigidity: Rigidity,
  plane: Plane,
  tension: number,
): { near: number; far: number } {
  if (kind !== 'beam') return { near: 0, far: 0 };
  const EI = plane.deflection === 1 ? rigidity.EIz : rigidity.EIy;
  const GA = plane.deflection === 1 ? rigidity.GAy : rigidity.GAz;
  const shear = GA > 0 ? (12 * EI) / (GA * length * length) : 0;
  const unit = EI / (length * (1 + shear));
  return { near: (4 + shear) * unit + (4 * tension * length) / 30, far: (2 - shear) * unit - (tension * length) / 30 };
}

const elastic = (element: ElementShape, rigidity: Rigidity): Rigidity =>
  element.kind === 'rigid' ? NO_RIGIDITY : rigidity;

function put(matrix: Float64Array, i: number, j: number, value: number): void {
  matrix[i * ELEMENT_DOFS + j] = matrix[j * ELEMENT_DOFS + i] = value;
}

/** The same DOF at both ends. */
function putPair(matrix: Float64Array, dof: number, own: number, other: number): void {
  put(matrix, dof, dof, own);
  put(matrix, dof + 6, dof + 6, own);
  put(matrix, dof, dof + 6, other);
}

/** Elastic plus geometric stiffness under an axial force, tension positive. */
export function elementStiffness(element: ElementShape, rigidity: Rigidity, tension: number, k: Float64Array): void {
  const L = element.length;
  const { EA, GJ } = elastic(element, rigidity);
  k.fill(0);
  putPair(k, 0, EA / L, -EA / L);
  putPair(k, 3, GJ / L, -GJ / L);
  for (const plane of PLANES) {
    const { deflection: v, rotation: r, slope } = plane;
    const { near, far } = bending(element, rigidity, plane, tension);
    const sway = (2 * (near + far)) / (L * L) + tension / L;
    const couple = (slope * (near + far)) / L;
    putPair(k, v, sway, -sway);
    putPair(k, r, near, far);
    put(k, v, r, couple);
    put(k, v, r + 6, couple);
    put(k, v + 6, r, -couple);
    put(k, v + 6, r + 6, -couple);
  }
}

export function elementMass(
  { kind, length: L }: ElementShape,
  rigidity: Rigidity,
  lumped: boolean,
  m: Float64Array,
): void {
  const total = rigidity.mass * L;
  m.fill(0);
  for (let dof = 0; dof < 3; dof++) putPair(m, dof, total / (lumped ? 2 : 3), lumped ? 0 : total / 6);
  if (lumped || kind === 'truss') return;
  putPair(m, 3, (rigidity.torsionalMass * L) / 3, (rigidity.torsionalMass * L) / 6);
  const unit = total / 420;
  for (const { deflection: v, rotation: r, slope } of PLANES) {
    putPair(m, v, 156 * unit, 54 * unit);
    putPair(m, r, 4 * L * L * unit, -3 * L * L * unit);
    put(m, v, r, 22 * L * slope * unit);
    put(m, v + 6, r + 6, -22 * L * slope * unit);
    put(m, v, r + 6, -13 * L * slope * unit);
    put(m, v + 6, r, 13 * L * slope * unit);
  }
}

/** Writes the end forces k·u, and returns uᵀ·k·u. */
export function elementForces(
  element: ElementShape,
  rigidity: Rigidity,
  tension: number,
  u: Float64Array,
  forces: Float64Array,
): number {
  const L = element.length;
  const { EA, GJ } = elastic(element, rigidity);
  const stretch = u[6] - u[0];
  const twist = u[9] - u[3];
  forces[0] = -(forces[6] = (EA / L) * stretch);
  forces[3] = -(forces[9] = (GJ / L) * twist);
  let energy = forces[6] * stretch + forces[9] * twist;
  for (const plane of PLANES) {
    const { deflection: v, rotation: r, slope } = plane;
    const { near, far } = bending(element, rigidity, plane, tension);
    const chord = (u[v + 6] - u[v]) / L;
    const start = slope * u[r] - chord;
    const end = slope * u[r + 6] - chord;
    const startMoment = near * start + far * end;
    const endMoment = far * start + near * end;
    forces[r] = slope * startMoment;
    forces[r + 6] = slope * endMoment;
    forces[v + 6] = -(forces[v] = (startMoment + endMoment) / L - tension * chord);
    energy += startMoment * start + endMoment * end + tension * L * chord * chord;
  }
  return energy;
}

/** The end loads that do the same work as a uniform load, given per length in local axes. */
export function elementLoad({ kind, length: L }: ElementShape, load: Vector3, forces: Float64Array): void {
  forces.fill(0);
  for (let dof = 0; dof < 3; dof++) forces[dof] = forces[dof + 6] = (load[dof] * L) / 2;
  if (kind === 'truss') return;
  for (const { deflection, rotation, slope } of PLANES)
    forces[rotation + 6] = -(forces[rotation] = (slope * load[deflection] * L * L) / 12);
}
