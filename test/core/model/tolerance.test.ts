import { expect, test } from 'vitest';
import { copyParts } from '../../../core/editing/edits/copy';
import { drawNode } from '../../../core/editing/edits/draw';
import { levels, membersOriented, storeyParts } from '../../../core/editing/selection';
import { memberAxes } from '../../../core/model/geometry';
import { modelProblems } from '../../../core/model/parse';
import { frame } from './sample-models';

const exact = frame({ rigidFloors: true });
const noisy = {
  ...exact,
  nodes: exact.nodes.map((node, k) => (k % 3 ? node : { ...node, x: node.x + 1e-5 * k, y: 1e-4, z: node.z - 2e-4 })),
};

test('a member within 1 in 1,000 of plumb has the axes of a vertical one', () => {
  expect(memberAxes([0, 0, 0], [0, 0.0039, 4])[2][0]).toBeCloseTo(1, 12);
  expect(memberAxes([0, 0, 0], [0, 0.0041, 4])[2][1]).toBeCloseTo(-1, 5);
});

test('noise in the coordinates leaves the plane, the floors and the kinds of member as they were', () => {
  expect(modelProblems(noisy)).toEqual([]);
  expect(levels(noisy)).toEqual([0, 4, 7]);
  expect(storeyParts(noisy, 4)).toEqual(storeyParts(exact, 4));
  for (const kind of ['columns', 'beams', 'braces'])
    expect(membersOriented(noisy, kind)).toEqual(membersOriented(exact, kind));
});

test('what is drawn or copied next to a node joins it', () => {
  expect(drawNode(noisy, [0, 0, 4]).model).toBe(noisy);
  expect(copyParts(noisy, storeyParts(noisy, 7), [0, 0, 3.0001], 1).added.nodes.size).toBe(3);
});
