import { describe, expect, test } from 'vitest';
import { worded } from '../../../core/presentation/message';
import { example, hasRecords, noise, oscillator, realRecord, relativeError, run } from './fixtures';

const METHODS = ['modal', 'frequency', 'newmark'];
const watch = [{ node: 'top', dof: 'ux' }];
const steady = (samples, dt) => [{ direction: 'x', dt, acceleration: new Float64Array(samples).fill(1) }];
const worst = (history, exact) => history.reduce((most, value, i) => Math.max(most, Math.abs(value - exact(i))), 0);

describe.each(METHODS)('%s', (method) => {
  const tolerance = { modal: 1e-6, frequency: 5e-4, newmark: 5e-4 }[method];
  const settings = method === 'newmark' ? { substeps: 40 } : {};
  const respond = (model, motions) => run('history', { model, motions, watch, method, histories: true, ...settings });

  test.each([0, 0.05, 0.7])('a sudden constant acceleration, with damping %s', (ratio) => {
    const omega = 7;
    const dt = 0.02;
    const damped = omega * Math.sqrt(1 - ratio ** 2);
    const { peaks, base, storeys } = respond(oscillator(omega, { type: 'modal', ratio }), steady(200, dt));
    const decay = (i) => Math.exp(-ratio * omega * i * dt);
    const u = (i) =>
      decay(i) * (Math.cos(damped * i * dt) + ((ratio * omega) / damped) * Math.sin(damped * i * dt)) - 1;
    const v = (i) => (-decay(i) * Math.sin(damped * i * dt)) / damped;
    const { displacement, velocity, absoluteAcceleration, relativeAcceleration } = peaks[0].histories;
    expect(worst(displacement, (i) => u(i) / omega ** 2) * omega ** 2).toBeLessThan(tolerance);
    expect(worst(velocity, v) * omega).toBeLessThan(tolerance);
    expect(worst(absoluteAcceleration, (i) => -u(i) - 2 * ratio * omega * v(i))).toBeLessThan(4 * tolerance);
    expect(worst(relativeAcceleration, (i) => absoluteAcceleration[i] - 1)).toBeLessThan(1e-6);
    expect(base[0].shear).toBeCloseTo(3 * omega ** 2 * peaks[0].displacement, 9);
    expect(base[0].overturning).toBeCloseTo(2 * base[0].shear, 9);
    expect(storeys[0].drift).toBeCloseTo(peaks[0].displacement / 2, 12);
    if (ratio) expect(peaks[0].times.displacement).toBeCloseTo(Math.PI / damped, 1);
  });

  test('a mass on nothing stays where it is while the ground moves away', () => {
    const { peaks, warnings } = respond(oscillator(0), steady(101, 0.02));
    expect(relativeError(peaks[0].displacement, 2)).toBeLessThan(2 * tolerance);
    expect(peaks[0].absoluteAcceleration).toBeLessThan(tolerance);
    expect(warnings.map(worded).join()).toMatch(/unsupported/);
  });

  test('a dashpot acts as the same damping ratio does, and its force counts in the shear', () => {
    const motions = [noise(1)];
    const byRatio = respond(oscillator(9, { type: 'modal', ratio: 0.2 }), motions);
    const byDashpot = respond(oscillator(9, undefined, { c: 2 * 0.2 * 9 * 3 }), motions);
    expect(relativeError(byDashpot.peaks[0].displacement, byRatio.peaks[0].displacement)).toBeLessThan(1e-9);
    expect(relativeError(byDashpot.base[0].shear, 3 * byRatio.peaks[0].absoluteAcceleration)).toBeLessThan(tolerance);
    expect(byDashpot.modes[0].dashpotRatio).toBeCloseTo(0.2, 12);
  });

  test('a spring and a dashpot in series, with no mass between them, creep at the rate f/c', () => {
    const model = {
      ...oscillator(0),
      nodes: [
        { id: 'top', z: 2 },
        { id: 'middle', z: 1 },
      ],
      links: [
        { id: 'spring', from: 'top', to: 'middle', dof: 'ux', k: 1200 },
        { id: 'dashpot', from: 'middle', dof: 'ux', c: 60 },
      ],
    };
    const { velocity, displacement } = respond(model, steady(200, 0.02)).peaks[0].histories;
    expect(relativeError(velocity.at(-1), -3 / 60)).toBeLessThan(10 * tolerance);
    expect(relativeError(displacement.at(-1), (-3 / 60) * (3.98 - 3 / 60) - 3 / 1200)).toBeLessThan(10 * tolerance);
  });

  test('a cantilever takes the share of its consistent mass that couples to the support', () => {
    const L = 3;
    const EI = 2e7;
    const mass = 500;
    const model = {
      kind: 'plane',
      units: { length: 'm', force: 'N' },
      damping: { type: 'modal', ratio: 0.9 },
      materials: [{ id: 'm', E: 2e11, density: mass / 0.01 }],
      sections: [{ id: 's', shape: 'general', A: 0.01, Iy: EI / 2e11 }],
      nodes: [{ id: 'foot' }, { id: 'top', z: L }],
      supports: [{ node: 'foot', fix: ['ux', 'uz', 'ry'] }],
      members: [{ id: 'post', from: 'foot', to: 'top', section: 's', material: 'm' }],
    };
    const { displacement } = respond(model, steady(100, 0.02)).peaks[0].histories;
    expect(relativeError(displacement.at(-1), (-mass * L ** 4) / (8 * EI))).toBeLessThan(tolerance);
  });
});

test('the transfer function of an oscillator is its transmissibility', () => {
  const model = oscillator(2 * Math.PI, { type: 'modal', ratio: 0.1 });
  const { frequencies, curves } = run('history', { model, motions: [noise(1)], watch, transfer: true }).transfer;
  const exact = (r) => Math.sqrt((1 + (0.2 * r) ** 2) / ((1 - r * r) ** 2 + (0.2 * r) ** 2));
  expect(worst(curves[0].gain, (i) => exact(frequencies[i]))).toBeLessThan(1e-3);
  expect(curves[0].phase[frequencies.findIndex((f) => Math.abs(f - 1) < 1e-9)]).toBeCloseTo(
    (-Math.atan(5) * 180) / Math.PI,
    2,
  );
});

test("Newmark's error falls as the square of the step, and β = 1/6 lags half as much as β = 1/4", () => {
  const input = { model: oscillator(7), motions: steady(200, 0.02), watch, histories: true };
  const error = (settings) =>
    worst(
      run('history', { ...input, method: 'newmark', ...settings }).peaks[0].histories.displacement,
      (i) => (Math.cos(0.14 * i) - 1) / 49,
    );
  expect(error({ substeps: 2 }) / error({ substeps: 4 })).toBeCloseTo(4, 1);
  expect(error({ substeps: 2 }) / error({ substeps: 2, beta: 1 / 6 })).toBeCloseTo(2, 1);
});

test.skipIf(!hasRecords)("Chopra's five-storey frame under El Centro", () => {
  const motions = [{ ...realRecord('elCentro.at2'), direction: 'x' }];
  const { storeys, base } = run('history', { model: example('chopra-5'), motions });
  expect(relativeError(storeys[4].displacement, 6.852090918646061)).toBeLessThan(1e-6);
  expect(relativeError(base[0].shear, 31.54 * storeys[0].displacement)).toBeLessThan(1e-9);
});
