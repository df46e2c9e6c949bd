import fc from 'fast-check';
import { gzipSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { readMatrix } from '../../../../core/formats/matrices';
import { gunzip } from '../../../../core/formats/matrices/gzip';
import { InputError } from '../../../../core/model/problems';
import { worded } from '../../../../core/presentation/message';

function dense(source) {
  const { size, row, column, value } = readMatrix(source).entries;
  const rows = Array.from({ length: size }, () => Array(size).fill(0));
  for (let e = 0; e < row.length; e++) rows[row[e]][column[e]] += value[e];
  return rows;
}

const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n% a comment\n${body}\n`;
const COORDINATE = market('coordinate real general', '2 2 3\n1 1 1.5\n2 1 -3e2\n2 2 4');
const gzipped = (text) => gzipSync(strToU8(text), { mtime: 0 });

test.each([
  ['coordinate', COORDINATE],
  ['array', market('array real general', '2 2\n1.5\n-300\n0\n4')],
  ['gzip', gzipped(COORDINATE)],
  ['gzip in two members', new Uint8Array([...gzipped(COORDINATE.slice(0, 50)), ...gzipped(COORDINATE.slice(50))])],
  [
    'capitals, CRLF and Fortran exponents',
    COORDINATE.toUpperCase().replace('-3E2', '-3.0D+02').replaceAll('\n', '\r\n'),
  ],
  ['Matrix Market with decimal commas', COORDINATE.replace('1.5', '1,5')],
  ['UTF-16', Buffer.from(`\ufeff${COORDINATE}`, 'utf16le')],
  ['CSV', '1.5,0\n-300,4'],
  ['semicolons and decimal commas', '1,5;0\n-300;4\n;\n'],
  ['spaces and decimal commas', ' 1,5  0\n\n-300  4,0 '],
  ['quoted cells', '"1,5","0"\n"-300","4"'],
  [
    'a spreadsheet with a title, headings, labels and a margin',
    '\tStiffness, 2024\t\t\n\t\tu1\tu2\n\tu1\t1.5\t0\n\tu2\t-300\t4\n',
  ],
  ['a data frame', ',0,1\n0,1.5,0\n1,-300,4'],
  ['full-width digits', '１．５，０\n－３００，４'],
  ['MATLAB', 'A = [1.5, 0; -300 4];'],
  ['NumPy', 'array([[ 1.5,  0. ],\n       [-300.,  4. ]])'],
])('%s', (_, source) => {
  expect(dense(source)).toEqual([
    [1.5, 0],
    [-300, 4],
  ]);
});

test.each([
  [
    'coordinate integer symmetric',
    '2 2 2\n1 1 1\n2 1 2',
    [
      [1, 2],
      [2, 0],
    ],
  ],
  [
    'coordinate real symmetric',
    '2 2 1\n1 2 2',
    [
      [0, 2],
      [2, 0],
    ],
  ],
  [
    'coordinate real skew-symmetric',
    '2 2 1\n2 1 2',
    [
      [0, -2],
      [2, 0],
    ],
  ],
  ['coordinate real general', '1 1 0', [[0]]],
  [
    'array integer symmetric',
    '3 3\n1\n2\n3\n4\n5\n6',
    [
      [1, 2, 3],
      [2, 4, 5],
      [3, 5, 6],
    ],
  ],
  [
    'array real skew-symmetric',
    '3 3\n1\n2\n3',
    [
      [0, -1, -2],
      [1, 0, -3],
      [2, 3, 0],
    ],
  ],
])('%s', (kind, body, rows) => {
  expect(dense(market(kind, body))).toEqual(rows);
});

test('what was assumed is said', () => {
  expect(readMatrix(market('coordinate real general', '1 1 2\n1 1 1\n1 1 2')).warnings.map(worded)).toEqual([
    expect.stringMatching(/\(1, 1\).*added/),
  ]);
  expect(readMatrix('0,1\n5,6\n7,8').warnings.map(worded)).toEqual([expect.stringMatching(/first row/)]);
});

test.each([
  ['', /no numbers/],
  ['1,2\n3', /Line 2 has 1 values, but line 1 has 2/],
  ['1,2,3\n4,5,6', /2 × 3/],
  ['1,,3\n4,5,6\n7,8,9', /Line 1, column 2: the cell is empty/],
  ['x,2\n3,4', /Line 1, column 1: "x" is not a number/],
  ['1,2\nNaN,4', /Line 2, column 1/],
  ['1,2\n3,1e999', /Line 2, column 2/],
  ['1,234;2\n3;4', /could be 1234 or 1.234/],
  [market('coordinate complex general', '1 1 1\n1 1 1 0'), /complex/],
  [market('coordinate real upper', '1 1 0'), /banner/],
  [market('coordinate real general', '2 3 0'), /2 × 3/],
  [market('coordinate real general', '2 2 1\n0 1 5'), /Line 4: the row is 0.*count from 1/],
  [market('coordinate real general', '2 2 2\n1 1 5'), /ends after 1 of its 2/],
  [market('coordinate real general', '2 2 1\n1 1 5\n2 2 5'), /Line 5: there are more entries/],
  [market('coordinate real symmetric', '2 2 2\n1 2 5\n2 1 5'), /both are listed/],
  [market('coordinate real skew-symmetric', '2 2 1\n1 1 5'), /zeros on its diagonal/],
  [market('coordinate real general', '2000000000 2000000000 1'), /limit is 1,000,000/],
  [market('array real general', '90000 90000'), /limit is 20,000,000/],
  [gzipped(COORDINATE).subarray(0, 40), /damaged/],
  [
    'A TITLE    KEY\n 3 1 1 1 0\nRSA     2  2  3  0\n(16I5)  (16I5)  (4E20.12)\n 1 3 4\n 1 2 2\n 2.0 -1.0 2.0',
    /Harwell-Boeing/,
  ],
  [Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 1, 2, 8, 7), /not a text file/],
])('refusal %#', (source, message) => {
  expect(() => readMatrix(source)).toThrow(message);
});

test('a list of entries with no banner is never taken for a 3 × 3 table', () => {
  expect(() => readMatrix('2 2 2\n1 1 5\n2 2 6', 'a.mtx')).toThrow(/banner/);
});

test('an archive is unpacked no further than the limit, and its checksum must agree', () => {
  expect(() => gunzip(gzipSync(new Uint8Array(2 ** 22)), 2 ** 20)).toThrow(/limit of 1 MiB/);
  const stored = gzipSync(strToU8('1,2\n3,4\n'), { level: 0 });
  stored[stored.lastIndexOf(0x34, -9)]++;
  expect(() => readMatrix(stored)).toThrow(/damaged/);
});

test.each([
  ['Matrix Market', strToU8(COORDINATE)],
  ['an array', strToU8(market('array real skew-symmetric', '3 3\n1\n2\n3'))],
  ['gzip', gzipped(COORDINATE)],
  ['a table', strToU8('Title\n;a;b\na;"1,5";0\nb;-3e2;4\n')],
  ['brackets', strToU8('A = [[1.5, 0],\n [3, 4]]')],
])('%s, mutated, is read whole or refused', (_, bytes) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...strToU8('0129-.,;e" \t\n%[]')));
  const edit = fc.tuple(fc.nat(bytes.length), fc.nat(4), fc.array(byte, { maxLength: 4 }));
  const isSound = (edits) => {
    const mutant = [...bytes];
    for (const [at, removed, added] of edits) mutant.splice(at, removed, ...added);
    try {
      const { size, row, column, value } = readMatrix(Uint8Array.from(mutant)).entries;
      return (
        size > 0 &&
        value.every(Number.isFinite) &&
        [...row, ...column].every((at) => Number.isInteger(at) && at >= 0 && at < size)
      );
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), isSound), { seed: 8, numRuns: 1500 });
});
