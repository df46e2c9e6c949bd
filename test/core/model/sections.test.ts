import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sectionPresets } from '../../../core/editing/presets';
import { sectionProperties, withDepthChange, withWidthChange } from '../../../core/model/sections';
import { prandtlTorsion } from './prandtl';
import { UNITS } from './sample-models';

const sectionOf = ({ shape, b, h, tw, tf }) =>
  shape === 'box' ? { id: 's', shape, b, h, t: tw, tf } : { id: 's', shape, b, h, tw, tf };
const logUniform = (least, most) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((k) => least * (most / least) ** (k / 1000));
/** How much of the width or depth the plates fill. */
const filled = fc.oneof(logUniform(0.02, 0.95), logUniform(0.3, 0.95));

test('the numerical solution gives the series value of a solid square', () => {
  for (const shape of ['box', 'I'])
    expect(prandtlTorsion({ shape, b: 1, h: 1, tw: shape === 'I' ? 0.9999 : 0.4999, tf: 0.4 })).toBeCloseTo(
      0.140577,
      3,
    );
});

test.each(['box', 'I'])('J of any %s is within 5%% of the numerical solution', (shape) => {
  fc.assert(
    fc.property(logUniform(1 / 6, 6), filled, filled, (h, across, down) => {
      const plates = { shape, b: 1, h, tw: shape === 'box' ? across / 2 : across, tf: (down * h) / 2 };
      expect(Math.abs(sectionProperties(sectionOf(plates)).J / prandtlTorsion(plates) - 1)).toBeLessThan(0.05);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('every preset keeps its thin-wall J', () => {
  const plated = sectionPresets(UNITS).filter(({ entry }) => ['box', 'I'].includes(entry.shape));
  expect(plated.length).toBeGreaterThan(20);
  for (const { entry } of plated) {
    const { b, h, t, tw, tf } = entry;
    const thin = entry.shape === 'box' ? t * (b - t) ** 3 : (2 * b * tf ** 3 + (h - 2 * tf) * tw ** 3) / 3;
    expect.soft(sectionProperties(entry).J / thin, entry.id).toBeCloseTo(1, 12);
  }
});

test.each([
  ['box', withDepthChange],
  ['box', withWidthChange],
  ['I', withDepthChange],
  ['I', withWidthChange],
])('no property of a %s jumps while it shrinks to a solid bar', (shape, change) => {
  const section = sectionOf({ shape, b: 0.3, h: 0.4, tw: 0.02, tf: 0.03 });
  const at = (step) => change(section, 0.9998 ** step - 1);
  const steps = 15_000;
  expect(at(steps).shape).toBe('rectangle');
  let largest = 0;
  for (let step = 0; step < steps; step++) {
    const next = sectionProperties(at(step + 1));
    for (const [name, value] of Object.entries(sectionProperties(at(step))))
      largest = Math.max(largest, Math.abs(next[name] / value - 1));
  }
  expect(largest).toBeLessThan(0.03);
});
