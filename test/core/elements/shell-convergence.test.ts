// Meshes of shell cells against closed forms and published values.
import { describe, expect, test } from 'vitest';
import {
  ACROSS,
  grid,
  IN_PLANE,
  leastEigenvalue,
  middle,
  navier,
  PATTERNS,
  pressed,
  pulled,
  R1,
  R2,
  R3,
  resultantsOf,
  rigidityOf,
  simplySupported,
  solver,
  U1,
  U2,
  U3,
} from './shell-meshes';

const inertia = (shell, x, forces) => shell.inertia(x, forces);
const buckling = (stress) => (shell, x, forces) => shell.geometric(stress).forces(x, forces);

function expectWithin(actual, expected, tolerance) {
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);
}

/** Halving the cells, from 8 × 8 to 16 × 16, leaves about a quarter of the error. */
function expectSecondOrder(valueAt, exact, tolerance) {
  const [coarse, fine] = [8, 16].map((n) => Math.abs(valueAt(n) / exact - 1));
  expect(fine).toBeLessThan(tolerance);
  expect(coarse / fine).toBeGreaterThan(3.3);
}

function plate(n, rigidity, options, isHeld = simplySupported) {
  const mesh = grid(n, rigidity, options);
  const solve = solver(mesh, ACROSS, isHeld);
  const u = solve(pressed(mesh, [0, 0, 1]));
  return { mesh, solve, u, deflection: u[6 * mesh.pointAt(0.5, 0.5) + U3] };
}

test("the series gives Timoshenko's values for a thin square plate", () => {
  const rigidity = rigidityOf({ thickness: 1e-4 });
  expectWithin(navier(rigidity, 0.5, 0.5).w * rigidity.bending.d11, 0.00406235, 1e-5);
  expectWithin(navier(rigidity, 0.5, 0.5).m11, -0.0479, 1e-3);
  expectWithin(navier(rigidity, 0, 0.5, 399).v13, 0.338, 3e-3);
});

describe.each(PATTERNS)('a square plate of %s', (pattern) => {
  const options = { pattern, distortion: pattern === 'mixed' ? 0.24 : 0 };

  test.each([1e-4, 0.2])('%f thick and simply supported converges in deflection and eigenvalue', (thickness) => {
    const rigidity = rigidityOf({ thickness });
    const { w, firstStiffness } = navier(rigidity, 0.5, 0.5);
    expectSecondOrder((n) => plate(n, rigidity, options).deflection, w, 0.004);
    for (const isLumped of [false, true]) {
      const eigenvalue = (n) => {
        const { mesh, solve } = plate(n, { ...rigidity, isLumped }, options);
        return leastEigenvalue(mesh, solve, inertia, 4);
      };
      expectSecondOrder(eigenvalue, firstStiffness / rigidity.mass, 0.011);
    }
  });

  test('clamped, with a span of 10,000 thicknesses, does not lock', () => {
    const rigidity = rigidityOf({ thickness: 1e-4 });
    const deflection = (n) => plate(n, rigidity, options, ({ isOnEdge }) => isOnEdge).deflection;
    expectSecondOrder(deflection, 0.00126532 / rigidity.bending.d11, 0.015);
  });

  test('buckles at 4π²·D/b² under one thrust, and at half that under two', () => {
    const rigidity = rigidityOf({ thickness: 1e-3 });
    const { mesh, solve } = plate(16, rigidity, options);
    const euler = Math.PI ** 2 * rigidity.bending.d11;
    expectWithin(leastEigenvalue(mesh, solve, buckling({ n11: 1, n22: 0, n12: 0 }), 6), 4 * euler, 0.005);
    expectWithin(leastEigenvalue(mesh, solve, buckling({ n11: 1, n22: 1, n12: 0 }), 6), 2 * euler, 0.005);
  });

  test.each([
    { m11: 0.25 },
    { m22: 0.25 },
    { m12: 0.1 },
    { m12: 0 },
    { v13: 0.3 },
    { v23: 0.3 },
    { v13: 0 },
    { v23: 0 },
    { v13: 0, v23: 0 },
  ])('with %o deflects as the orthotropic series says', (modifiers) => {
    const rigidity = rigidityOf({ thickness: 0.2, modifiers });
    expectWithin(plate(16, rigidity, options).deflection, navier(rigidity, 0.5, 0.5).w, 0.01);
  });
});

