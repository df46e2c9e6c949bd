import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const modeshift = (line) =>
  spawnSync(process.execPath, ['main/cli/launcher.cjs', ...line.split(' '), '--no-cache'], {
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
const json = (line) => JSON.parse(modeshift(`${line} --json`).stdout);
const HISTORY = 'history examples/chopra-5.json --record examples/records/synthetic.at2';

test('history scales to a peak, and its CSV histories hold its peaks', () => {
  const { peaks, base } = json(`${HISTORY} --watch f5:ux --peak 0.5g`);
  expect(base[0].absoluteAcceleration).toBeCloseTo((0.5 * 9.80665) / 0.0254, 9);
  const [heading, ...rows] = modeshift(`${HISTORY} --watch f5:ux --peak 0.5g --histories --csv`)
    .stdout.trim()
    .split(/\r?\n/);
  expect(heading).toContain('Time (s),Node f5 ux: Relative displacement (in)');
  expect(Math.max(...rows.map((row) => Math.abs(Number(row.split(',')[1]))))).toBeCloseTo(peaks[0].displacement, 4);
});

test("several directions take a file's channels in turn, at the first one's scale", () => {
  const line = 'history examples/sap-1-024.json --record examples/records/synthetic-3.csv --direction';
  const [both, second] = [`${line} x,y --scale 2 --factors 1,0.3`, `${line} y --channel 2`].map(json);
  expect(both.base[1].absoluteAcceleration).toBeCloseTo(0.6 * second.base[1].absoluteAcceleration, 9);
});

test('rsa takes a typed spectrum, and response gives the same at α = 0', () => {
  const loading = '--points 0:0.4 --damping 4% --combination srss';
  const { peaks, base } = json(`rsa examples/sap-1-024.json ${loading} --watch centre2:ux`);
  expect(peaks[0].displacement).toBeCloseTo(0.0201, 5);
  const { steps } = json(`response examples/sap-1-024.json ${loading} --vary c1-0-0 --alpha 0,1`);
  expect(steps[0].directions[0].baseShear).toBeCloseTo(base[0].shear, 6);
  expect(steps[1].directions[0].roofDisplacement).toBeLessThan(steps[0].directions[0].roofDisplacement);
});

test.each([
  [`${HISTORY} --watch f5`, /NODE:DOF/],
  [`${HISTORY} --beta 1/6`, /--beta goes with --method newmark/],
  [`${HISTORY} --factors 1,2`, /--factors names 2 and --direction 1/],
  ['rsa examples/chopra-5.json --points 1:0.4,0:0.2', /rising period/],
  ['spectrum examples/records/synthetic.at2 --damping 5', /0.05 or 5%/],
])('refuses %s', (line, message) => {
  const { status, stderr } = modeshift(line);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
