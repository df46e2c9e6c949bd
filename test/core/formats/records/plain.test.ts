// What a plain file states of itself.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { previewRecord, settingsToStore, storedSettings } from '../../../../core/formats/records';
import { codes, DT, fixed, gal, GAL, read, timed, wave, wrapped } from './motion';

const under = (title) => `${title}\n${wave().join('\n')}`;
const missing = (text) => previewRecord(Buffer.from(text)).missing;

describe('titles', () => {
  test.each([
    'TEST NS DT=0.01 AMAX=312.66',
    'dt 0.01',
    'Δt = 10 ms',
    '# Time step (s): 0,01',
    'Time step,0.01',
    'time_step = 1/100 s',
    'Sampling interval (msec) = 10',
    'SAMPLING PERIOD: 1.0E-02 SEC',
    '100 points at equal spacing of 0.01 sec',
    'Values at 0.01 s intervals',
    'Sampling rate: 100 Hz',
    'SampleRate(Hz): 100',
    'SAMP_FREQ = 100',
    'fs = 0.1 kHz',
    'Filtered at 25 Hz, 100 samples/s',
    'Original dt = 0.005, dt = 0.01',
    'サンプリング周波数：100Hz',
  ])('the step in %j', (title) => {
    expect(read(under(title), { unit: 'gal' }).dt).toBe(DT);
    expect(() => read(under(title), { unit: 'gal', dt: 0.02 })).toThrow('states a time step of 0.01 s');
  });

  test.each(['Low-pass filter 25 Hz', 'dt = 10', 'Step 2 of 3', 'Width 0.5', 'Duration 0.99 s'])(
    'no step in %j',
    (title) => expect(missing(under(title))).toContain('dt'),
  );

  test.each([
    ['The units are (g)', 'g'],
    ['UNITS ARE SEC AND G/10', 'g/10'],
    ['Units: s, cm/s^2', 'gal'],
    ['Acceleration in m/s²', 'm/s2'],
    ['EL CENTRO 1940 NS (GAL)', 'gal'],
    ['PGA = 0.2 g, values in cm/sec/sec', 'gal'],
    ['Record 7, peak 200 gal', 'gal'],
    ['Acceleration [mg]', 'mg'],
  ])('the unit in %j', (title, unit) => {
    expect(read(under(title), { dt: DT }).unit).toBe(unit);
    expect(() => read(under(title), { dt: DT, unit: 'ft/s2' })).toThrow(`states its unit as ${unit}`);
  });

  test.each([
    'Site G, PGA = 0.2 g',
    'PGA (g): 0.2',
    'Multiply by 981 to get cm/s2',
    'Converted from gal to g',
    'Acceleration in 0.01 gal',
    'Acceleration in g x 100',
    'NS in g, and also in gal',
  ])('no unit in %j', (title) => expect(missing(under(title))).toContain('unit'));

  test('times in ms', () => expect(read(timed((i) => 10 * i, 'Time in ms, acceleration in gal\nrun 2')).dt).toBe(DT));

  test.each([
    ['records.titleStep', timed((i) => i / 100, 'dt = 0.02')],
    ['records.otherCount', under('NN=120')],
    ['records.foreignUnit', timed((i) => i / 100, 'Time,Acc (0.01 gal)')],
  ])('warns: %s', (code, text) => expect(codes(read(text, GAL))).toEqual([code]));
});

