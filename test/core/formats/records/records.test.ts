import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { previewRecord, readRecord, readSpectrum } from '../../../../core/formats/records';
import { syntheticPeerRecord, syntheticRecord } from '../../../../core/formats/records/synthetic';
import { LIMITS } from '../../../../core/model/limits';
import { InputError } from '../../../../core/model/problems';
import { worded } from '../../../../core/presentation/message';
import { DT, gal, GAL, read, timed, wave, wrapped } from './motion';
import { peer, SAMPLES } from './samples';

const semicolons = (text) => text.replaceAll(',', ';').replace(/\.(?=\d)/g, ',');
const SAVED_AS = {
  clean: (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'with CR line ends': (text) => text.replaceAll('\n', '\r'),
  'with blank lines and a DOS ending': (text) => `\r\n${text.replaceAll('\n', '\r\n \r\n')}\r\n\x1a`,
  'with semicolons and decimal commas': semicolons,
  'under titles': (text) => `Site 3, run 2\n18.12.2026\n\n${text}`,
  'with D exponents': (text) => text.replace(/(\d)E([+-])/g, '$1D$2'),
  'with numbers run together': (text) => text.replace(/(\d) +(-(?!999|32768)[\d.])/g, '$1$2'),
  'with full-width digits': (text) => text.replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]),
  'in lower case': (text) => text.toLowerCase(),
  'with empty cells at the ends of lines': (text) => semicolons(text).replaceAll('\n', ';;\n'),
};

describe.each(Object.entries(SAMPLES))('%s', (_, { text, format = 'Plain text', channels = 1, settings = {} }) => {
  test.each(Object.entries(SAVED_AS))('%s', (_, save) => {
    for (let channel = 1; channel <= channels; channel++) {
      const motion = read(save(text), { ...settings, channel });
      expect(motion).toMatchObject({ format, dt: DT, warnings: [] });
      expect(motion.channels).toHaveLength(channels);
      expect(gal(motion)).toEqual(wave(channel));
    }
  });

  test('asks for exactly what it does not state', () => {
    expect(previewRecord(Buffer.from(text)).missing).toEqual(Object.keys(settings));
  });

  test('is read or refused, however it is damaged', () => {
    const edit = fc.tuple(
      fc.oneof(fc.nat(500), fc.nat(text.length)),
      fc.nat(30),
      fc.constantFrom(
        '',
        '\n',
        ',',
        ';',
        '.',
        '-',
        '"',
        ' ',
        '0',
        'e999',
        'x',
        '\0',
        '9'.repeat(3000),
        ' '.repeat(3000),
      ),
    );
    const holds = (edits) => {
      const damaged = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text);
      for (const values of [
        () => read(damaged, settings).acceleration,
        () => read(damaged, { ...settings, resample: 0.004, firstEdition: true }).acceleration,
        () => readSpectrum(damaged, GAL).periods,
      ]) {
        try {
          expect(values().every(Number.isFinite)).toBe(true);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }
    };
    fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), holds), { seed: 5, numRuns: 150 });
  });
});

test.each([
  'NPTS=   100, dt=  .01000',
  'NPTS =   100 , DT =   .010 SEC ,',
  '100    0.0100    NPTS, DT',
  '  100, 1.0E-02 NPTS, DT',
  'NPTS=100,DT=0.01SEC, 4 POLE @ 25.0 HZ',
  'DT= .0100 SEC, NPTS= 100',
  'NPTS= 100\nDT= .0100 SEC',
  'NPTS= 100, DT= 10 MSEC',
])('PEER header: %s', (line) => {
  expect(read(peer(line))).toMatchObject({ dt: DT, unit: 'g', title: 'Invented, 1/16/1995, Nowhere, 90' });
});

test.each([
  [
    'fields with no space or sign between',
    wrapped(
      wave().map((v) => (v + 500).toFixed(3)),
      8,
    ),
    (v) => v + 500,
  ],
  [
    'exponents run together',
    wrapped(
      wave().map((v) => Math.abs(v).toExponential(6)),
      5,
    ),
    Math.abs,
  ],
  ['one long row', wave().join(', ')],
  [
    'quoted decimal commas',
    timed((i) => i / 100)
      .replace(/[^,\n]+/g, '"$&"')
      .replaceAll('.', ','),
  ],
  [
    'pairs of time and value along the rows',
    wrapped(
      wave().map((v, i) => `${i / 100} ${v}`),
      4,
      ' ',
    ),
  ],
  ['sample numbers', timed((i) => i + 1)],
  ['sample numbers and times', timed((i) => `${i + 1},${5 + i / 100}`)],
  ['milliseconds', timed((i) => 10 * i, 'time [ms],a')],
  ['a column of clock times', timed((i) => `2020-01-01 00:00:00.${i}`, 'Clock,a')],
  ['a column of remarks', timed((i) => i / 100).replace(/\d$/gm, '$&,"seen, twice"')],
  ['facts about the site above it', `Shear wave velocity (m/s): 300\nPeak velocity 9 cm/s\n${SAMPLES.column.text}`],
  ['a count above the values', `100 0.01\n${wave().join('\n')}`],
  [
    'thousands',
    wave()
      .map((v) => (v + 5000).toLocaleString('en'))
      .join('\n'),
    (v) => v + 5000,
  ],
])('plain text with %s', (_, text, expected = (value) => value) => {
  gal(read(text, GAL)).forEach((value, i) => expect(value).toBeCloseTo(expected(wave()[i]), 6));
  expect(read(text, GAL).acceleration).toHaveLength(100);
});

