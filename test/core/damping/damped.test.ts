import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { worded } from '../../../core/presentation/message';
import { SolverSession } from '../../../main/analyses/session';
import { building } from '../../models/buildings';

const session = new SolverSession({ cache: false });
const damped = (model, count) => session.run('damped', { model, count });
const example = (name) => JSON.parse(readFileSync(`examples/${name}.json`, 'utf8'));
const withC = (model, ids, c) => ({
  ...model,
  links: model.links.map((link) => (ids.includes(link.id) ? { ...link, c } : link)),
});
const gap = (a, b) => Math.hypot(a.re - b.re, a.im - b.im) / Math.hypot(b.re, b.im);

/** The slow equivalent: every root of the whole frame's exported K, C and M. */
function wholeFrame(model) {
  const { files, dofs } = session.run('exportMatrices', { model });
  const matrices = ['K.mtx', 'C.mtx', 'M.mtx'].map((name) => ({ name, content: files[name] }));
  return session.run('polyeig', { matrices, count: 2 * dofs }).eigenvalues;
}

/** Masses along x, given as {id: mass}. */
const chain = (masses, links, damping?) => ({
  kind: 'plane',
  units: { length: 'm', force: 'N' },
  nodes: Object.keys(masses).map((id, x) => ({ id, x })),
  masses: Object.entries(masses).flatMap(([node, ux]) => (ux ? [{ node, ux }] : [])),
  links: links.map((link, k) => ({ id: `link${k}`, dof: 'ux', ...link })),
  damping,
});