const lines = (perLine) => wrapped(fixed(wave(), 10, 3), perLine).split('\n');
test.each([
  [
    'a card number on each line',
    lines(8)
      .map((line, i) => `${line}   ${i + 1}`)
      .join('\n'),
    GAL,
  ],
  [
    'a number before each line',
    lines(8)
      .map((line, i) => `${i + 1} ${line}`)
      .join('\n'),
    GAL,
  ],
  [
    'the first sample of each line numbered',
    lines(5)
      .map((line, i) => `${5 * i + 1} ${line}`)
      .join('\n'),
    GAL,
  ],
  [
    'a time before each line',
    lines(5)
      .map((line, i) => `${(i / 20).toFixed(2)} ${line}`)
      .join('\n'),
    { unit: 'gal' },
  ],
  [
    'cards numbered in tens',
    lines(5)
      .map((line, i) => `${line}   ${10 * i + 10}`)
      .join('\n'),
    GAL,
  ],
  [
    'cards with a label',
    lines(8)
      .map((line, i) => `${line}  TEST${i + 1}`)
      .join('\n'),
    GAL,
  ],
  [
    'a number before each three values',
    lines(3)
      .map((line, i) => `${i + 1} ${line}`)
      .join('\n'),
    GAL,
  ],
  ['a count', under('100'), GAL],
  ['a count and a step', `100 0.01\n${lines(8).join('\n')}`, { unit: 'gal' }],
  ['a count, then a step', under('100\n0.01'), { unit: 'gal' }],
  ['a step, then a count', under('0.01\n100'), { unit: 'gal' }],
  ['a count above times', timed((i) => i / 100, '100'), { unit: 'gal' }],
  ['NPTS and DT above a table', timed((i) => i / 100, 'NPTS=100, DT=0.01\nTime,Acc (gal)'), {}],
  ['NPTS and DT above times', timed((i) => i / 100, 'NPTS=100, DT=0.01'), { unit: 'gal' }],
  ['numbers after the times', timed((i) => `${i / 100},${i + 1}`, 'Time,No,Acc (gal)'), {}],
  ['an empty column', timed((i) => `${i / 100},`, 'Time (s),EW (gal),NS (gal)'), {}],
  ['times in microseconds', timed((i) => 1e4 * i, 't_us,a_gal'), {}],
])('reads %s', (_, text, settings) => {
  const motion = read(text, settings);
  expect(gal(motion)).toEqual(wave());
  expect(motion).toMatchObject({ dt: DT, channels: [expect.any(String)] });
});

test('a count above whole numbers is no sample', () => {
  const whole = Array.from({ length: 40 }, (_, i) => (i * 7) % 5);
  expect(gal(read(`40\n${whole.join('\n')}`, GAL))).toEqual(whole);
});

test.each([' ', '\u00a0', '\u202f', "'"])('thousands parted by %j', (mark) => {
  const large = wave().map((value) => Math.round(8000 * value) / 1000);
  const typed = large.map((value) =>
    value
      .toFixed(3)
      .replace('.', ',')
      .replace(/\d(?=\d{3},)/, `$&${mark}`),
  );
  expect(gal(read(typed.join('\n'), GAL))).toEqual(large);
  expect(
    gal(read(typed.map((value, i) => `${(i / 100).toFixed(2).replace('.', ',')};${value}`).join('\n'), GAL)),
  ).toEqual(large);
});

describe('a second column of times', () => {
  const both = (heading, firstEnds = 100, secondEnds = 100) =>
    [
      heading,
      ...wave().map((value, i) =>
        [i < firstEnds ? `${i / 50},${value}` : ',', i < secondEnds ? `${i / 100},${wave(2)[i]}` : ','].join(),
      ),
    ].join('\n');

  test.each([
    ['with headings', both('Time,A,Time,B'), 100, 100],
    ['without', both(''), 100, 100],
    ['ending first', both('Time,A,Time,B', 100, 30), 100, 30],
    ['ending last', both('Time,A,Time,B', 30, 100), 30, 100],
  ])('%s', (_, text, ...points) => {
    [0.02, 0.01].forEach((dt, k) => {
      const motion = read(text, { unit: 'gal', channel: k + 1 });
      expect(motion.dt).toBe(dt);
      expect(gal(motion)).toEqual(wave(k + 1).slice(0, points[k]));
    });
  });

  test('keeps its number in a project that was saved with it', () => {
    const text = both('Time,A,Time,B');
    const old = storedSettings({ unit: 'gal', channel: 3 });
    expect(read(text, old)).toMatchObject({ dt: 0.01, channels: ['A', 'Time', 'B'] });
    expect(() => read(text, { ...old, channel: 2 })).toThrow('holds times');
    expect(read(text, storedSettings(settingsToStore({ unit: 'gal' }))).channels).toEqual(['A', 'B']);
  });
});

