// Small meshes of shell cells in the x–y plane, with a banded solver of their own.
import { shellRigidity } from '../../../core/elements/shell/rigidity';
import { CellShapes, Shell } from '../../../core/elements/shell/shell';
import { GLOBAL_AXES } from '../../../core/elements/unknowns';
import { modelSchema } from '../../../core/model/schema';
import { dice } from '../../models/random-frames';

export const U1 = 0;
export const U2 = 1;
export const U3 = 2;
export const R1 = 3;
export const R2 = 4;
export const R3 = 5;
export const IN_PLANE = [U1, U2, R3];
export const ACROSS = [U3, R1, R2];
export const PATTERNS = ['quadrilaterals', 'triangles', 'mixed'];

const BLANK = modelSchema.parse({ kind: 'space', units: { length: 'm', force: 'N' }, nodes: [] });

export function rigidityOf({ thickness = 0.1, behaviour, modifiers, material, area, model, sourcedMass } = {}) {
  return shellRigidity(
    { ...BLANK, ...model },
    { id: 'a', nodes: [], section: 's', material: 'm', ...area },
    { id: 's', thickness, behaviour, modifiers },
    { id: 'm', E: 1000, nu: 0.3, density: 2, ...material },
    sourcedMass,
  );
}

export function shellOn(corners, rigidity, { axes = GLOBAL_AXES, joints = [], shapes = new CellShapes() } = {}) {
  const motions = Array.from({ length: 6 * corners.length }, (_, i) => i + 1);
  return new Shell({ axes, corners, joints, motions, shape: shapes.of(axes, corners) }, rigidity);
}

/** The unit square in n × n, with its inner points shaken by `distortion` of a cell, and then mapped by `place`. */
export function grid(
  n,
  rigidity,
  { pattern = 'quadrilaterals', distortion = 0, place = (s, t) => [s, t, 0], axes } = {},
) {
  const { between } = dice(n);
  const shapes = new CellShapes();
  const points = [];
  const shells = [];
  for (let j = 0; j <= n; j++) {
    for (let i = 0; i <= n; i++) {
      const isOnEdge = i % n === 0 || j % n === 0;
      const shake = () => (isOnEdge || (2 * i === n && 2 * j === n) ? 0 : distortion * between(-1, 1));
      const s = (i + shake()) / n;
      const t = (j + shake()) / n;
      points.push({ s, t, isOnEdge, at: place(s, t) });
    }
  }
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      const a = j * (n + 1) + i;
      const b = a + 1;
      const c = a + n + 2;
      const d = a + n + 1;
      const isWhole = pattern === 'quadrilaterals' || (pattern === 'mixed' && (i + j) % 2 === 0);
      for (const joints of isWhole
        ? [[a, b, c, d]]
        : [
            [a, b, c],
            [c, d, a],
          ])
        shells.push(
          shellOn(
            joints.map((joint) => points[joint].at),
            rigidity,
            { axes, joints, shapes },
          ),
        );
    }
  }
  return { n, points, shells, pointAt: (s, t) => Math.round(t * n * (n + 1) + s * n) };
}

export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
export const largest = (values) => Math.max(...Array.from(values, Math.abs));
const dofsOf = ({ joints }) => joints.flatMap((joint) => [0, 1, 2, 3, 4, 5].map((dof) => 6 * joint + dof));
export const ownValues = (shell, u) => Float64Array.from(dofsOf(shell), (dof) => u[dof]);

export function matrixOf(element, name) {
  const matrix = new Float64Array(element.motions.length ** 2).fill(NaN);
  element[name](matrix);
  return matrix;
}

export function resultantsOf(shell, u) {
  const out = new Float64Array(8).fill(NaN);
  shell.resultants(ownValues(shell, u), out);
  return Array.from(out);
}

export const middle = ({ corners }) =>
  [0, 1].map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length);

/** The sum of the forces that `write` gives for each cell. */
export function gathered({ points, shells }, write) {
  const total = new Float64Array(6 * points.length);
  for (const shell of shells) {
    const forces = new Float64Array(shell.motions.length);
    write(shell, forces);
    dofsOf(shell).forEach((dof, i) => (total[dof] += forces[i]));
  }
  return total;
}

export const pressed = (mesh, pressure) =>
  gathered(mesh, (shell, forces) => shell.addLoad({ kind: 'pressure', pressure }, forces));

/** A total force spread evenly along the edge where `side` ('s' or 't') is 1. */
export function pulled({ n, points }, side, dof, force) {
  const loads = new Float64Array(6 * points.length);
  points.forEach((point, i) => {
    if (point[side] === 1) loads[6 * i + dof] = force / n / (point[side === 's' ? 't' : 's'] % 1 === 0 ? 2 : 1);
  });
  return loads;
}

