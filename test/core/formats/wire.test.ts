import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from '../../../core/formats/wire';

const carried = (message) => decodeMessage(encodeMessage(message));

test('any mix of JSON, non-finite numbers and typed arrays comes back as it was', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.double().filter((number) => !Object.is(number, -0)),
      fc.constantFrom(NaN, Infinity, -Infinity, null, true, '$wire'),
      fc.string({ unit: 'binary' }),
      fc.oneof(fc.uint8Array(), fc.int32Array(), fc.float32Array(), fc.float64Array()),
      fc.array(tie('value')),
      fc.dictionary(fc.constantFrom('a', '柱', '$wire'), tie('value')),
    ),
  }));
  fc.assert(
    fc.property(value, (result) => void expect(carried({ result })).toEqual({ result })),
    { seed: 1, numRuns: 500 },
  );
});

test('a view sends its own part of a buffer, as raw bytes', () => {
  const view = Float64Array.from({ length: 2000 }, (_, at) => at / 7).subarray(500, 1500);
  expect(encodeMessage({ view }).length).toBeLessThan(view.byteLength + 60);
  expect(carried({ view }).view).toEqual(view);
});

test('a Node Buffer arrives as a Uint8Array', () => {
  expect(carried({ bytes: Buffer.from('abc') }).bytes).toEqual(new Uint8Array([97, 98, 99]));
});
