// What one shell cell, or a small patch of them, must give exactly.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NO_SHELL_RIGIDITY, shellPresence } from '../../../core/elements/shell/rigidity';
import { CellShapes } from '../../../core/elements/shell/shell';
import { GLOBAL_AXES } from '../../../core/elements/unknowns';
import { combine, memberAxes, toGlobal } from '../../../core/model/geometry';
import { movedRigidly, rotationAbout, translationAlong } from '../../../core/structure/rigid-motion';
import { dice, seeds } from '../../models/random-frames';
import {
  ACROSS,
  dot,
  gathered,
  grid,
  IN_PLANE,
  largest,
  matrixOf,
  middle,
  ownValues,
  PATTERNS,
  R1,
  R2,
  R3,
  resultantsOf,
  rigidityOf,
  shellOn,
  solver,
  U1,
  U2,
  U3,
} from './shell-meshes';

const STIFFNESSES = ['f11', 'f22', 'f12', 'm11', 'm22', 'm12', 'v13', 'v23'];
const TURNED = memberAxes([0, 0, 0], [1, 2, 3], 25);
const RECTANGLE = [
  [0, 0, 0],
  [2, 0, 0],
  [2, 1, 0],
  [0, 1, 0],
];
const SKEWED = [
  [0, 0, 0],
  [2, 0.3, 0],
  [1.6, 1.4, 0],
  [0.2, 0.9, 0],
];
const placed = (point, origin = [3, -2, 5]) => combine(1, origin, 1, toGlobal(TURNED, point));

function expectNear(actual, expected, tolerance = 1e-10) {
  expect(actual).toHaveLength(expected.length);
  expect(largest(expected.map((value, i) => actual[i] - value))).toBeLessThanOrEqual(tolerance * largest(expected));
}

/** Convex cells of any shape, anywhere in space, with any modifiers. */
function forEachShell(check) {
  const property = fc.property(seeds, fc.boolean(), fc.boolean(), fc.boolean(), (seed, isTriangle, isLumped, bends) => {
    const { between } = dice(seed);
    const random = (length) => Float64Array.from({ length }, () => between(-1, 1));
    const axes = memberAxes([0, 0, 0], [...random(3)], between(0, 360));
    const corners = RECTANGLE.slice(isTriangle ? 1 : 0).map(([x, y]) =>
      toGlobal(axes, [x + between(-0.2, 0.2), y + between(-0.2, 0.2), 2]),
    );
    const rigidity = rigidityOf({
      thickness: 10 ** between(-2, 0),
      behaviour: bends ? 'shell' : 'membrane',
      modifiers: Object.fromEntries(STIFFNESSES.map((name) => [name, Math.max(0, between(-0.5, 2))])),
      model: { massMatrix: isLumped ? 'lumped' : 'consistent' },
    });
    check(shellOn(corners, rigidity, { axes }), (length = 6 * corners.length) => random(length));
  });
  fc.assert(property, { seed: 13, numRuns: 100 });
}

/** By elimination with the largest pivot first. What is left must be zero, so the matrix is semidefinite too. */
function zeroModes(rows) {
  const tolerance = 1e-12 * largest(rows.map((row, i) => row[i]));
  for (let rank = 0; ; rank++) {
    const at = rows.reduce((best, row, i) => (row[i] > rows[best][best] ? i : best), 0);
    const pivot = rows[at].slice();
    if (!(pivot[at] > tolerance)) {
      expect(largest(rows.map(largest))).toBeLessThanOrEqual(tolerance);
      return rows.length - rank;
    }
    rows.forEach((row, i) => row.forEach((_, j) => (row[j] -= (pivot[i] * pivot[j]) / pivot[at])));
  }
}

/** In global axes. */
function stiffnessRows(mesh) {
  const order = 6 * mesh.points.length;
  return Array.from({ length: order }, (_, dof) => {
    const unit = Float64Array.from({ length: order }, (_, i) => (i === dof ? 1 : 0));
    return gathered(mesh, (shell, forces) => {
      const u = ownValues(shell, unit);
      shell.fromGlobal(u, u);
      shell.forces(u, forces);
      shell.toGlobal(forces, forces);
    });
  });
}

