import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blankModel } from '../../../core/editing/blank';
import { AreaShape } from '../../../core/model/area-shape';
import { ringArea } from '../../../core/model/polygon';
import { PALETTES } from '../../../renderer/theme/palette';
import { cellsOf, cornerWeights } from '../../../renderer/view/area-cells';
import { Camera, fitted, PRESETS } from '../../../renderer/view/camera';
import { extremesOf, faceContours, MOST_BANDS, pointContours } from '../../../renderer/view/contours';
import { mergedRings } from '../../../renderer/view/flat-fills';
import { layersOf } from '../../../renderer/view/layers';
import { layoutOf } from '../../../renderer/view/layout';
import { Picker } from '../../../renderer/view/picking';
import { DEFAULT_SWITCHES } from '../../../renderer/view/picture';
import { surfaceOf } from '../../../renderer/view/surface';
import { example } from '../../models/solving';

const SIZE = { width: 900, height: 900 };
const office = layoutOf(example('office-8'));
const indexOf = (id) => office.model.areas.findIndex((area) => area.id === id);
const pickerIn = (view, plane?) =>
  new Picker(office, new Camera(PRESETS[view], fitted(office.outline, PRESETS[view], SIZE), SIZE), plane);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** A unit square of n × n faces. `areaOf` takes a face's column. */
function squares(n, areaOf: (column) => number = () => 0) {
  const cells = Array.from({ length: n * n }, (_, at) => [at % n, Math.floor(at / n)]);
  const point = (i, j) => j * (n + 1) + i;
  return {
    points: Float32Array.from({ length: 3 * (n + 1) ** 2 }, (_, at) => {
      const index = Math.floor(at / 3);
      return [index % (n + 1), Math.floor(index / (n + 1)), 0][at % 3] / n;
    }),
    corners: Int32Array.from(
      cells.flatMap(([i, j]) => [point(i, j), point(i + 1, j), point(i + 1, j + 1), point(i, j + 1)]),
    ),
    area: Int32Array.from(cells, ([i]) => areaOf(i)),
    middles: cells.map(([i, j]) => [(i + 0.5) / n, (j + 0.5) / n]),
  };
}

