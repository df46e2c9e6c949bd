import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stripTotal } from '../../../core/elements/beam/strips';
import { tributaryStrips } from '../../../core/meshing/tributary';
import { signedArea } from '../../../core/meshing/tributary-cells';

const TOLERANCE = 1e-3;
const total = (strips) => strips.reduce((sum, strip) => sum + stripTotal(strip), 0);
const edgesOf = (ring) => ring.map((point, at) => [point, ring[(at + 1) % ring.length]]);
const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
const turnedBy =
  (degrees, shift = 0) =>
  ([x, y]) => {
    const angle = (degrees * Math.PI) / 180;
    return [shift + x * Math.cos(angle) - y * Math.sin(angle), shift + x * Math.sin(angle) + y * Math.cos(angle)];
  };
const rows = (strips) => strips.map(({ from, to, start, end }) => [from, to, start, end].map((v) => +v.toFixed(9) + 0));

function grid(xs, ys) {
  return [
    ...ys.flatMap((y) =>
      xs.slice(1).map((x, i) => [
        [xs[i], y],
        [x, y],
      ]),
    ),
    ...xs.flatMap((x) =>
      ys.slice(1).map((y, j) => [
        [x, ys[j]],
        [x, y],
      ]),
    ),
  ];
}

describe.each([0, 30, 90, 217])('two bays, turned %d degrees', (degrees) => {
  const turn = turnedBy(degrees, 100);
  const rings = [box(0, 0, 10, 5).map(turn)];
  const supports = grid([0, 7, 10], [0, 5]).map((ends) => ends.map(turn));

  test('two-way gives trapezoids and triangles', () => {
    const strips = tributaryStrips(rings, supports, TOLERANCE).map(rows);
    expect(strips[0]).toEqual([
      [0, 2.5, 0, 2.5],
      [2.5, 4.5, 2.5, 2.5],
      [4.5, 7, 2.5, 0],
    ]);
    expect(strips[1]).toEqual([
      [0, 1.5, 0, 1.5],
      [1.5, 3, 1.5, 0],
    ]);
    expect(strips[5]).toEqual([
      [0, 1.5, 0, 3],
      [1.5, 2.5, 3, 4],
      [2.5, 3.5, 4, 3],
      [3.5, 5, 3, 0],
    ]);
  });

  test('one-way gives half of each span', () => {
    const strips = tributaryStrips(rings, supports, TOLERANCE, degrees).map(rows);
    expect(strips).toEqual([[], [], [], [], [[0, 5, 3.5, 3.5]], [[0, 5, 5, 5]], [[0, 5, 1.5, 1.5]]]);
  });
});

test('what lies beyond a corner is split at its bisector and concentrated there', () => {
  const strips = tributaryStrips(
    [box(-2, -1, 4, 4)],
    [
      [
        [0, 0],
        [4, 0],
      ],
      [
        [0, 0],
        [0, 4],
      ],
    ],
    TOLERANCE,
  ).map(rows);
  expect(strips[0]).toEqual([
    [0, 4, 1, 5],
    [0, 0, 0.5, 0.5],
  ]);
  expect(strips[1]).toEqual([
    [0, 4, 2, 6],
    [0, 0, 1.5, 1.5],
  ]);
});

test('supports that lie on each other, or miss by less than the tolerance, lose nothing', () => {
  const supports = [
    ...edgesOf(box(0, 0, 6, 4)),
    [
      [6, 0.0004],
      [0.0003, 0],
    ],
    [
      [3, 2],
      [3, 2.0001],
    ],
  ];
  expect(total(tributaryStrips([box(0, 0, 6, 4)], supports, TOLERANCE).flat())).toBeCloseTo(24, 10);
});

test.each([undefined, 17])('a floor of 900 bays is exact in each, with the span at %s', (span) => {
  const turn = turnedBy(17);
  const lines = (step) => Array.from({ length: 31 }, (_, i) => step * i);
  const supports = grid(lines(6), lines(4)).map((ends) => ends.map(turn));
  const totals = tributaryStrips([box(0, 0, 180, 120).map(turn)], supports, TOLERANCE, span).map(total);
  const [long, short] = span === undefined ? [16, 8] : [0, 24];
  for (const area of totals.slice(30, 900)) expect(area).toBeCloseTo(long, 9);
  for (const area of totals.slice(960, -30)) expect(area).toBeCloseTo(short, 9);
});

