import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { worded } from '../../../core/presentation/message';
import { EQUATION_PRESETS } from '../../../core/studies/roots/equations';
import { expectRoots, refusalOf, solve } from './solve';

const { PI } = Math;
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k);
/** With the mirror images in both axes. */
const mirrored = (roots) =>
  roots.flatMap(([re, im, m]) => (re ? [re, -re] : [0]).flatMap((x) => (im ? [im, -im] : [0]).map((y) => [x, y, m])));
const preset = (id) => EQUATION_PRESETS.find((entry) => entry.id === id).equation;

/** The polynomial with these roots, multiplied out exactly. Each root is [re, im] in whole numbers, over `scale`. */
function expanded(roots, scale = 1) {
  let terms = [[1n, 0n]];
  for (const [re, im] of roots.map((root) => root.map(BigInt))) {
    terms = [...terms, [0n, 0n]].map(([x, y], k) => {
      const [a, b] = terms[k - 1] ?? [0n, 0n];
      return [x - a * re + b * im, y - a * im - b * re];
    });
  }
  return terms.map(([x, y], k) => `(${x} + ${y}i)*(${scale}z)^${roots.length - k}`).join(' + ');
}

describe.each(['auto', 'paper'])('the examples of Usuki et al., by the method %s', (method) => {
  const roots = (id) => solve(preset(id), 10, '0', { method });

  it('(18) has three double roots and a simple one', () =>
    expectRoots(roots('usuki-18'), [
      ...mirrored([
        [0, 0, 2],
        [2 * PI, 0, 2],
      ]),
      [9],
    ]));

  it('(19) has 12 roots, and none at the pole that was cleared', () =>
    expect(roots('usuki-19')).toMatchObject({ count: 12, cancelled: 1 }));

  it('(21) has the published roots', () => {
    const published = [
      [0, 0, 5],
      [3.4478735361, 0.9723883035],
      [6.2831853071, 0, 2],
      [7.3387464936, 2.2179253403],
      [9.6437659165, 1.1940802398],
    ];
    expectRoots(roots('usuki-21'), mirrored(published), 1e-10);
  });

  it('(22) has the published roots', () => {
    const published = [
      [0, 0, 5],
      ...[1, 2, 3].map((k) => [k * PI, 0, 2]),
      [3.7488381388, 1.3843391414],
      [6.9499798569, 1.6761049424],
    ];
    expectRoots(roots('usuki-22'), mirrored(published), 1e-10);
  });
});

describe('multiple and close roots', () => {
  it.each([
    ['(z - 1)^200', 3, [[1, 0, 200]]],
    ['sin(z) - z + z^3/6 - z^5/120', 1, [[0, 0, 7]]],
    ['(1 - cos(z))^10', 7, range(-1, 1).map((k) => [2 * PI * k, 0, 20])],
    ['z^2 - 0.2z + 0.01', 1, [[0.1, 0, 2]]],
    ['z^2 - 2.000000001z + 1.000000001', 2, [[1], [1.000000001]]],
    [
      '(z - 1)^20*(z - 1.000001)^20',
      2,
      [
        [1, 0, 20],
        [1.000001, 0, 20],
      ],
    ],
    ['cos(z) = 1 - 5e-21', 1, [[1e-10], [-1e-10]]],
    ['(z - 1)^3*(z + 1)^2*z', 1e6, [[1, 0, 3], [-1, 0, 2], [0]]],
  ])('%s', (equation, radius, expected) => expectRoots(solve(equation, radius), expected, 1e-13));

  it("resolves Wilkinson's polynomial, multiplied out", () =>
    expectRoots(
      solve(expanded(range(1, 20).map((k) => [k, 0])), 25),
      range(1, 20).map((k) => [k]),
    ));

  it('recovers random roots and multiplicities from a product multiplied out, whatever exponential it carries', () => {
    const part = fc.integer({ min: -30, max: 30 });
    const roots = fc.uniqueArray(fc.tuple(part, part, fc.integer({ min: 1, max: 5 })), {
      minLength: 1,
      maxLength: 6,
      selector: ([x, y]) => `${x} ${y}`,
    });
    fc.assert(
      fc.property(roots, part, (chosen, rate) => {
        const polynomial = expanded(
          chosen.flatMap(([x, y, m]) => Array(m).fill([x, y])),
          10,
        );
        const inside = chosen.filter(([x, y]) => x * x + y * y <= 625).map(([x, y, m]) => [x / 10, y / 10, m]);
        expectRoots(solve(`(${polynomial})*(cosh(${rate}z) + sinh(${rate}z))`, 2.5), inside);
      }),
      { seed: 1989, numRuns: 20 },
    );
  });
});

