// modes, sweep and statics, as a user runs them.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { scratch } from '../../fixtures/scratch';
import { expectRelative, oneMember } from '../../models/solving';

const FRAME = 'examples/kashiwagi-10.json';

function modeshift(args, { node = process.execPath, cache = scratch()() } = {}) {
  const env = { ...process.env, MODESHIFT_CACHE_DIR: cache };
  return spawnSync(node, ['main/cli/launcher.cjs', ...args.split(' ')], { encoding: 'utf8', env });
}
const json = (args, options) => JSON.parse(modeshift(`${args} --json`, options).stdout);

test('modes prints the same numbers as a table, CSV and JSON', () => {
  const command = `modes ${FRAME} --count 3`;
  const { modes, warnings } = json(command);
  const { data } = Papa.parse(modeshift(`${command} --csv`).stdout, {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  expect(data.map((row) => row['period (s)'])).toEqual(modes.map(({ period }) => period));
  expect(modeshift(command).stdout).toMatch(
    new RegExp(`${modes[0].period.toPrecision(6)}[^]*All 3 modes accounted for`),
  );
  expect(warnings).toEqual([]);
});

test('--no-cache neither reads nor writes', () => {
  const cache = scratch()();
  expect([json(`modes ${FRAME} --no-cache`, { cache }).cached, readdirSync(cache)]).toEqual([false, []]);
  expect(['', '', ' --no-cache'].map((flag) => json(`modes ${FRAME}${flag}`, { cache }).cached)).toEqual([
    false,
    true,
    false,
  ]);
});

test('sweep keeps the order of α, and a range ends where it says', () => {
  const { steps, seconds } = json(`sweep ${FRAME} --vary c1-2 --alpha=0.5,-0.3:0:0.1,-1 --count 4 --verify`);
  expect(steps.map(({ alpha }) => alpha)).toEqual([0.5, -0.3, -0.2, -0.1, 0, -1]);
  expect(steps.every(({ verification }) => verification.agrees)).toBe(true);
  expect(Object.keys(seconds)).toEqual(['baseline', 'prepare', 'steps']);
});

test('statics solves a model that has no mass', () => {
  const path = scratch()('beam.json');
  const loadCases = [{ id: 'tip', nodal: [{ node: 'b', fz: -10 }] }];
  writeFileSync(path, JSON.stringify(oneMember({ materials: [{ id: 'steel', E: 2e11 }], loadCases })));
  expectRelative(json(`statics ${path} --case tip`).reactions[0].fz, 10, 1e-12);
});

test('--second-order and --p-delta-iterated reach the solver', () => {
  const truss = 'examples/pratt-truss.json';
  const [linear, second] = ['', ' --second-order'].map((flag) => json(`statics ${truss} --case gravity${flag}`));
  expect([linear.secondOrder, second.secondOrder]).toEqual([false, true]);
  const [plain, iterated] = ['', ' --p-delta-iterated'].map(
    (flag) => json(`modes ${truss} --count 1 --p-delta gravity${flag}`).modes[0].eigenvalue,
  );
  expect(iterated).not.toBe(plain);
  expectRelative(iterated, plain, 1e-3);
});

test.each([
  [`modes ${FRAME} --p-delta-iterated`, /Add --p-delta CASE/],
  ['modes absent.json', /absent\.json/],
  ['modes package.json', /package\.json: The model has \d+ problems/],
  [`modes ${FRAME} --count 0`, /whole number from 1/],
  [`sweep ${FRAME} --vary c1-22x`, /no member.*"c1-22x"/],
  [`sweep ${FRAME} --vary c1-2 --alpha=-2`, /α runs from -1/],
  [`sweep ${FRAME} --vary c1-2 --alpha=0:1:0`, /never leads/],
  [`sweep ${FRAME} --vary c1-2 --alpha=0:1:1e-9`, /the limit is/],
  [`sweep ${FRAME} --vary c1-2 --property section`, /--candidates/],
  ['sweep examples/tower-20.json --vary study --method full --count 1', /up to 3000 DOFs/],
  [`statics ${FRAME} --case wind`, /no load case "wind"/],
])('%s exits with 2 and a message', (args, message) => {
  const { status, stdout, stderr } = modeshift(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

const node20 = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'node'))
  .find((node) => existsSync(node) && spawnSync(node, ['-v'], { encoding: 'utf8' }).stdout?.startsWith('v20.'));

test.skipIf(!node20)('started with Node 20, it hands over and passes on the exit status', () => {
  expect(json(`sweep ${FRAME} --vary c1-2 --count 2`, { node: node20 }).steps).toHaveLength(21);
  expect(modeshift('modes absent.json', { node: node20 }).status).toBe(2);
});
