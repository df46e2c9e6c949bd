import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { tableCsv } from '../../../core/formats/csv';

test('a table opens in a spreadsheet with its names as text and its numbers whole', () => {
  const names = ['=1+1', '+A1', '-c1', '@SUM(A1)', '=a\nb', '<b>"x", y</b>', '柱'];
  const csv = tableCsv({
    title: 'T',
    columns: [{ label: '=Name' }, { label: 'Period', unit: 's', group: 'Modified' }, { label: 'None' }],
    rows: names.map((name) => [name, -1 / 3, null]),
  });
  expect(csv).toMatch(/^\ufeff.*\r\n/);
  const [heading, ...rows] = Papa.parse(csv.slice(1), { skipEmptyLines: true }).data;
  expect(heading).toEqual(["'=Name", 'Modified, Period (s)', 'None']);
  expect(rows).toEqual(names.map((name, at) => [at < 5 ? `'${name}` : name, '-0.3333333333333333', '']));
});