describe('damped modes', () => {
  test('one mass: under, at and over critical damping', () => {
    const oscillator = (c) => damped(chain({ a: 1 }, [{ from: 'a', k: 25, c }]), 1);
    expect(gap(oscillator(6).modes[0], { re: -3, im: 4 })).toBeLessThan(1e-14);
    expect(oscillator(6).modes[0]).toMatchObject({
      dampingRatio: expect.closeTo(0.6, 14),
      frequency: expect.closeTo(5 / (2 * Math.PI), 14),
    });
    expect(oscillator(10)).toMatchObject({ modes: [], overdamped: [expect.closeTo(-5, 6), expect.closeTo(-5, 6)] });
    expect(oscillator(26)).toMatchObject({ modes: [], overdamped: [expect.closeTo(-1, 13), expect.closeTo(-25, 12)] });
    expect(oscillator(26).warnings.map(worded)).toEqual(['No mode oscillates: every root is real.']);
  });

  test('proportional damping is solved in closed form', () => {
    const { modes, method } = damped(
      { ...building(6, 2), damping: { type: 'rayleigh', ratio: 0.03, modes: [1, 4] } },
      5,
    );
    expect(method).toBe('closed-form');
    expect([modes[0].dampingRatio, modes[3].dampingRatio]).toEqual([
      expect.closeTo(0.03, 13),
      expect.closeTo(0.03, 13),
    ]);
  });

  test('a Maxwell damper, whose middle node has no mass, adds one real root', () => {
    // (μ² + 2)(3 + μ) + 3μ = μ³ + 3μ² + 5μ + 6 = (μ + 2)(μ² + μ + 3)
    const { modes, overdamped } = damped(
      chain({ a: 1, b: 0 }, [
        { from: 'a', k: 2 },
        { from: 'a', to: 'b', k: 3 },
        { from: 'b', c: 1 },
      ]),
      3,
    );
    expect(modes.map((mode) => gap(mode, { re: -0.5, im: Math.sqrt(11) / 2 }))).toEqual([expect.closeTo(0, 13)]);
    expect(overdamped).toEqual([expect.closeTo(-2, 13)]);
  });

  test('a free body has exact zeros: two, or one and a decay', () => {
    const links = [{ from: 'a', to: 'b', k: 12.5, c: 3 }];
    const [free, dragged] = [undefined, { type: 'rayleigh', a0: 2 }].map((damping) =>
      damped(chain({ a: 1, b: 1 }, links, damping), 2),
    );
    expect(free.overdamped).toEqual([0, 0]);
    expect(gap(free.modes[0], { re: -3, im: 4 })).toBeLessThan(1e-12);
    expect(dragged.overdamped).toEqual([0, expect.closeTo(-2, 10)]);
    expect(gap(dragged.modes[0], { re: -4, im: 3 })).toBeLessThan(1e-12);
  });

  test('a dashpot on something with neither stiffness nor mass is named', () => {
    const spring = { from: 'a', k: 1 };
    expect(damped(chain({ a: 1, b: 0 }, [spring, { from: 'a', to: 'b', c: 1 }]), 1).warnings.map(worded)).toEqual([
      expect.stringMatching(/"link1".*taken as fixed/),
    ]);
    const floating = [spring, { from: 'a', to: 'b', c: 1 }, { from: 'b', to: 'c', k: 1 }, { from: 'c', c: 1 }];
    expect(() => damped(chain({ a: 1, b: 0, c: 0 }, floating), 1)).toThrow(
      /Dashpot "link1".*neither stiffness nor mass/,
    );
  });

  test('agree with the whole frame, for any dashpots, mass matrix and damping', () => {
    const assembly = building(5, 2);
    const node = fc.constantFrom(...assembly.nodes.slice(3).map(({ id }) => id));
    const dashpot = fc.record({
      from: node,
      to: fc.option(node, { nil: undefined, freq: 3 }),
      dof: fc.constantFrom('ux', 'uz', 'ry'),
      power: fc.integer({ min: 4, max: 8 }),
    });
    const dampings = fc.constantFrom(
      undefined,
      { type: 'rayleigh', ratio: 0.02, modes: [1, 3] },
      { type: 'modal', ratio: 0.05 },
      { type: 'caughey', ratios: [0.02, 0.03] },
    );
    const property = fc.property(
      fc.array(dashpot, { maxLength: 6 }),
      dampings,
      fc.constantFrom('lumped', 'consistent'),
      (dashpots, damping, massMatrix) => {
        const links = dashpots
          .filter(({ from, to }) => from !== to)
          .map(({ power, ...link }, k) => ({ ...link, id: `d${k}`, c: 10 ** power }));
        const model = { ...assembly, links, damping, massMatrix };
        const { modes, overdamped } = damped(model, 6);
        const roots = wholeFrame(model);
        const exact = roots.filter(({ re, im }) => im > 1e-6 * Math.abs(re));
        expect(modes.map((mode, j) => gap(mode, exact[j]))).toEqual(Array(6).fill(expect.closeTo(0, 8)));
        const real = roots.filter(({ re, im }) => im === 0 && -re < Math.hypot(exact[5].re, exact[5].im));
        expect(overdamped.map((root, j) => root / real[j].re)).toEqual(real.map(() => expect.closeTo(1, 6)));
      },
    );
    fc.assert(property, { seed: 6, numRuns: 25 });
  });

  test('a symmetric building with a dashpot on every column keeps its repeated modes', () => {
    const assembly = building(4, 2, 2);
    const columns = assembly.members.filter(({ section }) => section === 'column');
    const links = columns.flatMap(({ id, from, to }) =>
      ['ux', 'uy'].map((dof) => ({ id: `${id}${dof}`, from, to, dof, c: 2e5 })),
    );
    const model = { ...assembly, links };
    const exact = wholeFrame(model).filter(({ im }) => im > 0);
    expect(gap(exact[0], exact[1])).toBeLessThan(1e-9);
    expect(damped(model, 6).modes.map((mode, j) => gap(mode, exact[j]))).toEqual(Array(6).fill(expect.closeTo(0, 8)));
  });

  test('a strong dashpot in every storey, whose crowd of real roots fills the basis', () => {
    const ids = Array.from({ length: 120 }, (_, i) => `f${i}`);
    const model = chain(
      Object.fromEntries(ids.map((id) => [id, 1e3])),
      ids.map((from, i) => ({ from, to: ids[i - 1], k: 1e6, c: 1e5 * (1 + (i % 3)) })),
    );
    const exact = wholeFrame(model).filter(({ im }) => im > 0);
    const { modes, warnings } = damped(model, 5);
    expect(modes.map((mode, j) => gap(mode, exact[j]))).toEqual(Array(5).fill(expect.closeTo(0, 8)));
    expect(warnings).toEqual([]);
  });

  test('shapes carry the phase between the masses', () => {
    const model = example('tuned-mass-damper');
    const {
      modes: [{ re, im }],
      shapes: [shape],
    } = session.run('damped', { model, count: 1, shapeCount: 1 });
    const [top, weight] = [6, 12].map((at) => [shape.re.nodes[at], shape.im.nodes[at]]);
    // weight/top = (k + cμ)/(k + cμ + mμ²)
    const { k, c } = model.links[0];
    const angle = ([x, y]) => Math.atan2(y, x);
    const lag = angle([k + c * re, c * im]) - angle([k + c * re + 50 * (re * re - im * im), c * im + 100 * re * im]);
    expect(Math.sin(angle(weight) - angle(top))).toBeCloseTo(Math.sin(lag), 5);
    expect(Math.abs(Math.sin(lag))).toBeGreaterThan(0.1);
  });
});