describe('an area with no mesh', () => {
  test('is filled exactly, and follows a rigid motion of its corners, convex or not', () => {
    const radii = fc.array(fc.double({ min: 3, max: 9, noNaN: true }), { minLength: 5, maxLength: 12 });
    const property = fc.property(radii, (reach) => {
      const angle = (at) => (2 * Math.PI * at) / reach.length;
      const corners = reach.map((radius, at) => [radius * Math.cos(angle(at)), radius * Math.sin(angle(at)), 2]);
      const shape = new AreaShape(
        corners,
        [
          [
            [-1, -1, 2],
            [1, -0.5, 2],
            [0, 1, 2],
          ],
        ],
        1e-6,
      );
      expect(sum(cellsOf(shape).map(ringArea))).toBeCloseTo(shape.area, 3);
      for (const point of cellsOf(shape).flat()) {
        const weights = cornerWeights(shape.rings[0], point, 1e-6);
        for (const axis of [0, 1])
          expect(sum(weights.map((weight, at) => weight * shape.rings[0][at][axis]))).toBeCloseTo(point[axis], 4);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });

  test('leaves a door open, with no line across its sill', () => {
    const { shape } = office.areas[indexOf('w1-2')];
    expect(sum(cellsOf(shape).map(ringArea))).toBeCloseTo(6 * 4.5 - 1.2 * 2.2, 9);
    expect(surfaceOf(office).edgeArea.filter((area) => area === indexOf('w1-2'))).toHaveLength(8);
  });
});

test('meshed areas are outlined apart, and move with their points only if the shape has them', () => {
  const faces = squares(4, (column) => +(column > 1));
  const layout = layoutOf(blankModel('space', { length: 'm', force: 'N' }));
  const mesh = { ...layout.mesh, faces };
  const shape = {
    nodes: new Float32Array(),
    elements: new Float32Array(),
    points: faces.points.map((value) => 2 * value),
  };
  const surface = surfaceOf(layout, mesh, shape);
  expect(surface.edgeArea).toHaveLength(2 * 12);
  expect([...surface.movesOf(shape)]).toEqual(surface.positions.map((value) => 2 * value));
  expect(surfaceOf(layout, mesh, { ...shape, points: undefined }).faceArea).toEqual([]);
});

describe('picking', () => {
  test('finds the nearest slab, then those behind it, and nothing down the shaft but the roof', () => {
    const picker = pickerIn('plan');
    const idsAt = (x, y) => picker.through(picker.camera.project([x, y, 0])).map(({ id }) => id);
    expect(idsAt(23, 4)).toEqual(['s5', 's4', 's3', 's2', 's1']);
    expect(idsAt(10, 10)).toEqual(['s8']);
  });

  test('a plan has its own slab and the walls under it', () => {
    const picker = pickerIn('plan', { axis: 2, at: 8.1, spacing: 1, isolate: true });
    expect(picker.at(picker.camera.project([7.2, 10, 0])).id).toBe('w2-B');
    expect([...picker.within([0, 0], [900, 900]).areas].sort()).toEqual(['s2', 'w2-2', 'w2-3', 'w2-B', 'w2-C']);
  });

  test('passes through a door', () => {
    const picker = pickerIn('xz');
    expect(picker.at(picker.camera.project([10.2, 0, 1])).id).toBe('w1-3');
    expect(picker.at(picker.camera.project([10.2, 0, 3])).id).toBe('w1-2');
  });
});

test('a wall that is gone has no faces, and a dashed outline', () => {
  const surface = surfaceOf(office);
  const gone = indexOf('w1-B');
  const scenery = { layout: office, mesh: office.mesh, surface, switches: DEFAULT_SWITCHES, palette: PALETTES.light };
  const { frame } = layersOf({ ...scenery, goneAreas: new Set([gone]) });
  const filled = new Set(frame.find(({ fill }) => fill).elements.map((face) => surface.faceArea[face]));
  expect([filled.size, filled.has(gone)]).toEqual([39, false]);
  const dashed = frame.find(({ of, stroke }) => of === 'edges' && stroke.glyph.length > 1);
  expect(dashed.elements.map((edge) => surface.edgeArea[edge])).toEqual([gone, gone, gone, gone]);
});

describe('contours', () => {
  const all = () => true;

  test('are smoothed within an area, and not across two', () => {
    const faces = squares(4, (column) => +(column > 1));
    const { corners, ranges } = faceContours(
      faces,
      faces.middles.map(([x]) => 8 * x),
      all,
    );
    expect([...corners.subarray(4, 6), ...corners.subarray(8, 10)]).toEqual([2, 3, 5, 6]);
    expect(ranges.get(1)).toEqual([5, 7]);
    expect(faceContours(faces, faces.area, (area) => area === 1).corners[0]).toBeNaN();
  });

  test('are not swamped by a singular corner, whose value is still given', () => {
    const faces = squares(40);
    const contours = faceContours(
      faces,
      faces.middles.map(([x, y]) => 1 / Math.hypot(x, y)),
      all,
    );
    expect(extremesOf(contours).most).toBeCloseTo(80 / Math.SQRT2, 9);
    expect(contours.levels.at(-1)).toBeLessThan(11);
  });

  test('of deflection hold every value, in bands that have an edge at zero', () => {
    const faces = squares(2);
    const size = fc.integer({ min: -9999, max: 9999 }).filter(Boolean);
    const property = fc.property(size, size, fc.integer({ min: -9, max: 6 }), (a, b, power) => {
      const { levels, ranges } = pointContours(faces, (point) => (point ? a : b) * 10 ** power, all);
      const slack = 2e-4 * (levels[1] - levels[0]);
      expect(levels[0] - slack <= ranges.get(0)[0] && levels.at(-1) + slack >= ranges.get(0)[1]).toBe(true);
      expect(levels.map(Math.abs)).toContain(0);
      expect(levels.length).toBeLessThanOrEqual(MOST_BANDS + 1);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

test('faces that touch are one ring on the page, with another round a hole', () => {
  const cells = squares(3).middles.filter((_, at) => at !== 4);
  const polygons = cells.map(([x, y]) =>
    [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([i, j]) => [Math.round(6 * x) + i, Math.round(6 * y) + j]),
  );
  expect(mergedRings(polygons).map(ringArea).sort()).toEqual([36, 4]);
});