describe('poles', () => {
  it.each([
    ['sin(z)/z', 4, [[PI], [-PI]]],
    ['tan(z)*cos(z)', 4, [[0], [PI], [-PI]]],
    ['(z^2 - 1)/(z - 1)', 3, [[-1]]],
    ['sin(z)^3/z^2', 1, [[0]]],
    ['sin(z)/z^3', 1, []],
    ['1/(z - 1) + 1/(z + 1)', 2, [[0]]],
    ['tan(z) - sin(2z)/(1 + cos(2z)) + z - 1', 5, [[1]]],
    ['(z - 1)/(z - 1 - 1e-20)', 2, [[1]]],
    ['z^-2 = 4', 1, [[0.5], [-0.5]]],
  ])('are cleared from %s', (equation, radius, expected) => expectRoots(solve(equation, radius), expected));

  it('do not swallow a root that lies closer to one than a double can show', () =>
    expectRoots(
      solve('cosh(z) = -sec(z)', 4, '200'),
      [62.5, 63.5, 64.5].map((k) => [k * PI]),
    ));

  it('inside a function are refused in the circle, and allowed outside it', () => {
    expect(refusalOf('z + sin(1/z)')).toMatchObject({
      message: expect.stringContaining('essential singularity at z = 0'),
      span: { start: 4, end: 12 },
    });
    expectRoots(
      solve('sin(1/z)', 0.95, '1'),
      range(1, 6).map((k) => [1 / (k * PI)]),
    );
    expect(solve('exp(sin(z)/z) = 1', 4).count).toBe(2);
  });
});

describe('circles', () => {
  it('may hold hundreds of roots, where sinh and cosh overflow', () => {
    expectRoots(
      solve('sinh(z)', 1000),
      range(-318, 318).map((k) => [0, k * PI]),
    );
    expectRoots(
      solve('cos(z)*cosh(z) = 1', 4, '5000'),
      [1590.5, 1591.5, 1592.5].map((k) => [k * PI]),
    );
  });

  it.each(['exp(z)', 'tanh(z) = 1', 'cosh(z) - sinh(z)', 'cosh(z)^2 - sinh(z)^2', '1/z', '5'])(
    'may hold no root of %s',
    (equation) => expect(solve(equation, 200)).toMatchObject({ count: 0, roots: [] }),
  );

  it('include a root on the edge, and say so', () => {
    const result = solve('z^4 = 16', 2);
    expectRoots(
      result,
      mirrored([
        [2, 0],
        [0, 2],
      ]),
    );
    expect(result.warnings.map(worded)).toEqual([expect.stringContaining('on the circle itself')]);
    expect([solve('z^4 = 16', 2 - 1e-9), solve('z^4 = 16', 2 + 1e-9)]).toMatchObject([
      { count: 0 },
      { count: 4, warnings: [] },
    ]);
  });

  it.each([1e-40, 1e-6, 1e6, 1e40])('need no tuning at a scale of %s', (scale) => {
    const { roots, count } = solve(`tan(z/${scale}) = z/${scale}`, 5 * scale);
    expectRoots(
      { count, roots: roots.map((root) => ({ ...root, re: root.re / scale, im: root.im / scale })) },
      mirrored([
        [0, 0, 3],
        [4.493409457909064, 0],
      ]),
    );
  });

  it.each([
    ['sin(z)^2 + cos(z)^2 = 1', 1, /every z/],
    ['tan(z) = sin(z)/cos(z)', 1, /every z/],
    ['0*z', 1, /every z/],
    ['sin(z)', 1e6, /about 637000 roots/],
    ['exp(exp(z)) = 1', 50, /grows too fast/],
    ['z', 0, /radius must be positive/],
  ])('are refused for %s with radius %s', (equation, radius, message) =>
    expect(refusalOf(equation, radius).message).toMatch(message),
  );
});

it('gives each estimate a path from the circle to its root, with the pull-backs marked', () => {
  const { paths, roots, pullBacks } = solve(preset('usuki-21'), 10, '0', { withPaths: true, method: 'paper' });
  expect(paths).toHaveLength(21);
  for (const { points, root } of paths) {
    expect(Math.hypot(points[0].re, points[0].im)).toBeCloseTo(10, 12);
    expect(Math.hypot(points.at(-1).re - roots[root].re, points.at(-1).im - roots[root].im)).toBeLessThan(1e-12);
  }
  expect(pullBacks).toBeGreaterThan(0);
  expect(paths.flatMap(({ points }) => points.filter(({ isPulledBack }) => isPulledBack))).toHaveLength(pullBacks);
});
