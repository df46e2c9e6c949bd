import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportChanges } from '../../../../core/formats/csi/programs';
import { InputError } from '../../../../core/model/problems';
import { modelSchema } from '../../../../core/model/schema';
import { worded } from '../../../../core/presentation/message';
import { BUILDING, bytesOf, read } from './sap2000-steps';
import { consistencyProblems } from '../../../../core/model/checks';

const VALUES = [
  '',
  '0',
  '-1',
  '1E+40',
  '1E-40',
  '1E+400',
  '0,5',
  'Yes',
  'None',
  '"',
  '__proto__',
  'HAUNCH',
  'ULS',
  '0-0-1',
  'Local',
];
const place = fc.nat(1e6);
const lines = (text) => text.split('\r\n');

/** Each is a function from a text to a damaged one. */
const damage = fc.oneof(
  fc.tuple(place, fc.constantFrom(...VALUES)).map(([at, value]) => (text) => {
    const fields = [...text.matchAll(/=("[^"]*"|\S*)/g)];
    const { index, 0: old } = fields[at % fields.length];
    return `${text.slice(0, index)}=${value}${text.slice(index + old.length)}`;
  }),
  place.map(
    (at) => (text) =>
      lines(text)
        .filter((_, k, all) => k !== at % all.length)
        .join('\r\n'),
  ),
  fc.tuple(place, place).map(([from, to]) => (text) => {
    const all = lines(text);
    all.splice(to % all.length, 0, all[from % all.length]);
    return all.join('\r\n');
  }),
  fc.tuple(place, fc.nat(30), fc.string({ unit: 'binary', maxLength: 4 })).map(
    ([at, count, junk]) =>
      (text) =>
        text.slice(0, at % text.length) + junk + text.slice((at % text.length) + count),
  ),
);

test('a damaged file is refused in words, or gives a model that fits the format and exports unchanged', () => {
  let opened = 0;
  fc.assert(
    fc.property(fc.array(damage, { minLength: 1, maxLength: 2 }), (damages) => {
      const text = damages.reduce((sum, each) => each(sum), BUILDING);
      let imported;
      try {
        imported = read(text);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toMatch(/undefined|NaN/);
        return;
      }
      opened++;
      expect(modelSchema.safeParse(imported.model).error).toBeUndefined();
      for (const { what } of imported.ledger) expect(worded(what)).not.toMatch(/undefined/);
      if (consistencyProblems(imported.model).length === 0)
        expect(exportChanges('sample.s2k', bytesOf(text), imported.model).patchCount).toBe(0);
    }),
    { seed: 14, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
  expect(opened).toBeGreaterThan(30);
});

test('a file that is cut off anywhere is refused', () => {
  const end = BUILDING.indexOf('END TABLE DATA');
  for (let length = 100; length < end; length += 97) expect(() => read(BUILDING.slice(0, length))).toThrow(/line \d+/i);
});
