import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratch } from '../../fixtures/scratch';

const modeshift = (...args) =>
  spawnSync(process.execPath, ['main/cli/launcher.cjs', ...args, '--no-cache'], { encoding: 'utf8' });
const json = (...args) => JSON.parse(modeshift(...args, '--json').stdout);

test("a frame's exported matrices give its modes, and the map names their rows", () => {
  const at = scratch();
  const model = 'examples/dampers-10.json';
  expect(json('export-matrices', model, at('out')).dofs).toBe(120);
  writeFileSync(at('K.mtx.gz'), gzipSync(readFileSync(at('out/K.mtx'))));
  const { eigenvalues, vectors } = json(
    'eigen',
    at('K.mtx.gz'),
    at('out/M.mtx'),
    '--count',
    '3',
    '--method',
    'lanczos',
    '--subspace',
    '40',
    '--vectors',
  );
  expect(eigenvalues.map(({ re }) => re)).toEqual(
    json('modes', model, '--count', '3').modes.map(({ eigenvalue }) => expect.closeTo(eigenvalue, 7)),
  );
  const largest = vectors[0].re.indexOf(Math.max(...vectors[0].re));
  expect(readFileSync(at('out/dofs.csv'), 'utf8').split('\r\n')[largest + 1]).toMatch(
    new RegExp(`^${largest + 1},node,n10-\\d,ux,`),
  );

  const [upper] = json(
    'polyeig',
    ...['K', 'C', 'M'].map((name) => at(`out/${name}.mtx`)),
    '--count',
    '2',
    '--method',
    'power',
  ).eigenvalues;
  expect(json('damped', model, '--count', '1').modes).toMatchObject([
    { re: expect.closeTo(upper.re, 9), im: expect.closeTo(upper.im, 9) },
  ]);
});

test('bad input exits with 2 and names the cause', () => {
  const at = scratch();
  writeFileSync(at('a.csv'), '1,2\n3,4');
  const refusals = [
    [['eigen', at('a.csv'), 'examples/matrices/chain-M.csv'], /a\.csv is 2 × 2, but .*chain-M\.csv is 5 × 5/],
    [['polyeig', at('a.csv')], /from 2 to \d+ matrices/],
    [['damper', 'examples/tuned-mass-damper.json', '--vary', 'tmd', '--objective', 'peak'], /name the node/],
  ];
  for (const [args, message] of refusals)
    expect(modeshift(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