describe('the contract of an element', () => {
  test('forces and inertia are the products with its symmetric matrices', () => {
    forEachShell((shell, random) => {
      const taut = shell.geometric({ n11: 1e5, n22: -3e4, n12: 2e4 });
      for (const [element, name, product] of [
        [shell, 'stiffness', 'forces'],
        [shell, 'mass', 'inertia'],
        [taut, 'stiffness', 'forces'],
      ]) {
        const u = random();
        const n = u.length;
        const matrix = matrixOf(element, name);
        const forces = new Float64Array(n).fill(NaN);
        const energy = element[product](u, forces);
        const errors = forces.map((force, i) => force - dot(u, matrix.subarray(n * i)));
        expect(largest(errors)).toBeLessThanOrEqual(1e-13 * largest(matrix));
        expect(matrix.every((value, at) => value === matrix[(at % n) * n + Math.floor(at / n)])).toBe(true);
        if (product === 'forces')
          expect(Math.abs(energy - dot(u, forces))).toBeLessThanOrEqual(1e-13 * largest(matrix));
      }
      expect(largest(matrixOf(taut, 'mass'))).toBe(0);
    });
  });

  test('toGlobal is the transpose of fromGlobal', () => {
    forEachShell((shell, random) => {
      const moved = random();
      const forces = random();
      const u = random();
      const global = random();
      shell.fromGlobal(moved, u);
      shell.toGlobal(forces, global);
      expect(dot(global, moved)).toBeCloseTo(dot(forces, u), 12);
    });
  });

  test('a rigid motion strains nothing', () => {
    forEachShell((shell, random) => {
      const strained = shell.forces(random(), random());
      for (const motion of [translationAlong(2), rotationAbout([0.3, -0.5, 0.8], [1, 2, 3])])
        expect(shell.forces(movedRigidly(shell, motion, random()), random())).toBeLessThanOrEqual(1e-24 * strained);
    });
  });

  test('membrane and plate are exactly apart, and its claim to be stiff throughout holds', () => {
    forEachShell((shell, random) => {
      const n = shell.motions.length;
      const k = matrixOf(shell, 'stiffness');
      const isCoupling = (at) => IN_PLANE.includes(at % 6) !== IN_PLANE.includes(Math.floor(at / n) % 6);
      expect(largest(k.filter((_, at) => isCoupling(at)))).toBe(0);
      if (shell.isStiffThroughout) expect(shell.motions.every((_, i) => k[i * n + i] > 0)).toBe(true);
      const out = new Float64Array(8).fill(NaN);
      shell.resultants(random(), out);
      expect(out.every(Number.isFinite)).toBe(true);
    });
  });
});

describe.each(PATTERNS)('a distorted patch of %s', (pattern) => {
  /** Moves the edge as `field` says, checks that the inside follows, and returns each cell's resultants. */
  function patch(rigidity, field, isHeld = ({ isOnEdge }) => isOnEdge, tolerance = 1e-10) {
    const mesh = grid(3, rigidity, { pattern, distortion: 0.24 });
    const exact = Float64Array.from(mesh.points.flatMap(({ at: [x, y] }) => field(x, y)));
    const unbalanced = gathered(mesh, (shell, forces) => shell.forces(ownValues(shell, exact), forces));
    const correction = solver(mesh, [...IN_PLANE, ...ACROSS], isHeld)(unbalanced);
    expect(largest(correction)).toBeLessThan(tolerance * largest(exact));
    return mesh.shells.map((shell) => resultantsOf(shell, exact));
  }
  const modifiers = { f11: 0.25, f22: 0.64, f12: 0.5, m11: 0.49, m22: 0.16, m12: 0.3, v13: 0.4, v23: 0.7 };
  const direct = 1000 / 0.91;
  const G = 1000 / 2.6;

  test('takes a constant membrane strain, with its drilling rotations free', () => {
    const field = (x, y) => [1 + 2 * x + 3 * y, 4 + 7 * x - 5 * y, 0, 0, 0, 2];
    const forces = [direct * (0.25 * 2 - 0.3 * 0.4 * 5), direct * (0.3 * 0.4 * 2 - 0.64 * 5), G * 0.5 * 10];
    for (const found of patch(rigidityOf({ modifiers }), field, ({ isOnEdge }, dof) => isOnEdge && dof !== R3))
      expectNear(found, [...forces.map((force) => 0.1 * force), 0, 0, 0, 0, 0]);
  });

  test.each([1e-3, 0.1, 1])('takes a constant curvature at a thickness of %f', (thickness) => {
    const field = (x, y) => [0, 0, x * x + 3 * x * y + 2 * y * y + x, 3 * x + 4 * y, -(2 * x + 3 * y + 1), 0];
    const moments = [direct * (0.49 * 2 + 0.3 * 0.28 * 4), direct * (0.3 * 0.28 * 2 + 0.16 * 4), G * 0.3 * 6];
    for (const found of patch(rigidityOf({ thickness, modifiers }), field))
      expectNear(found, [0, 0, 0, ...moments.map((moment) => (moment * thickness ** 3) / 12), 0, 0]);
  });

  test('takes a constant transverse shear, when too stiff to bend', () => {
    const rigidity = rigidityOf({ thickness: 1, modifiers: { ...modifiers, m11: 1e8, m22: 1e8, m12: 1e8 } });
    const found = patch(rigidity, (x, y) => [0, 0, 2 * x - 3 * y, 0, 0, 0], undefined, 1e-7);
    for (const forces of found) expectNear(forces.slice(6), [(5 / 6) * G * 0.4 * 2, (5 / 6) * G * 0.7 * -3], 1e-7);
  });

  test.each([0.01, 0.1, 1])('has six zero modes when free and turned in space, at a thickness of %f', (thickness) => {
    for (const n of [1, 2, 3]) {
      for (const distortion of [0, 0.24]) {
        const place = (s, t) => placed([s * (1 + distortion * t), t * (1 + 2 * distortion * s), 0]);
        const mesh = grid(n, rigidityOf({ thickness }), { pattern, distortion, place, axes: TURNED });
        expect(zeroModes(stiffnessRows(mesh))).toBe(6);
      }
    }
  });
});

