import { expect, test } from 'vitest';
import { dampingRatio, proportionalDamping } from '../../../core/damping/damping';

const eigenvalues = [2, 6, 10, 14, 20, 60].map((omega) => omega ** 2);
const ratios = (damping, values = eigenvalues) => {
  const { rate } = proportionalDamping(damping, values);
  return values.map((value) => dampingRatio(rate(value), value));
};
const near = (values) => values.map((value) => expect.closeTo(value, 12));

test('Rayleigh damping has its ratio at the two anchors, less between them and more outside', () => {
  const [first, second, third, fourth] = ratios({ type: 'rayleigh', ratio: 0.05, modes: [1, 3] });
  expect([first, second, third, fourth]).toEqual(
    near([0.05, (0.05 * (20 / 6 + 6)) / 12, 0.05, (0.05 * (20 / 14 + 14)) / 12]),
  );
});

test('Caughey damping passes through its ratios, and with two is Rayleigh damping', () => {
  const given = [0.02, 0.03, 0.05, 0.08];
  expect(ratios({ type: 'caughey', ratios: given }).slice(0, 4)).toEqual(near(given));
  expect(ratios({ type: 'caughey', ratios: [0.05, 0.05] })).toEqual(
    near(ratios({ type: 'rayleigh', ratio: 0.05, modes: [1, 2] })),
  );
});

test('a Caughey series that turns negative is not followed there, and says so', () => {
  const damping = { type: 'caughey', ratios: [0.05, 0.05, 0.04] };
  expect(ratios(damping).at(-1)).toBeCloseTo(0.04, 12);
  expect(proportionalDamping(damping, eigenvalues).warnings(eigenvalues)).toEqual([
    { code: 'damping.negativeSeries', frequency: expect.any(Number), ratio: 0.04 },
  ]);
});

test('repeated modes share one Caughey anchor', () => {
  expect(ratios({ type: 'caughey', ratios: [0.05, 0.05, 0.03] }, [4, 4, 36])).toEqual(near([0.05, 0.05, 0.03]));
});

test('Rayleigh damping cannot be anchored on two rigid-body modes', () => {
  expect(() => ratios({ type: 'rayleigh', ratio: 0.05, modes: [1, 2] }, [0, 0, 9])).toThrow(/zero frequency/);
});
