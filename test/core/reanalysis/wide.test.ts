import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FollowedStudy } from '../../../core/design/followed-study';
import { applySetting } from '../../../core/editing/edits/setting';
import { withScratch } from '../../../core/kernels/memory';
import { Matrix } from '../../../core/linalg/matrix';
import { innerProduct, product } from '../../../core/linalg/products';
import { parseModel } from '../../../core/model/parse';
import { withBraces } from '../../../core/parameters/variation';
import { Baseline } from '../../../core/reanalysis/baseline';
import { solveAfresh } from '../../../core/reanalysis/solution';
import { building } from '../../models/buildings';

const named = (model, pattern) => model.members.map(({ id }) => id).filter((id) => pattern.test(id));
const depth = (model, pattern) => ({ property: 'depth', vary: named(model, pattern) });

/** Square in plan, so its modes come in pairs. */
const SYMMETRIC = building(4, 1, 1);
const LOW = depth(SYMMETRIC, /^c[12]-/);

/** Plane frames that stand apart and differ by parts in a thousand, or not at all. Those of frame k are named `k id`. */
function cluster(frames, spread) {
  const one = building(3, 1);
  const copies = (list, fields, change = () => ({})) =>
    Array.from({ length: frames }, (_, k) =>
      list.map((entry) => ({
        ...entry,
        ...Object.fromEntries(fields.map((field) => [field, `${k} ${entry[field]}`])),
        ...change(entry, k),
      })),
    ).flat();
  return parseModel({
    ...one,
    groups: [],
    nodes: copies(one.nodes, ['id'], ({ x }, k) => ({ x: x * (1 + spread * k) + 20 * k })),
    members: copies(one.members, ['id', 'from', 'to']),
    supports: copies(one.supports, ['node']),
  });
}

function inStudy(model, parameters, { count = 6, store = undefined, ...request }, work) {
  return withScratch((scratch) => {
    const baseline = new Baseline(scratch, withBraces(model, parameters), count, store);
    const usual = { method: 'wide', alphas: parameters.map(() => [0]), expectedSteps: 100, withShapes: true };
    return work(new FollowedStudy(scratch, baseline, { ...usual, parameters, tolerance: 1e-6, ...request }), scratch);
  });
}

/** Holds each step to its own bound against a dense solve. Returns the share that the wide method gave without an anchor. */
function checkSteps(study, settings) {
  const { assembly, count } = study.baseline;
  const anchors = () => study.wide.sizes.reduce((sum, { anchors }) => sum + anchors, 0);
  let unaided = 0;
  for (const setting of settings) {
    const before = anchors();
    const step = study.stepAt(setting, false);
    const dense = withScratch((scratch) => solveAfresh(scratch, assembly, study.changesAt(setting), count, 'full'));
    expect(step.accountedFor).toBe(true);
    expect(step.eigenvalues).toHaveLength(dense.eigenvalues.length);
    if (step.method !== 'wide') continue;
    expect(step.errorBound).toBeLessThanOrEqual(study.request.tolerance ?? 1e-9);
    dense.eigenvalues.forEach((value, j) =>
      expect(Math.abs(step.eigenvalues[j] / value - 1)).toBeLessThanOrEqual(step.errorBound + dense.errorBound),
    );
    if (anchors() === before) unaided++;
  }
  return unaided / settings.length;
}

/** Evenly in ln(1 + α), and never at the same place for two offsets. */
const spread = (from, to, count, offset = 0) =>
  Array.from({ length: count }, (_, i) => (1 + from) * ((1 + to) / (1 + from)) ** ((i + offset) / count) - 1);
const singly = (alphas) => alphas.map((alpha) => [alpha]);

function checkRange(model, parameter, [from, to], request = {}, offset = 0.37) {
  inStudy(model, [parameter], { alphas: [[...spread(from, to, 23), to]], ...request }, (study) =>
    expect(checkSteps(study, singly(spread(from, to, 10, offset)))).toBeGreaterThanOrEqual(0.7),
  );
}

