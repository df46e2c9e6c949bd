import { expect, test } from 'vitest';
import { readSpectrum } from '../../../../core/formats/records';
import { codes } from './motion';

const G = 9.80665;
const expectUsual = ({ periods, accelerations }) => {
  expect([...periods]).toEqual([0.1, 0.5, 2]);
  [0.4, 1, 0.25].forEach((g, i) => expect(accelerations[i]).toBeCloseTo(g * G, 9));
};

test.each([
  '0.1 0.4\n0.5 1\n2 0.25',
  '0.1, 0.4\n0.5, 1\n2, 0.25\n',
  'Zone 2\nT;Sa\n0,1;0,4\n0,5;1\n2;0,25',
  '3\n0.1 0.4\n0.5 1\n2 0.25',
  '1 0.1 0.4\n2 0.5 1\n3 2 0.25',
  'Nr;Periode;Sd(T)\n1;0,1;0,4\n2;0,5;1\n3;2;0,25',
  'Periods in ms\n100 0.4\n500 1\n2000 0.25',
  'Period,2,10\n0.1,0.4,0.3\n0.5,1,0.7\n2,0.25,0.2',
  'T,Sd,Sa\n0.1,0.1,0.4\n0.5,6,1\n2,25,0.25',
  'T,Damping,Sa\n0.1,0.05,0.4\n0.5,0.05,1\n2,0.05,0.25',
])('with its unit given: %j', (text) => expectUsual(readSpectrum(text, { unit: 'g' })));

test.each([
  'Sa (g)\tPeriod (s)\n0.25\t2\n1\t0.5\n0.4\t0.1',
  'No,Period (s),Sa (g)\n1,0.1,0.4\n2,0.5,1\n3,2,0.25',
  '#,T,Sa/g\n1,0.1,0.4\n2,0.5,1\n3,2,0.25',
  ',T,Sa (g)\n0,0.1,0.4\n1,0.5,1\n2,2,0.25',
  'Period (ms),Sa (%g)\n100,40\n500,100\n2000,25',
  'Site B, spectral acceleration in g\n0.1 0.4\n0.5 1\n2 0.25',
  'UNITS: cm/s^2\n0.1 392.266\n0.5 980.665\n2 245.16625',
  'T (s),f (Hz),Sd (cm),Sa (g)\n0.1,10,0.1,0.4\n0.5,2,6,1\n2,0.5,25,0.25',
  'Frequency (Hz),Sa (g)\n0,0\n0.5,0.25\n2,1\n10,0.4',
  'T (s),Vertical (g),Horizontal (g)\n0.1,1,0.4\n0.5,1,1\n2,1,0.25',
])('stating its unit: %j', (text) => expectUsual(readSpectrum(text)));

test('each spectrum takes its own periods, and z the vertical one', () => {
  const text = 'T (s),Sa H (g),T (ms),Sa V (g)\n0,1,100,0.4\n1,1,500,1\n3,1,2000,0.25\n4,0.5,,\n5,0.2,,';
  expectUsual(readSpectrum(text, { direction: 'z' }));
  expect(readSpectrum(text, { direction: 'y' })).toMatchObject({ channel: 1, channels: ['Sa H (g)', 'Sa V (g)'] });
  expect([...readSpectrum(text).periods]).toEqual([0, 1, 3, 4, 5]);
});

test('periods of 0, 1 and 2 s are no row numbers', () => {
  expect([...readSpectrum('0 0.4 0.3\n1 1 0.8\n2 0.5 0.4', { unit: 'g' }).periods]).toEqual([0, 1, 2]);
});

test('doubts periods that cannot be seconds', () => {
  expect(codes(readSpectrum('100 0.4\n500 1\n2000 0.25', { unit: 'g' }))).toEqual(['records.longPeriods']);
});

test.each([
  ['its unit', '0 1\n1 1'],
  ['Line 3: the period 0.5 is out of order', '0 1\n1 1\n0.5 1\n2 1'],
  ['Line 2 should hold numbers', 'T,Sa (g)\nabout 0.1,0.4\n1,1\n2,0.5'],
  ['negative', '0 1\n1 -1'],
  ['velocity', 'T,Sv (cm/s)\n1,0.5\n2,0.5'],
  ['displacement', 'UNITS: cm\n1 0.5\n2 0.5', { unit: 'g' }],
  ['states its unit as gal', 'Unit: gal\n1 500\n2 250', { unit: 'g' }],
  ['a period in seconds and an acceleration', '0.4\n0.5'],
  ['a period in seconds and an acceleration', 'No,Sa (g)\n1,0.4\n2,0.5'],
])('refuses: %s', (cause, text, settings = {}) => expect(() => readSpectrum(text, settings)).toThrow(cause));