test.each([1e-3, 0.2])('rectangles %f thick give the moments and shears of the series', (thickness) => {
  const rigidity = rigidityOf({ thickness });
  const { mesh, u } = plate(16, rigidity);
  for (const shell of mesh.shells.filter((_, i) => i % 7 === 0)) {
    const { m11, m12, v13, v23 } = navier(rigidity, ...middle(shell));
    const found = resultantsOf(shell, u);
    // Within 2% of the largest moment, 0.0479, and 1% of the largest shear, 0.338.
    for (const error of [found[3] - m11, found[5] - m12]) expect(Math.abs(error)).toBeLessThan(0.02 * 0.0479);
    for (const error of [found[6] - v13, found[7] - v23]) expect(Math.abs(error)).toBeLessThan(0.01 * 0.338);
  }
});

describe.each([
  ['s', 'f11', 'm11', 'v13', U1, 0],
  ['t', 'f22', 'm22', 'v23', U2, 1],
])('a cantilever of rectangles along %s', (side, f, m, v, along, axis) => {
  const material = { nu: 0 };
  const tipOf = (rigidity, dofs, dof) => {
    const mesh = grid(2, rigidity);
    const u = solver(mesh, dofs, (point) => point[side] === 0)(pulled(mesh, side, dof, 1));
    return { tip: u[6 * mesh.pointAt(1, 1) + dof], atRoot: resultantsOf(mesh.shells[0], u) };
  };

  test(`stretches as a bar with ${f}`, () => {
    const { tip, atRoot } = tipOf(rigidityOf({ material, modifiers: { [f]: 0.35 } }), IN_PLANE, along);
    expectWithin(tip, 1 / (100 * 0.35), 1e-12);
    expectWithin(atRoot[axis], 1, 1e-12);
  });

  test.each([0.4, 0])(`bends as a Timoshenko beam with ${m}, and ${v} = %f`, (factor) => {
    const rigidity = rigidityOf({ thickness: 0.5, material, modifiers: { [m]: 0.35, [v]: factor } });
    const { tip, atRoot } = tipOf(rigidity, [U3, R1, R2], U3);
    expectWithin(tip, 4 / (125 * 0.35) + (factor && 1.2 / (250 * factor)), 1e-11);
    expectWithin(atRoot[3 + axis], 0.75, 1e-11);
    expectWithin(atRoot[6 + axis], 1, 1e-11);
  });
});

describe("Cook's membrane", () => {
  function deflection(n, pattern) {
    const rigidity = rigidityOf({ thickness: 1, material: { E: 1, nu: 1 / 3 } });
    const mesh = grid(n, rigidity, { pattern, place: (s, t) => [48 * s, 44 * s + t * (44 - 28 * s), 0] });
    const u = solver(mesh, IN_PLANE, ({ s }, dof) => s === 0 && dof !== R3)(pulled(mesh, 's', U2, 1));
    return u[6 * mesh.pointAt(1, 0.5) + U2];
  }

  test('of quadrilaterals is near 23.96 on coarse meshes', () => {
    expectWithin(deflection(4, 'quadrilaterals'), 23.96, 0.04);
    expectSecondOrder((n) => deflection(n, 'quadrilaterals'), 23.96, 0.004);
  });

  test('of triangles comes to it slowly', () => {
    expectSecondOrder((n) => deflection(2 * n, 'triangles'), 23.96, 0.03);
  });
});

test.each(PATTERNS)('a membrane of %s converges to the eigenvalue of a bar', (pattern) => {
  const eigenvalue = (n) => {
    const mesh = grid(n, rigidityOf({ material: { nu: 0 } }), { pattern });
    const solve = solver(mesh, IN_PLANE, ({ s }, dof) => dof === U2 || (dof === U1 && s === 0));
    return leastEigenvalue(mesh, solve, inertia, 8);
  };
  expectSecondOrder(eigenvalue, ((Math.PI / 2) ** 2 * 1000) / 2, 0.001);
});