describe('the bound and the count hold against dense solves', () => {
  const tolerance = fc.constantFrom(1e-2, 1e-4, 1e-6, undefined);
  const offset = fc.double({ min: 0.05, max: 0.95, noNaN: true });

  test('on symmetric buildings', () => {
    const change = fc.tuple(fc.constantFrom('depth', 'width', 'E'), fc.constantFrom(/^c[12]-/, /^b/, /^c\d-0-0/, /./));
    fc.assert(
      fc.property(
        change,
        fc.integer({ min: 1, max: 9 }),
        fc.boolean(),
        tolerance,
        offset,
        ([property, pattern], count, shearDeformation, tolerance, offset) => {
          const model = { ...building(5, 1, 1), shearDeformation };
          checkRange(model, { property, vary: named(model, pattern) }, [-0.5, 1], { count, tolerance }, offset);
        },
      ),
      { seed: 15, numRuns: 8 },
    );
  });

  test('on clusters, whose modes cross', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(0, 1e-6, 1e-3),
        fc.integer({ min: 2, max: 9 }),
        tolerance,
        offset,
        (apart, count, tolerance, offset) => {
          const model = cluster(7, apart);
          checkRange(model, depth(model, /^[012] c/), [-0.6, 1], { count, tolerance }, offset);
        },
      ),
      { seed: 16, numRuns: 5 },
    );
  });

  test('near α = −1, and at it', () => {
    fc.assert(
      fc.property(fc.constantFrom(/^c\d-0-0/, /^b/), offset, (pattern, offset) =>
        checkRange(SYMMETRIC, depth(SYMMETRIC, pattern), [-0.99, -0.8], { count: 3 }, offset),
      ),
      { seed: 17, numRuns: 2 },
    );
    inStudy(SYMMETRIC, [depth(SYMMETRIC, /^c\d-0-0/)], {}, (study) => checkSteps(study, [[-1], [-0.9999]]));
  });

  test('where a mode from outside the basis drops among the lowest', () => {
    // The last frame is so stiff that the basis has nothing of it, and nothing couples it to the others.
    const frames = cluster(6, 1e-3);
    const modulus = { property: 'E', vary: named(frames, /^5 /) };
    const model = applySetting(frames, [modulus], [99]);
    const parameters = [modulus, { property: 'addedMass', vary: modulus.vary, per: 1e4 }];
    inStudy(model, parameters, { count: 3, planned: [[-0.1, 0.01]] }, (study, scratch) => {
      const heavy = [-0.5, 9];
      const missed = study.wide.solveSoFar(scratch, [-0.88, 5]);
      const dense = solveAfresh(scratch, study.baseline.assembly, study.changesAt([-0.88, 5]), 3, 'full');
      expect(dense.eigenvalues[0]).toBeLessThan(0.99 * missed.eigenvalues[0]);
      expect(missed).toMatchObject({ accountedFor: false, isProvisional: true });
      const path = spread(0.01, 99, 30).map((alpha) => [heavy[0], alpha]);
      expect(checkSteps(study, path)).toBeGreaterThan(0.5);
    });
  });

  test('under P-delta', () => {
    const loadCases = [{ id: 'dead', selfWeight: 12 }];
    checkRange(parseModel({ ...SYMMETRIC, loadCases, pDelta: 'dead' }), LOW, [-0.3, 1]);
  });

  test('with fewer modes than are asked for', () => {
    const light = { ...SYMMETRIC, materials: SYMMETRIC.materials.map((material) => ({ ...material, density: 0 })) };
    const masses = [{ node: SYMMETRIC.nodes.at(-1).id, ux: 1e5, uy: 1e5 }];
    checkRange(parseModel({ ...light, masses }), LOW, [-0.5, 1]);
  });

  test('for several sliders, candidate sections among them', () => {
    const parameters = [
      LOW,
      depth(SYMMETRIC, /^b/),
      { property: 'section', vary: named(SYMMETRIC, /^c4/), candidates: ['beam'] },
    ];
    const along = spread(-0.3, 0.5, 10);
    const settings = [0, 1].flatMap((pick) => [
      ...along.map((alpha) => [alpha, 0.2, pick]),
      ...along.map((alpha) => [0.1, alpha, pick]),
    ]);
    inStudy(SYMMETRIC, parameters, { count: 3 }, (study) => expect(checkSteps(study, settings)).toBeGreaterThan(0.6));
  });
});