test('an older project keeps the unit and step that it was given, and is told of the title', () => {
  const motion = read(under('In gal, at 0.01 s intervals'), storedSettings({ unit: 'mm/s2', dt: 0.02 }));
  expect(motion).toMatchObject({ unit: 'mm/s2', dt: 0.02 });
  expect(codes(motion)).toEqual(['records.storedUnit', 'records.storedStep']);
});

test('a transverse component is no time', () => {
  const text = `L (gal),V (gal),T (gal)\n${wave()
    .map((value, i) => `${value},0.5,${wave(3)[i]}`)
    .join('\n')}`;
  expect(gal(read(text, { dt: DT, channel: 3 }))).toEqual(wave(3));
});

describe('uneven times', () => {
  const gap = timed((i) => (i < 50 ? i : i + 1) / 100, 'Time (s),Acc (gal)');

  test('are offered a step', () => {
    expect(previewRecord(Buffer.from(gap))).toMatchObject({ missing: ['resample'], resampling: { suggested: 0.01 } });
    expect(() => read(gap)).toThrow('can be resampled at an even step, such as 0.01 s');
  });

  test('are joined by straight lines', () => {
    const motion = read(gap, { resample: 0.01 });
    expect(gal(motion)).toEqual(wave().toSpliced(50, 0, 0));
    expect(codes(motion)).toEqual(['records.resampled']);
  });

  test('of a straight line stay on it', () => {
    const holds = (steps, resample) => {
      let time = 0;
      const times = [0, ...steps.map((step) => (time += step) / 1000)];
      const { acceleration } = read(`Time (s),Acc (m/s2)\n${times.map((t) => `${t},${2 - 3 * t}`).join('\n')}`, {
        resample,
      });
      expect(acceleration).toHaveLength(Math.floor(time / Math.round(1000 * resample)) + 1);
      acceleration.forEach((value, i) => expect(value).toBeCloseTo(2 - 3 * i * resample, 2));
    };
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 10, maxLength: 19 }),
        fc.constantFrom(0.002, 0.005),
        holds,
      ),
      { seed: 3 },
    );
  });

  test('are offered a step short enough to keep the peak', () => {
    const spike = 'Time (s),Acc (g)\n0,0\n0.1,0\n0.2,0\n0.25,1\n0.3,0\n0.4,0\n0.5,0\n0.6,0';
    expect(previewRecord(Buffer.from(spike)).resampling.suggested).toBe(0.05);
    expect(read(spike, { resample: 0.1 }).warnings[0]).toMatchObject({ peakLost: expect.closeTo(1, 9) });
  });
});

test.each([
  ['Times cannot fall', timed((i) => (i === 7 ? 0 : i / 100)), { unit: 'gal', resample: DT }],
  ['over the limit', timed((i) => i / 10), { unit: 'gal', resample: 1e-6 }],
  ['holds a spectrum', 'Period (s),Sa (g)\n0,0.4\n0.1,1\n0.5,1\n2,0.25', { resample: DT }],
  ['Leave the layout out', timed((i) => i / 100, 'Time (s),Acc (gal)'), { layout: 'rows' }],
  [
    'looks like a count',
    `120\n${wave(9)
      .map((value) => (value + 0.5) / 10)
      .join('\n')}`,
    GAL,
  ],
  [
    'Line 101 holds 2 values',
    `Time,A,B\n${wave()
      .map((value, i) => `${i / 100},${value}${i < 99 ? ',1.5' : ''}`)
      .join('\n')}`,
    GAL,
  ],
])('refuses: %s', (cause, text, settings) => expect(() => read(text, settings)).toThrow(cause));
