import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { meshAreas } from '../../../core/meshing/mesh';
import { combine, cross, distance, unit } from '../../../core/model/geometry';
import { modelProblems } from '../../../core/model/parse';
import { ringArea, turn } from '../../../core/model/polygon';
import { totalMass } from '../../../core/structure/participation';
import { Skeleton } from '../../../core/structure/skeleton';
import { Structure } from '../../../core/structure/structure';
import { Sketch, wallAndFrame } from '../../models/areas';
import { dice, seeds } from '../../models/random-frames';
import { expectRelative } from '../../models/solving';

const sidesOf = (face) => face.map((point, k) => [point, face[(k + 1) % face.length]]);

/** Faces are convex and anticlockwise, no side is too long, and the only free sides are the boundary's. */
function expectSound(mesh, panel, meshSize) {
  const { shape } = mesh.panels[panel];
  const free = new Map();
  let area = 0;
  let longest = 0;
  let leastTurn = Infinity;
  for (const face of mesh.faces[panel]) {
    const ring = face.map((point) => shape.flat(mesh.positions[point]));
    area += ringArea(ring);
    ring.forEach((corner, k) => (leastTurn = Math.min(leastTurn, turn(ring.at(k - 2), ring.at(k - 1), corner))));
    for (const [a, b] of sidesOf(face)) {
      const length = distance(mesh.positions[a], mesh.positions[b]);
      longest = Math.max(longest, length);
      if (!free.delete(`${b} ${a}`)) free.set(`${a} ${b}`, length);
    }
  }
  expect(leastTurn).toBeGreaterThan(0);
  expect(longest).toBeLessThanOrEqual(meshSize + 4 * shape.tolerance);
  const perimeter = shape.boundary.reduce((sum, side) => sum + distance(...side), 0);
  expectRelative(
    [...free.values()].reduce((a, b) => a + b),
    perimeter,
    1e-3,
  );
  return area;
}

/** A star-shaped polygon, or a staircase, with openings, in any plane. */
function randomPolygon(seed) {
  const { between, whole, chance, pick } = dice(seed);
  const star = (count, [x, y], least, most) =>
    Array.from({ length: count }, (_, k) => {
      const angle = (2 * Math.PI * (k + between(0, 0.5))) / count;
      const radius = between(least, most);
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    });
  const box = (x0, y0, x1, y1) => [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
  const step = between(3.2, 5);
  const isSquare = chance(0.4);
  const outline = isSquare
    ? [
        [-6, -5],
        [7, -5],
        [7, step],
        [step, step],
        [step, 6],
        [-6, 6],
      ]
    : star(whole(6, 14), [0, 0], 6, 9);
  const openings = [
    [-1.5, 0],
    [1.5, 0.3],
  ]
    .filter(() => chance(0.7))
    .map(([x, y]) =>
      chance(0.5) ? star(whole(4, 7), [x, y], 0.5, 1.3) : box(x - between(0.3, 1.2), y - 1, x + 1, y + between(0.2, 2)),
    );
  if (isSquare && chance(0.6)) openings.push(box(between(-5, -3), -5, -2, -3));
  const normal = pick([[0, 0, 1], [0, 1, 0], unit([between(-1, 1), 1, 0]), unit([between(-1, 1), between(-1, 1), 1])]);
  const first = unit(cross(chance(0.5) ? [0.3, 0.5, 0.8] : normal[2] === 0 ? [0, 0, 1] : [0, 1, 0], normal));
  const place = ([u, v]) => combine(1, [100, -40, 20], 1, combine(u, first, v, cross(normal, first)));
  return {
    corners: (chance(0.5) ? outline : [...outline].reverse()).map(place),
    openings: openings.map((ring) => ring.map(place).map(([x, y, z]) => ({ x, y, z }))),
    area: openings.reduce((sum, ring) => sum - ringArea(ring), ringArea(outline)),
    meshSize: between(0.6, 3),
    massMatrix: pick(['consistent', 'lumped']),
  };
}

test('any polygon with openings is meshed whole, and keeps its area and mass', () => {
  const property = fc.property(seeds, (seed) => {
    const { corners, openings, area, meshSize, massMatrix } = randomPolygon(seed);
    const skeleton = new Skeleton(
      new Sketch({ meshSize, massMatrix }).area('a', corners, { openings, addedMass: 30 }).model(),
    );
    expectRelative(expectSound(skeleton.mesh, 0, meshSize), area, 1e-9);
    const { x, y, z } = totalMass(new Structure(skeleton));
    expectRelative([x, y, z], Array(3).fill(area * (2500 * 0.2 + 30)), 1e-9);
  });
  fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 60) });
});