test('mass ratios, shapes and following are those of a fresh solve', () => {
  const model = building(4, 2, 1);
  const parameter = depth(model, /^c\d-0-/);
  const solved = (method) =>
    inStudy(model, [parameter], { method, tolerance: undefined, alphas: [spread(-0.5, 1, 20)] }, (study, scratch) => {
      const solution = study.solveAt(scratch, [0.437]);
      const detail = solution.detail();
      expect(solution.method).toBe(method);
      return { modes: detail.modes, shape: [...detail.shape(1)], followed: study.follow(detail) };
    });
  const wide = solved('wide');
  const fresh = solved('fresh');
  wide.modes.forEach(({ massRatio }, j) => {
    for (const axis of ['x', 'y', 'z', 'rz']) expect(massRatio[axis]).toBeCloseTo(fresh.modes[j].massRatio[axis], 5);
    expect(wide.followed[j].mode).toBe(fresh.followed[j].mode);
  });
  wide.shape.forEach((value, i) => expect(value).toBeCloseTo(fresh.shape[i], 7));
});

test('a slider moves at once, and its steps are proven when another process has stored the basis', () => {
  const entries = new Map();
  const store = {
    key: (parts) => parts.map(String).join('|'),
    load: (key) => entries.get(key),
    save: (key, arrays) =>
      entries.set(key, Object.fromEntries(Object.entries(arrays).map(([name, array]) => [name, array.slice()]))),
  };
  inStudy(SYMMETRIC, [LOW], { isLive: true, store }, (ticking, scratch) => {
    const first = ticking.solveAtOnce(scratch, [0.3]);
    expect(first).toMatchObject({ isProvisional: true, accountedFor: false });
    expect(first.detail().modes).toHaveLength(6);
    expect(ticking.wide.sizes).toEqual([]);
    const proven = inStudy(SYMMETRIC, [LOW], { isLive: true, store }, (other) => other.step(0.3));
    const second = ticking.solveAtOnce(scratch, [0.3]);
    expect(second).toMatchObject({ eigenvalues: proven.eigenvalues, accountedFor: true, method: 'wide' });
    first.eigenvalues.forEach((value, j) => expect(value).toBeGreaterThan(proven.eigenvalues[j]));
    // A basis from the cache can grow.
    expect(checkSteps(ticking, singly([-0.5, 1, -0.49, 0.99]))).toBeGreaterThanOrEqual(0.5);
  });
});

test('static shapes join the basis', () => {
  const loads = (arena, { structure: { size } }) =>
    Matrix.of(
      arena,
      size,
      1,
      Array.from({ length: size }, (_, i) => Math.sin(i)),
    );
  inStudy(
    SYMMETRIC,
    [LOW],
    { count: 2, alphas: [spread(-0.5, 1, 20)], statics: { name: 'sine', loads } },
    (study, scratch) => {
      const { basis, deflect } = study.solveAt(scratch, [0.21]).detail().projected;
      const modified = study.baseline.assembly.modified(scratch, study.changesAt([0.21]));
      const found = product(scratch, basis, deflect(innerProduct(scratch, basis, loads(scratch, modified))));
      const exact = modified.stabilised().factor.solve(loads(scratch, modified));
      expect(found.addScaled(-1, exact).columnNorm(0) / exact.columnNorm(0)).toBeLessThan(1e-3);
    },
  );
});

test('auto takes the paper’s method for a column, the wide one for a long sweep of a group, and a fresh solve for a short one', () => {
  const model = building(10, 2, 2);
  const methodFor = (pattern, expectedSteps) =>
    inStudy(model, [depth(model, pattern)], { method: 'auto', count: 12, expectedSteps }, ({ method }) => method);
  expect(['rational', 'dense']).toContain(methodFor(/^c3-1-1/, 100));
  expect(methodFor(/^c/, 100)).toBe('wide');
  expect(methodFor(/^c/, 3)).toBe('fresh');
});
