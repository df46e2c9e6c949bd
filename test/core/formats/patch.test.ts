import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patchBetween, patched } from '../../../core/formats/patch';
import { decodeMessage, encodeMessage } from '../../../core/formats/wire';
import { building } from '../../models/buildings';

const sent = (before, after) => encodeMessage(patchBetween(before, after));

test('a patch, sent to the host, turns any value into any other', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, 'a', null, new Uint8Array([1])),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('x', 'y', 'value'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, value, (before, after) => {
      expect(patched(before, decodeMessage(sent(before, after)))).toStrictEqual(after);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('an edit of a large model makes a small patch', () => {
  const model = building(20, 4, 4);
  const { members } = model;
  const rolled = members.map((member, at) => (at % 1000 === 5 ? { ...member, roll: 90 } : member));
  for (const edited of [rolled, members.filter((_, at) => at !== 500), [...members, members[0]]]) {
    const bytes = sent(model, { ...model, members: edited });
    expect(bytes.length).toBeLessThan(300);
    expect(patched(model, decodeMessage(bytes))).toEqual({ ...model, members: edited });
  }
});