test.each([0.01, 0.5])('a quadrilateral %f thick finds the shears of any linear moments', (thickness) => {
  const rigidity = rigidityOf({ thickness });
  const D = rigidity.bending.d11;
  // β = −∇(x³ + 2x²y − 4xy² + y³), whose Laplacian is −2x + 10y.
  const shears = [2 * D, -10 * D];
  const [g1, g2] = shears.map((shear) => shear / rigidity.shear13);
  const field = ([x, y]) => [
    0,
    0,
    x ** 3 + 2 * x * x * y - 4 * x * y * y + y ** 3 + g1 * x + g2 * y,
    2 * x * x - 8 * x * y + 3 * y * y,
    -(3 * x * x + 4 * x * y - 4 * y * y),
    0,
  ];
  for (const corners of [RECTANGLE, SKEWED]) {
    const shell = shellOn(corners, rigidity, { joints: [0, 1, 2, 3] });
    expectNear(resultantsOf(shell, corners.flatMap(field)).slice(6), shears);
  }
});

test('rectangles bend exactly in their plane', () => {
  const mesh = grid(2, rigidityOf(), { place: (s, t) => [10 * s, t - 0.5, 0] });
  const exact = mesh.points.flatMap(({ at: [x, y] }) => [-x * y, (x * x + 0.3 * y * y) / 2, 0, 0, 0, x]);
  const energy = mesh.shells.reduce(
    (sum, shell) => sum + shell.forces(ownValues(shell, exact), new Float64Array(24)),
    0,
  );
  expect(energy).toBeCloseTo((1000 * 0.1 * 10) / 12, 9);
  for (const shell of mesh.shells)
    expect(shell.stress(ownValues(shell, exact)).n11).toBeCloseTo(-100 * middle(shell)[1], 9);
});

describe('mass, pressure and geometric stiffness', () => {
  const AREA = 1.74;
  const uniform = (dof) => Float64Array.from({ length: 24 }, (_, i) => (i % 6 === dof ? 1 : 0));
  const totals = (forces) => [U1, U2, U3, R1, R2, R3].map((dof) => dot(uniform(dof), forces));

  test.each([
    ['shell', 1],
    ['membrane', 0],
  ])('of a %s act across it %i times', (behaviour, across) => {
    for (const massMatrix of ['consistent', 'lumped']) {
      const rigidity = rigidityOf({ behaviour, model: { massMatrix } });
      const shell = shellOn(
        SKEWED.map((point) => placed(point)),
        rigidity,
        { axes: TURNED },
      );
      const forces = new Float64Array(24);
      shell.addLoad({ kind: 'pressure', pressure: toGlobal(TURNED, [1, 2, 3]) }, forces);
      expectNear(totals(forces), [AREA, 2 * AREA, 3 * AREA * across, 0, 0, 0]);
      const inertia = new Float64Array(24);
      shell.inertia(
        inertia.map((_, i) => (1 + (i % 6)) / 0.2),
        inertia,
      );
      expectNear(inertia, forces);

      const taut = shell.geometric({ n11: 5, n22: -7, n12: 11 });
      for (const dof of [U1, U2, U3]) {
        const sloped = uniform(dof).map((unit, i) => unit * dot([2, 3, 0], SKEWED[Math.floor(i / 6)]));
        expect(taut.forces(sloped, forces)).toBeCloseTo((dof === U3 ? across : 1) * AREA * (20 - 63 + 132), 10);
      }
    }
  });

  test('a consistent mass has the moment of inertia of its area', () => {
    for (const [corners, expected] of [
      [RECTANGLE, 8 / 3],
      [RECTANGLE.slice(0, 3), 2],
    ]) {
      const u = Float64Array.from(corners.flatMap(([x]) => [0, 0, x, 0, -1, 0]));
      const forces = u.slice();
      shellOn(corners, rigidityOf()).inertia(u, forces);
      expect(dot(u, forces)).toBeCloseTo(0.2 * expected, 12);
    }
  });
});