test('a round floor is shared equally by its edges', () => {
  const ring = Array.from({ length: 120 }, (_, i) => turnedBy(3 * i)([10, 0]));
  for (const strips of tributaryStrips([ring], edgesOf(ring), TOLERANCE))
    expect(total(strips)).toBeCloseTo(signedArea(ring) / 120, 9);
});

function isInside(ring, [x, y]) {
  const crossed = edgesOf(ring).filter(
    ([p, q]) => p[1] > y !== q[1] > y && x < p[0] + ((y - p[1]) * (q[0] - p[0])) / (q[1] - p[1]),
  );
  return crossed.length % 2 === 1;
}

/** The support that takes a point, and the share of its length at which it does. */
function taker(supports, [x, y], span) {
  const hits = supports.map(([p, q], index) => {
    const ex = q[0] - p[0];
    const ey = q[1] - p[1];
    const px = x - p[0];
    const py = y - p[1];
    if (span !== undefined) {
      const [dx, dy] = turnedBy(span)([1, 0]);
      const t = (px * dy - py * dx) / (ex * dy - ey * dx);
      return { index, t, far: t >= 0 && t <= 1 ? Math.hypot(px - t * ex, py - t * ey) : Infinity };
    }
    const free = (px * ex + py * ey) / (ex * ex + ey * ey);
    const t = Math.min(Math.max(free, 0), 1);
    // At a shared end, the support that the point is least far beyond.
    return { index, t, far: Math.hypot(px - t * ex, py - t * ey) + 1e-9 * Math.abs(free - t) * Math.hypot(ex, ey) };
  });
  const best = hits.reduce((a, b) => (b.far < a.far ? b : a));
  return best.far < Infinity ? best : taker(supports, [x, y]);
}

test('any floor is shared as sampling shares it, and all of it', () => {
  const corner = fc.record({ radius: fc.integer({ min: 30, max: 100 }), edge: fc.boolean(), spoke: fc.boolean() });
  const floors = fc.record({
    corners: fc.array(corner, { minLength: 4, maxLength: 9 }),
    degrees: fc.integer({ min: 0, max: 359 }),
    opening: fc.constantFrom('none', 'inside', 'touching'),
    span: fc.option(fc.integer({ min: 0, max: 179 }), { nil: undefined }),
  });
  fc.assert(
    fc.property(floors, ({ corners, degrees, opening, span }) => {
      const outline = corners.map(({ radius }, i) => turnedBy(degrees + (360 * i) / corners.length)([radius / 10, 0]));
      const scaled = (share) => (point) => point.map((value) => share * value);
      const rings = [outline];
      if (opening === 'inside') rings.push(outline.map(scaled(0.3)));
      if (opening === 'touching') rings.push([outline[0], outline[1], scaled(0.5)(outline[1])]);
      const supports = [
        ...edgesOf(outline).filter((_, i) => corners[i].edge || i === 2),
        ...outline.filter((_, i) => corners[i].spoke).map((point) => [scaled(0.4)(point), point]),
      ];
      const net = rings.reduce((sum, ring, at) => sum + (at ? -1 : 1) * Math.abs(signedArea(ring)), 0);
      const strips = tributaryStrips(rings, supports, TOLERANCE, span);
      expect(total(strips.flat()) / net).toBeCloseTo(1, 10);

      const sampled = supports.map(() => ({ area: 0, moment: 0 }));
      const count = 20000;
      for (let i = 0; i < count; i++) {
        const point = [(20 * (i + 0.5)) / count - 10, 20 * ((i * 0.6180339887498949) % 1) - 10];
        if (!rings.every((ring, at) => isInside(ring, point) === (at === 0))) continue;
        const { index, t } = taker(supports, point, span);
        sampled[index].area += 400 / count;
        sampled[index].moment += (400 / count) * t;
      }
      strips.forEach((own, index) => {
        const [p, q] = supports[index];
        const moment = own.reduce(
          (sum, { from, to, start, end }) =>
            sum + (from === to ? from * start : ((to - from) * (start * (2 * from + to) + end * (from + 2 * to))) / 6),
          0,
        );
        expect(Math.abs(total(own) - sampled[index].area)).toBeLessThan(0.3);
        expect(Math.abs(moment / Math.hypot(q[0] - p[0], q[1] - p[1]) - sampled[index].moment)).toBeLessThan(0.3);
      });
    }),
    { seed: 13, numRuns: 40 },
  );
});
