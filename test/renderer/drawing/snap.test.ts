import { expect, test } from 'vitest';
import { guidesOf, snap } from '../../../renderer/drawing/snap';
import { readPoint } from '../../../renderer/drawing/typed-point';
import { Camera, PRESETS } from '../../../renderer/view/camera';
import { frame } from '../../core/model/sample-models';

const model = frame({ storeys: [4.5, 3.6] });
const camera = new Camera(PRESETS.xz, { target: [5, 0, 4], zoom: 30 }, { width: 800, height: 400 });
const snapped = (point, hit?) =>
  snap(model, { pixel: camera.project(point), point, hit, camera }, { axis: 1, at: 0, spacing: 1 }, guidesOf(model))
    .point;

test('a point snaps to a node, the middle of a member, a level or the grid', () => {
  expect(snapped([6.1, 0, 4.4], { list: 'nodes', id: 'n1-1' })).toEqual([6, 0, 4.5]);
  expect(snapped([8.4, 0, 4.6], { list: 'members', id: 'b1-1' })).toEqual([8.5, 0, 4.5]);
  expect(snapped([9.8, 0, 4.6], { list: 'members', id: 'b1-1' })).toEqual([10, 0, 4.5]);
  expect(snapped([14.2, 0, 8.2])).toEqual([14, 0, 8.1]);
  expect(snapped([-2.4, 0, 2.7])).toEqual([-2, 0, 3]);
});

test('a point snaps to named grid lines and storeys where nothing is built yet', () => {
  const named = { ...model, gridLines: [{ id: 'E', x: 14.3 }], storeys: [{ id: 'Roof', z: 11.7 }] };
  const point = [14.25, 0, 11.75];
  expect(
    snap(named, { pixel: camera.project(point), point, camera }, { axis: 1, at: 0, spacing: 1 }, guidesOf(named)),
  ).toEqual({
    point: [14.3, 0, 11.7],
    name: 'E / Roof',
  });
});

test('a typed point is a place, or with @ a step', () => {
  expect(readPoint('6, 3.5', 'plane')).toEqual([6, 0, 3.5]);
  expect(readPoint('＠０、０、３．６', 'space', [1, 2, 7.2])).toEqual([1, 2, 10.8]);
  expect(() => readPoint('6,0,3.5', 'plane')).toThrow('Type x, z');
  expect(() => readPoint('@1 1', 'plane')).toThrow('no last point');
});