/** Walls at any angle under and through a slab, with beams and columns, that share no nodes and are drawn with noise. */
function untidyBuilding(seed) {
  const { between, whole, chance, pick } = dice(seed);
  const noise = pick([0, 0, 1e-9, 2e-4]);
  const off = (point) => point.map((value) => value + between(-noise, noise));
  const sketch = new Sketch({ meshSize: between(0.7, 2.5) });
  const place = chance(0.5) ? (most) => whole(0, most) : (most) => between(0, most);
  sketch.area(
    'slab',
    [
      [0, 0, 3],
      [12, 0, 3],
      [12, 9, 3],
      [0, 9, 3],
    ].map(off),
    {
      openings: chance(0.5)
        ? [
            [
              [4, 3],
              [6, 3],
              [6, 5],
              [4, 5],
            ].map(([x, y]) => ({ x, y, z: 3 })),
          ]
        : [],
    },
  );
  for (let k = 0; k < 4; k++) {
    const from = [place(12), place(9)];
    const to = pick([
      [from[0], place(9)],
      [place(12), from[1]],
      [place(12), place(9)],
    ]);
    if (Math.hypot(from[0] - to[0], from[1] - to[1]) < 1) continue;
    const top = pick([3, 3, 5]);
    if (k === 3) sketch.member('beam', off([...from, 3]), off([...to, 3]));
    else
      sketch.area(
        `wall${k}`,
        [
          [...from, 0],
          [...to, 0],
          [...to, top],
          [...from, top],
        ].map(off),
      );
  }
  const foot = [place(12), place(9)];
  return sketch.member('column', [...foot, 0], off([...foot, pick([3, 6])]));
}

test('areas that touch share every point along the line where they do', () => {
  const property = fc.property(seeds, (seed) => {
    const sketch = untidyBuilding(seed);
    fc.pre(modelProblems(sketch.document).length === 0);
    const mesh = meshAreas(sketch.model());
    const pointsOf = mesh.faces.map((faces) => new Set(faces.flat()));
    mesh.panels.forEach(({ shape }, panel) => {
      expectRelative(expectSound(mesh, panel, sketch.document.meshSize), shape.area, 2e-3);
      const isOn = (point) =>
        Math.abs(shape.heightOf(point)) < 5e-4 &&
        shape.contains(shape.flat(point)) &&
        !shape.isOnBoundary(shape.flat(point));
      const strays = pointsOf
        .flatMap((points) => [...points])
        .filter((point) => !pointsOf[panel].has(point) && isOn(mesh.positions[point]));
      expect(strays).toEqual([]);
    });
  });
  fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 40) });
});

test('walls with doors get rectangles alone, smaller at the corners of the doors', () => {
  const mesh = meshAreas(wallAndFrame().model());
  const walls = mesh.faces.filter((_, panel) => !mesh.panels[panel].shape.isLevel).flat();
  expect(new Set(walls.map(({ length }) => length))).toEqual(new Set([4]));
  const corner = mesh.positions.findIndex((point) => distance(point, [0, 2, 2]) < 1e-9);
  const sides = walls.filter((face) => face.includes(corner)).flatMap(sidesOf);
  expect(Math.max(...sides.map(([a, b]) => distance(mesh.positions[a], mesh.positions[b])))).toBeLessThan(0.7);
});

describe('bad geometry is refused by name', () => {
  const square = [
    [0, 0, 0],
    [4, 0, 0],
    [4, 4, 0],
    [0, 4, 0],
  ];
  const hole = (x, y, size, z = 0) => square.map(([u, v]) => ({ x: x + (size * u) / 4, y: y + (size * v) / 4, z }));
  test.each([
    [/warped/, square.with(2, [4, 4, 0.02])],
    [/crosses itself/, [square[0], square[2], square[1], square[3]]],
    [
      /crosses itself/,
      [
        [0, 0, 0],
        [4, 0, 0],
        [4, 4, 0],
        [2, 0, 0],
        [0, 4, 0],
      ],
    ],
    [
      /sliver/,
      [
        [0, 0, 0],
        [4, 0, 0],
        [4, 0.002, 0],
        [0, 0.002, 0],
      ],
    ],
    [
      /sliver/,
      [
        [0, 0, 0],
        [2, 0, 0],
        [4, 0, 0],
      ],
    ],
    [/two corners at one place/, [...square, [0, 4.0002, 0]]],
    [/number 1, that reaches outside/, square, [hole(3, 1, 2)]],
    [/off its plane/, square, [hole(1, 1, 1, 3)]],
    [/numbers 1 and 2, that overlap/, square, [hole(1, 1, 2), hole(1.5, 1.5, 1)]],
    [/nothing left/, square, [hole(0, 0, 4)]],
  ])('%s', (pattern, corners, openings = []) => {
    const build = () => new Sketch().area('panel', corners, { openings }).model();
    expect(build).toThrow(pattern);
    expect(build).toThrow(/Area "panel"/);
  });

  test.each([
    [
      [3, 3],
      [6, 6],
    ],
    [
      [1, 1],
      [2, 2],
    ],
    [
      [0, 0],
      [4, 4],
    ],
  ])('a slab from %j to %j overlaps', (from, to) => {
    expect(() => new Sketch().area('first', square).slab('second', from, to, 0).model()).toThrow(
      /"second" overlaps area "first"/,
    );
  });

  test('but not one that fills its opening', () => {
    expect(
      new Sketch()
        .area('first', square, { openings: [hole(1, 1, 2)] })
        .slab('second', [1, 1], [3, 3], 0)
        .model().areas,
    ).toHaveLength(2);
  });

  test('a mesh past the limit', () => {
    expect(() => meshAreas(new Sketch().area('panel', square, { meshSize: 1e-4 }).model())).toThrow(
      /limit is 300,000. Area "panel"/,
    );
  });
});
