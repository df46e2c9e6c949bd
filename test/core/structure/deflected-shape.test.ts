import { expect, test } from 'vitest';
import { parseModel } from '../../../core/model/parse';
import { deflectedShape } from '../../../core/structure/deflected-shape';
import { solveStatics } from '../../../core/structure/statics';

const ALL = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];
const beam = (end, divisions, fixAtEnd, more = {}) =>
  parseModel(
    {
      kind: 'space',
      units: { length: 'm', force: 'kN' },
      materials: [{ id: 'steel', E: 2e8 }],
      sections: [{ id: 's', shape: 'general', A: 0.01, Iy: 2e-4, Iz: 5e-5, J: 1e-5 }],
      nodes: [{ id: 'a' }, { id: 'b', ...end }],
      supports: [
        { node: 'a', fix: ALL },
        { node: 'b', fix: fixAtEnd },
      ],
      members: [{ id: 'm', from: 'a', to: 'b', section: 's', material: 'steel', divisions, ...more }],
      loadCases: [{ id: 'q', uniform: [{ member: 'm', axes: 'local', wy: 3, wz: -10 }] }],
    },
    { needsMass: false },
  );

test('an undivided fixed beam is drawn with its sag of qL⁴/384EI', () => {
  const { mesh, shape } = deflectedShape(solveStatics(beam({ x: 8 }, 1, ALL), 'q'));
  expect([...mesh.ends.subarray(12, 15)]).toEqual([4, 0, 0]);
  expect(shape.elements[25]).toBeCloseTo((3 * 8 ** 4) / (384 * 2e8 * 5e-5), 8);
  expect(shape.elements[26]).toBeCloseTo((-10 * 8 ** 4) / (384 * 2e8 * 2e-4), 8);
});

test('the points drawn on a skew cantilever are those that dividing it solves for', () => {
  const [whole, divided] = [1, 4].map((divisions) =>
    deflectedShape(solveStatics(beam({ x: 3, y: 2, z: 1 }, divisions, ['uz'], { roll: 25 }), 'q')),
  );
  for (let piece = 0; piece < 4; piece++)
    for (let dof = 0; dof < 6; dof++)
      expect(whole.shape.elements[12 * piece + dof]).toBeCloseTo(divided.shape.elements[48 * piece + dof], 8);
});