/** Factors the stiffness of those `dofs` that are not held, and returns the solution for any loads. */
export function solver({ n, points, shells }, dofs, isHeld) {
  const free = points.flatMap((point, i) => dofs.filter((dof) => !isHeld(point, dof)).map((dof) => 6 * i + dof));
  const equation = new Map(free.map((dof, i) => [dof, i]));
  const band = dofs.length * (n + 3);
  const lower = new Float64Array((free.length + 1) * (band + 1));
  const at = (i, j) => (i + 1) * band + j;
  for (const shell of shells) {
    const k = matrixOf(shell, 'stiffness');
    const own = dofsOf(shell).map((dof) => equation.get(dof));
    own.forEach((i, a) => own.forEach((j, b) => j <= i && (lower[at(i, j)] += k[a * own.length + b])));
  }
  for (let i = 0; i < free.length; i++) {
    const first = Math.max(0, i - band);
    for (let j = first; j <= i; j++) {
      let sum = lower[at(i, j)];
      for (let k = first; k < j; k++) sum -= lower[at(i, k)] * lower[at(j, k)];
      lower[at(i, j)] = j < i ? sum / lower[at(j, j)] : Math.sqrt(sum);
    }
  }
  return (loads) => {
    const x = Float64Array.from(free, (dof) => loads[dof]);
    for (let i = 0; i < x.length; i++) {
      for (let j = Math.max(0, i - band); j < i; j++) x[i] -= lower[at(i, j)] * x[j];
      x[i] /= lower[at(i, i)];
    }
    const u = new Float64Array(loads.length);
    for (let i = x.length - 1; i >= 0; i--) {
      u[free[i]] = x[i] /= lower[at(i, i)];
      for (let j = Math.max(0, i - band); j < i; j++) x[j] -= lower[at(i, j)] * x[i];
    }
    return u;
  };
}

/** The least λ of K·x = λ·B·x by inverse iteration, where `product` writes a cell's share of B·x. */
export function leastEigenvalue(mesh, solve, product, iterations = 12) {
  const times = (x) => gathered(mesh, (shell, forces) => product(shell, ownValues(shell, x), forces));
  let loads = pressed(mesh, [1, 1, 1]);
  let eigenvalue = NaN;
  for (let i = 0; i < iterations; i++) {
    const x = solve(loads);
    const next = times(x);
    eigenvalue = dot(x, loads) / dot(x, next);
    loads = next.map((value) => value * eigenvalue);
  }
  return eigenvalue;
}

/** Hard simple supports: each edge is held across the plate, and against tilting along itself. */
export const simplySupported = ({ s, t, isOnEdge }, dof) =>
  dof === U3 ? isOnEdge : dof === R1 ? s % 1 === 0 : t % 1 === 0;

/** Navier's series for a unit square on those supports under a unit pressure, with shear deformation. */
export function navier({ bending: { d11, d22, d12, d33 }, shear13, shear23 }, x, y, last = 99) {
  const [c1, c2] = [shear13, shear23].map((stiffness) => (stiffness ? 1 / stiffness : 0));
  const sum = { w: 0, m11: 0, m12: 0, v13: 0, v23: 0, firstStiffness: 0 };
  for (let m = 1; m <= last; m += 2) {
    for (let n = 1; n <= last; n += 2) {
      const a = m * Math.PI;
      const b = n * Math.PI;
      // The slopes p less the shear strains give the shears v = H·p, and p + C·v = (a, b) for a unit deflection.
      const h11 = d11 * a * a + d33 * b * b;
      const h22 = d22 * b * b + d33 * a * a;
      const h12 = (d12 + d33) * a * b;
      const determinant = (1 + c1 * h11) * (1 + c2 * h22) - c1 * c2 * h12 * h12;
      const p1 = (a * (1 + c2 * h22) - b * c1 * h12) / determinant;
      const p2 = (b * (1 + c1 * h11) - a * c2 * h12) / determinant;
      const v1 = h11 * p1 + h12 * p2;
      const v2 = h12 * p1 + h22 * p2;
      const w = 16 / (a * b) / (a * v1 + b * v2);
      sum.firstStiffness ||= a * v1 + b * v2;
      sum.w += w * Math.sin(a * x) * Math.sin(b * y);
      sum.m11 -= w * (d11 * a * p1 + d12 * b * p2) * Math.sin(a * x) * Math.sin(b * y);
      sum.m12 += w * d33 * (b * p1 + a * p2) * Math.cos(a * x) * Math.cos(b * y);
      sum.v13 += w * v1 * Math.cos(a * x) * Math.sin(b * y);
      sum.v23 += w * v2 * Math.sin(a * x) * Math.cos(b * y);
    }
  }
  return sum;
}