test('times rounded in print still give the step', () => {
  expect(
    read(
      timed((i) => (i / 256).toFixed(3)),
      { unit: 'gal' },
    ).dt,
  ).toBe(1 / 256);
});

test('a table that shows no direction is asked about', () => {
  const text = '1.5 -2 3 0.5\n-1 2 0.1 4\n';
  expect(() => read(text, GAL)).toThrow('whether each column');
  expect(gal(read(text, { ...GAL, layout: 'columns', channel: 2 }))).toEqual([-2, 2]);
  expect(gal(read(text, { ...GAL, layout: 'rows' }))).toHaveLength(8);
});

test('scales by a factor or to a peak', () => {
  const { peak, peakTime } = read(peer());
  expect(read(peer(), { scale: -2 })).toMatchObject({ peak: 2 * peak, peakTime, scale: -2 });
  expect(read(peer(), { peak: 4 }).peak).toBeCloseTo(4, 14);
  expect(worded(read(peer(), { scale: 100 }).warnings[0])).toContain('Check the unit');
});

const withLine = (text, line, content) =>
  text
    .split('\n')
    .with(line - 1, content)
    .join('\n');
test.each([
  ['velocity', peer(undefined, 'VELOCITY', 'CM/S')],
  ['displacement', peer(undefined, 'DISPLACEMENT', 'CM')],
  ['velocity', SAMPLES.esm.text.replace('ACCELERATION', 'VELOCITY')],
  ['response spectrum', SAMPLES.esm.text.replace('ACCELERATION', 'ACCELERATION RESPONSE SPECTRUM')],
  ['velocity', timed((i) => i / 100, 't,v (cm/s)'), GAL],
  ['NPTS gives 101, and the file holds 100', peer('NPTS= 101, DT= .01')],
  ['NPTS gives 99, and the file holds 100', peer('NPTS= 99, DT= .01')],
  ['NDATA gives 90', SAMPLES.esm.text.replace('NDATA: 100', 'NDATA: 90')],
  ['cut short', SAMPLES.knet.text.slice(0, -37)],
  ['cut short', SAMPLES.csmip.text.split('\n').slice(0, 20).join('\n')],
  ['uneven: line 52 goes from 0.49 to 0.51', timed((i) => (i < 50 ? i : i + 1) / 100), GAL],
  ['uneven: line 9', timed((i) => (i === 7 ? 0.071 : i / 100)), GAL],
  ['uneven', timed((i) => (i === 7 ? 0 : i / 100)), GAL],
  ['Line 1 should hold numbers', withLine(SAMPLES.column.text, 1, 'NaN'), GAL],
  ['Line 1 should hold numbers', withLine(SAMPLES.untimed.text, 1, '#DIV/0!,1.5,2.5'), GAL],
  ['uneven: line 52', timed((i) => ((2 * i + (i < 50 ? 0 : 1)) / 100).toFixed(2)), { unit: 'gal' }],
  ['uneven: line 3', '0 0\n0.01 1\n0.03 1\n0.04 -1\n', GAL],
  ['uneven', '0 0\n0.01 1\n0.02 -1\n0.02 0\n0.04 1\n', GAL],
  ['looks like a count', `9000\n${SAMPLES.column.text}`, GAL],
  ['velocity', `Ground velocity at the site\nrun 2\n${SAMPLES.column.text}`, GAL],
  ['Line 3 should hold numbers', withLine(SAMPLES.column.text, 3, 'abc'), GAL],
  ['Line 100 should hold numbers', withLine(SAMPLES.column.text, 100, '#N/A'), GAL],
  ['Line 5 holds 2 values', withLine(SAMPLES.untimed.text, 5, '1.0,,2.0'), GAL],
  ['its unit or its time step', SAMPLES.column.text],
  ['its time step', timed((i) => i), { unit: 'g' }],
  ['its unit', peer(undefined, 'ACCELERATION', 'FURLONGS')],
  ['states its unit as g', peer(), { unit: 'gal' }],
  ['states a time step of 0.01', peer(), { dt: 0.02 }],
  ['no channel 4', SAMPLES.jma.text, { channel: 4 }],
  ['not both', peer(), { scale: 2, peak: 1 }],
  ['No lines of numbers', ''],
  ['not a text file', 'PK\x03\x04\0\0\x08 and the rest of an archive'],
])('refuses: %s', (cause, text, settings = {}) => {
  expect(() => read(text, settings)).toThrow(cause);
});

test('refuses what is over the limits', () => {
  expect(() => readRecord(new Uint8Array(LIMITS.recordFileBytes + 1))).toThrow('64 MiB');
  expect(() => read('1\n'.repeat(3 * LIMITS.recordSamples), GAL)).toThrow('limit of 1000000 samples');
});

// `vitest run -u test/core/formats/records` writes them again.
test.each([syntheticRecord, syntheticPeerRecord])(
  'the example records are what the generator gives',
  async (generate) => {
    const { fileName, bytes } = generate();
    await expect(Buffer.from(bytes).toString()).toMatchFileSnapshot(`../../../../examples/records/${fileName}`);
    const { title, peak, acceleration, dt } = readRecord(bytes);
    expect(title).toContain('SYNTHETIC');
    expect(peak).toBeCloseTo(0.3 * 9.80665, 9);
    expect(Math.abs(acceleration.reduce((velocity, value) => velocity + value * dt, 0))).toBeLessThan(1e-4);
  },
);