describe('damper sizing', () => {
  const tuned = { model: example('tuned-mass-damper'), vary: ['tmd'] };
  const ratio = 0.05;

  test("recovers Den Hartog's optimum", () => {
    const { best, without, responses, warnings } = session.run('damper', {
      ...tuned,
      objective: 'peak',
      watch: { node: 'top', dof: 'ux' },
    });
    // His c is the mean of those that level the curve at either fixed point, so the true optimum differs a little.
    expect(best.c / (2 * 50 * Math.PI * Math.sqrt((3 * ratio) / (8 * (1 + ratio) ** 3)))).toBeCloseTo(1, 2);
    expect(best.peak / Math.sqrt(1 + 2 / ratio)).toBeCloseTo(1, 2);
    expect(Math.max(...responses[1].amplification) / best.peak).toBeCloseTo(1, 3);
    expect([without.peak, warnings]).toEqual([Infinity, []]);
  });

  test('the most damping in both modes comes where their roots meet', () => {
    const { best } = session.run('damper', { ...tuned, objective: 'least' });
    expect(best.c / (2 * 50 * (Math.PI / (1 + ratio)) * Math.sqrt(ratio / (1 + ratio)))).toBeCloseTo(1, 4);
    expect(Math.min(...best.modes.map(({ dampingRatio }) => dampingRatio))).toBeCloseTo(Math.sqrt(ratio) / 2, 3);
  });

  test('one mass is best damped critically', () => {
    expect(
      session.run('damper', { model: chain({ a: 1 }, [{ from: 'a', k: 25 }]), vary: ['link0'] }).best.c,
    ).toBeCloseTo(10, 3);
  });

  test.each([[['damper1']], [['damper2', 'damper5']]])(
    '%j on a small basis agree with fresh solves, beside the other dashpots',
    (vary) => {
      const model = example('dampers-10');
      const { steps, best, basisSize, dofs } = session.run('damper', { model, vary, count: 3, steps: 15 });
      expect(basisSize).toBeLessThan(dofs / 2);
      const roots = (c) => wholeFrame(withC(model, vary, c));
      for (const { c, modes } of [steps[1], steps[13], best]) {
        const exact = roots(c);
        for (const mode of modes) expect(Math.min(...exact.map((root) => gap(mode, root)))).toBeLessThan(1e-7);
      }
      const first = (c) => damped(withC(model, vary, c), 1).modes[0].dampingRatio;
      expect(Math.max(first(0.99 * best.c), first(1.01 * best.c))).toBeLessThan(best.modes[0].dampingRatio);
    },
  );

  test('a branch keeps its mode as it passes another', () => {
    // Locking the Maxwell arm lifts the first mass from 1 to 2.5 rad/s, past the second at 2.
    const model = chain({ a: 1, b: 0, c: 1 }, [
      { from: 'a', k: 1 },
      { from: 'a', to: 'b', k: 5.25 },
      { from: 'b', c: 1 },
      { from: 'c', k: 4 },
    ]);
    const { steps } = session.run('damper', { model, vary: ['link2'], from: 0.01, to: 1e5, steps: 9 });
    expect(steps.at(-1).modes.map(({ im }) => im)).toEqual([expect.closeTo(2.5, 6), expect.closeTo(2, 12)]);
  });

  test('says when the range or the place is wrong', () => {
    expect(session.run('damper', { ...tuned, objective: 'least', from: 1, to: 10 }).warnings.map(worded)).toEqual([
      expect.stringMatching(/highest of the range/),
    ]);
    const apart = chain({ a: 1, b: 1 }, [
      { from: 'a', k: 1 },
      { from: 'b', k: 4 },
    ]);
    expect(session.run('damper', { model: apart, vary: ['link1'] }).warnings.map(worded)).toEqual([
      expect.stringMatching(/make no difference/),
    ]);
    expect(() => session.run('damper', { ...tuned, vary: ['tnd'] })).toThrow('Did you mean "tmd"?');
    expect(() => session.run('damper', { ...tuned, mode: 3 })).toThrow(/no mode 3/);
    expect(() => session.run('damper', { ...tuned, watch: { node: 'base', dof: 'ux' } })).toThrow(/does not move/);
  });
});