describe('rigidity', () => {
  test('modifiers of the section and the area multiply, and those of mass and weight scale the density alone', () => {
    const { mass, weight, membrane } = rigidityOf({
      modifiers: { mass: 0.5, weight: 3, f11: 0.5 },
      area: { addedMass: 50, modifiers: { mass: 0.4, weight: 0.5, f11: 0.2 } },
      material: { density: 2500, nu: 0 },
      model: { units: { length: 'm', force: 'kN', mass: 'kg' } },
      sourcedMass: 25,
    });
    expectNear([mass, weight, membrane.d11, membrane.d22], [0.125, 0.375 * 9.80665, 10, 100]);
  });

  test('a material with G alone is the isotropic one', () => {
    expectNear(
      Object.values(rigidityOf({ material: { G: 400, nu: undefined } }).bending),
      Object.values(rigidityOf({ material: { nu: 0.25 } }).bending),
    );
  });

  test('only a shell in space bends, and a load-only floor has no stiffness', () => {
    const stiffDofs = (rigidity) => {
      const k = matrixOf(shellOn(SKEWED, rigidity), 'stiffness');
      return [U1, U2, U3, R1, R2, R3].filter((dof) => k[25 * dof] !== 0);
    };
    expect(stiffDofs(rigidityOf())).toHaveLength(6);
    expect(stiffDofs(rigidityOf({ behaviour: 'membrane' }))).toEqual(IN_PLANE);
    expect(stiffDofs(rigidityOf({ model: { kind: 'plane' } }))).toEqual(IN_PLANE);
    expect(stiffDofs(rigidityOf({ behaviour: 'none' }))).toEqual([]);
    expect(stiffDofs(NO_SHELL_RIGIDITY)).toEqual([]);
  });

  test('each stiffness that vanishes changes the presence', () => {
    const lacking = [...STIFFNESSES.slice(0, 6), 'mass'].map((name) => rigidityOf({ modifiers: { [name]: 0 } }));
    expect(new Set([rigidityOf(), ...lacking].map(shellPresence)).size).toBe(8);
    expect(shellPresence(NO_SHELL_RIGIDITY)).toBe(0);
  });

  test('a rotation that the modifiers leave without stiffness has exactly none, in any axes', () => {
    const corners = RECTANGLE.map((point) => placed(point));
    const k = matrixOf(shellOn(corners, rigidityOf({ modifiers: { m22: 0, m12: 0 } }), { axes: TURNED }), 'stiffness');
    expect(largest(k.filter((_, at) => at % 6 === R1))).toBe(0);
  });

  test('without f12, a rectangle gains the modes of shear and no others', () => {
    // Of its twelve DOFs in the plane, bars along its edges hold four and the drilling penalty four.
    const mesh = grid(1, rigidityOf({ modifiers: { f12: 0 } }));
    expect(zeroModes(stiffnessRows(mesh))).toBe(7);
  });
});

test('congruent cells share a shape, wherever they lie, and no others do', () => {
  const shapes = new CellShapes();
  const shape = shapes.of(GLOBAL_AXES, SKEWED);
  expect(shape.area).toBeCloseTo(1.74, 14);
  expect(
    shapes.of(
      TURNED,
      SKEWED.map((point) => placed(point, [300, 20, -100])),
    ),
  ).toBe(shape);
  for (const scale of [2, 1 + 1e-9])
    expect(
      shapes.of(
        GLOBAL_AXES,
        SKEWED.map((point) => point.map((x) => scale * x)),
      ),
    ).not.toBe(shape);
  expect(shapes.of(GLOBAL_AXES, SKEWED.slice(0, 3))).not.toBe(shape);
});
