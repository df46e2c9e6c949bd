import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readRecord } from '../../../../core/formats/records';
import { afad, asa, cosmos, cwb, geonet, smc } from './agency-samples';
import { codes, DT, gal, read, wave } from './motion';
import { peer } from './samples';

const SHARED = '../shared/data/records';
const withoutLastLines = (text, count) => text.trimEnd().split('\n').slice(0, -count).join('\n');

describe('COSMOS', () => {
  test('passes over velocity', () => {
    const velocity = cosmos({ kind: 'Corrected velocity', values: 'velocity pts, approx 1 secs, units=cm/sec(05)' });
    expect(read(velocity + cosmos()).channels).toEqual(['90 Deg']);
    expect(() => read(velocity)).toThrow('holds velocity');
  });

  test("takes the recorder's step only where it gives the duration", () => {
    const unknownStep = (raw) =>
      cosmos({ reals: { 34: raw, 62: -999 }, values: 'acceleration pts, approx 10 secs, units=g(02)' });
    expect(read(unknownStep(0.1))).toMatchObject({ dt: 0.1, unit: 'g' });
    expect(() => read(unknownStep(0.005))).toThrow('its time step');
  });
});

test('SMC with a time for each value is resampled', () => {
  const pairs = wave().flatMap((value, i) => [(i < 50 ? i : i + 1) / 100, value]);
  const text = smc({ rate: null, values: pairs });
  expect(() => read(text)).toThrow('can be resampled');
  expect(gal(read(text, { resample: DT }))).toEqual(wave().toSpliced(50, 0, 0));
});

test('older AFAD files are in mg', () => {
  const text = afad.replace('RAW PGA VALUES (gal)', 'MAX. VALUES (mG)').replace('SAMPLING INTERVAL', 'SAMPLE INTERVAL');
  expect(read(text)).toMatchObject({ unit: 'mg', dt: DT, peak: expect.closeTo(Math.max(...wave()) * 9.80665e-3, 9) });
});

describe('ASA', () => {
  test('a channel may end before the others', () => {
    const lines = asa
      .replace('MUESTRAS, C1-C6          : /100/100/100', 'MUESTRAS, C1-C6 : /90/100/100')
      .trimEnd()
      .split('\n');
    const text = lines.map((line, at) => (at < lines.length - 10 ? line : line.slice(10).padStart(30))).join('\n');
    expect(gal(read(text))).toEqual(wave().slice(0, 90));
    expect(gal(read(text, { channel: 2 }))).toEqual(wave(2));
  });

  test('the duration settles a rate that disagrees with the interval', () => {
    expect(read(asa.replace('(muestras/s)   : /100/100/100', '(muestras/s) : /200/200/200')).dt).toBe(DT);
  });
});

test.each([
  ['records.otherPeak', cosmos({ reals: { 64: 20 } })],
  ['records.otherPeak', afad.replace(/\(N-S\) \S+/, '(N-S) 20')],
  ['records.flagged', smc({ integers: { 18: 1 } })],
  ['records.otherCount', afad.replace(': 100', ': 90')],
  ['records.titleStep', cwb.replace('(Hz): 100', '(Hz): 50').replace('(sec): 1', '(sec): 2')],
])('warns: %s', (code, text) => expect(codes(read(text))).toEqual([code]));

test.each(Object.entries({ cosmos: cosmos(), smc: smc(), geonet: geonet(), cwb, afad, asa }))(
  '%s, cut short, is refused',
  (_, text) => {
    expect(() => read(withoutLastLines(text, 8))).toThrow('cut short');
  },
);

const sac = (littleEndian) => {
  const view = new DataView(new ArrayBuffer(700));
  view.setInt32(304, 6, littleEndian);
  return Buffer.from(view.buffer);
};
test.each([
  ['SAC format', sac(true)],
  ['SAC format', sac(false)],
  ['alphanumeric SAC', `${'   -12345.00'.repeat(5)}\n`.repeat(14) + wave().join('\n')],
  ['miniSEED', Buffer.from('000001D XYZ    HNZXX\x07\xe4\0\x01', 'latin1')],
  ['miniSEED', Buffer.from('MS\x03\0\0\0')],
  ['workbook', Buffer.from(`PK\x03\x04${'\0'.repeat(26)}[Content_Types].xml`)],
  ['uncorrected record (COSMOS Volume 0)', cosmos({ kind: 'Raw acceleration counts', stage: 0 })],
  ['uncorrected record (COSMOS Volume 1)', cosmos({ kind: 'Uncorrected acceleration', stage: 1 })],
  ['uncorrected record (USGS SMC Volume 1)', smc({ kind: '1 UNCORRECTED ACCELEROGRAM' })],
  ['uncorrected record (GeoNet Volume 1)', geonet('Uncorrected')],
  ['uncorrected record (CSMIP Volume 1)', 'Uncorrected Accelerogram Data   Processed\n1 2 3'],
  ['uncorrected record (USC Volume 1)', 'FILE 0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:\n1 2 3'],
  ['uncorrected record (BHRC Volume 1)', '* VOL1DS FILE: 0000/01\n1 2 3'],
  ['spectra (CSMIP Volume 3)', 'Response and Fourier amplitude spectra\nCorrected accelerogram\n1 2 3'],
  ['spectra (COSMOS Volume 3)', cosmos({ kind: 'Response spectra', stage: 3 })],
  ['holds velocity', smc({ kind: '3 VELOCITY' })],
])('names what it does not read: %s', (name, content) => {
  expect(() => read(content)).toThrow(name);
  expect(() => read(content)).not.toThrow(/correct (or|the)|remove/i);
});

test('a tenth of g is a unit', () => {
  expect(read(peer(undefined, 'ACCELERATION', 'G/10')).peak).toBeCloseTo(read(peer()).peak / 10, 12);
});

// The peaks are those of the files' own headers, in m/s².
test.skipIf(!existsSync(SHARED)).each([
  ['0111a.smc', 1, 6001, 0.005, 1.044078, ['360']],
  ['AKBMR.V2c', 1, 42000, 0.005, 0.06851512, ['BNZ']],
  ['WPWS.V2A', 2, 5800, 0.02, 0.194, ['S16W', 'S74E', 'Up']],
  ['ECU.dat', 2, 6000, 0.02, 0.02931, ['U', 'N', 'E']],
  ['CUP50401.012', 3, 17502, 0.004, 0.0122, ['V', 'N90E', 'N00E']],
])('%s', (name, channel, points, dt, peak, channels) => {
  const motion = readRecord(readFileSync(`${SHARED}/${name}`), { channel });
  expect(motion).toMatchObject({ dt, channels, peak: expect.closeTo(peak, 4), warnings: [] });
  expect(motion.acceleration).toHaveLength(points);
});
