import { expect, test } from 'vitest';
import { tableCsv } from '../../../core/formats/csv';
import { alignedTo, brief, change, duration, scientific, significant } from '../../../core/presentation/numbers';
import { cellText } from '../../../core/presentation/table';
import { copyOfInput, sameInput } from '../../../renderer/results/input';

test.each([
  [significant(2.880131), '2.8801'],
  [significant(9.999996), '10.000'],
  [significant(-0.00123456), '−0.0012346'],
  [significant(2.05e8), '2.050×10⁸'],
  [significant(0), '0'],
  [significant(NaN), '–'],
  [brief(100), '100'],
  [brief(0.8), '0.8'],
  [brief(2e-7), '2×10⁻⁷'],
  [scientific(-3.24e-12), '−3.2×10⁻¹²'],
  [change(0.5), '+0.50'],
  [change(-0.001), '0.00'],
  [alignedTo(0.012)(-0.0003), '−0.000300'],
  [alignedTo(0.012)(-1e-18), '0'],
  [duration(0.00123), '1.2 ms'],
  [cellText(null, { label: 'Period' }), '–'],
])('a number reads %s', (text, expected) => expect(text).toBe(expected));

test('a table exports with its units and every digit, and text that looks like a formula stays text', () => {
  const columns = [{ label: 'Member' }, { label: 'Period', unit: 's', group: '=案' }];
  const rows = [
    ['=1+1', -0.1234567890123],
    ['<b>"柱", 1</b>', null],
  ];
  expect(tableCsv({ title: 'Modes', columns, rows }).split('\r\n')).toEqual([
    '\ufeffMember,"\'=案, Period (s)"',
    '"\'=1+1",-0.1234567890123',
    '"<b>""柱"", 1</b>",',
    '',
  ]);
});

test('a kept input does not follow a setting that changes in place', () => {
  const model = { nodes: [{ id: 'a' }] };
  const input = { model, band: [1, 2], record: new Float64Array(3) };
  const kept = copyOfInput(input, model);
  expect([kept.model === model, sameInput(kept, input)]).toEqual([true, true]);
  expect(sameInput(kept, { ...input, model: { nodes: [{ id: 'b' }] } })).toBe(false);
  expect(sameInput(kept, { ...input, record: new Float64Array(3) })).toBe(false);
  input.band[1] = 3;
  expect(sameInput(kept, input)).toBe(false);
});
