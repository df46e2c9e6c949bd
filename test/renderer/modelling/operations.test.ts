import { expect, test } from 'vitest';
import { levels, storeyParts, toParts } from '../../../core/editing/selection';
import { OPERATIONS } from '../../../renderer/modelling/operations';
import { frame } from '../../core/model/sample-models';

function run(name, model, parts, typed = {}) {
  const initial = OPERATIONS[name].questions(model).map(({ label, initial }) => [label, initial]);
  return OPERATIONS[name].run(model, parts, { ...Object.fromEntries(initial), ...typed });
}

test('copying the top storey offers its height', () => {
  const { model, report } = run('copy', frame(), storeyParts(frame(), 7), { Copies: 2 });
  expect(levels(model)).toEqual([0, 4, 7, 10, 13]);
  expect(report).toBe('Added 6 nodes, 10 members.');
});

test('the pieces of a split member stay selected', () => {
  expect(run('split', frame(), toParts({ members: ['b1-0'] })).selected).toEqual({ members: ['b1-0.1', 'b1-0.2'] });
});

test.each([
  ['move', {}, 'at least one direction'],
  ['copy', { dx: 6, dz: 0 }, 'there already'],
  ['split', { Pieces: 1 }, '2 pieces'],
  ['splitAtNodes', {}, 'No node'],
  ['merge', {}, 'Select nothing'],
])('%s says why it would change nothing', (name, typed, reason) => {
  expect(() => run(name, frame(), toParts({ members: ['c1-0'] }), typed)).toThrow(reason);
});
