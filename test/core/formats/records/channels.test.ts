import { describe, expect, test } from 'vitest';
import { chooseChannels, recordChannels } from '../../../../core/formats/records';
import { orientationOf } from '../../../../core/formats/records/orientation';
import { cosmos, smc } from './agency-samples';
import { wave } from './motion';
import { peer, SAMPLES } from './samples';

/** V for vertical, the azimuth or H for horizontal, and ? for not stated. */
const brief = (orientation) => (orientation ? (orientation.azimuth ?? orientation.axis[0].toUpperCase()) : '?');
const stated = (text) => recordChannels(Buffer.from(text)).map(({ orientation }) => brief(orientation));

test.each([
  [
    'V',
    [
      'Up',
      'DOWN',
      'U-D, borehole',
      'UD (gal)',
      'HNZ',
      '+V',
      'acc_z',
      'AccZ (g)',
      'az',
      'Vertical',
      '上下動',
      'North wall, Up',
    ],
  ],
  [0, ['NS', 'N-S', '360 Deg', '000', 'N00E', 'HNN', '南北']],
  [90, ['EW [cm/s²]', '90 Deg, upper floor', '090', 'N90E']],
  [196, ['S16W']],
  ['H', ['H1', 'x (g)', 'Longitudinal', 'T']],
  ['?', ['Acceleration', 'Column 3', '3', 'Sa(T)', 'Channel (V)', 'u (g)', 'Upper', 'Hz', 'HN2']],
])('names that mean %s', (expected, names) => {
  expect(names.map((name) => brief(orientationOf(name)))).toEqual(names.map(() => expected));
});

const columns = wave()
  .map((value, i) => `${i / 100} ${value} ${wave(2)[i]} ${wave(3)[i]}`)
  .join('\n');
test.each([
  ['JMA', SAMPLES.jma.text, [0, 90, 'V']],
  ['KiK-net', SAMPLES.kiknet.text.replace(/(Dir\. +)4/, '$16'), ['V']],
  ['ESM', SAMPLES.esm.text.replace('HNE', 'HNZ'), ['V']],
  ['CSMIP', SAMPLES.csmip.text, [90, 180]],
  ['PEER', peer(), [90]],
  ['PEER', peer().replace('Nowhere, 90', 'Nowhere, UP (CDMG STATION 1)'), ['V']],
  ['COSMOS', SAMPLES.cosmos.text, [90, 'V']],
  ['COSMOS, by its SEED code', cosmos({ label: 'Other', azimuth: 0, code: 'BNZ' }), ['V']],
  ['SMC', smc({ component: 'up' }), ['V']],
  ['SMC, by its integers', smc({ component: '', integers: { 13: 180 } }), ['V']],
  ['GeoNet', SAMPLES.geonet.text, [196, 106, 'V']],
  ['CWB', SAMPLES.cwb.text, ['V', 0, 90]],
  ['AFAD', SAMPLES.afad.text, [0, 90, 'V']],
  ['ASA', SAMPLES.asa.text, ['V', 90, 0]],
  ['a title', `Invented, vertical component\n${wave().join('\n')}`, ['V']],
  ['a title of an array', `Invented, vertical array\n${wave().join('\n')}`, ['?']],
  ['headings that leave out the time', `UD NS EW\n${columns}`, ['V', 0, 90]],
  ['a list of channels', `CH0_ID = V\nCH1_ID = N\nCH2_ID = E\n${columns}`, ['V', 0, 90]],
  ['bare columns', columns, ['?', '?', '?']],
])('the orientations in %s', (_, text, expected) => expect(stated(text)).toEqual(expected));

describe('choosing channels', () => {
  const labels = (names) =>
    names
      .split(',')
      .map((name) => ({ name, orientation: orientationOf(name), quantity: name === 'vel' ? 'velocity' : undefined }));
  const choose = (names, directions, given = [], isAsked = true) =>
    chooseChannels(
      labels(names),
      [...directions].map((direction, c) => ({ direction, channel: given[c] })),
      isAsked,
    );

  test.each([
    ['H1,Up,H2', 'xy', [], [1, 3]],
    ['H1,Up,H2', 'xyz', [], [1, 3, 2]],
    ['U,N,E', 'x', [], [2]],
    ['U,N,E', 'zyx', [], [1, 2, 3]],
    ['NS,EW,UD', 'xz', [], [1, 3]],
    ['NS,EW,UD', 'xy', [2], [2, 1]],
    ['NS,EW,UD', 'x', [3], [3]],
    ['360 Deg,180 Deg,90 Deg', 'xy', [], [1, 3]],
    ['NS,a,EW', 'xyz', [], [1, 3, 2]],
    ['a,b,c', 'xyz', [], [1, 2, 3]],
    ['a,b,c', 'xy', [2], [2, 3]],
    ['vel,a', 'x', [], [2]],
    ['NS', 'z', [], [1]],
    ['UD', 'x', [], [1]],
  ])('%s for %s, given %j', (names, directions, given, chosen) =>
    expect(choose(names, directions, given)).toEqual(chosen),
  );

  test('refuses where only a vertical channel is left', () => {
    expect(() => choose('NS,UD', 'xy')).toThrow('no horizontal channel left for y');
    expect(() => choose('UD', 'x', [], false)).toThrow('only vertical motion');
    expect(() => choose('NS,EW,NS', 'xyz')).toThrow('no vertical channel left for z');
  });
});
