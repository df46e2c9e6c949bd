import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readModel } from '../../../main/api/files';

const folder = mkdtempSync(join(tmpdir(), 'modeshift-'));
const at = (name) => join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

const modeshift = (...args) =>
  spawnSync(process.execPath, ['main/cli/launcher.cjs', ...args, '--json', '--no-cache'], { encoding: 'utf8' });

// In mm, with a beam that stops 0.5 mm short of node 3.
writeFileSync(
  at('portal.csv'),
  [
    'id,x,z\n1,0,0\n2,0,3500\n3,6000,3500\n4,6000,0\n5,5999.5,3500',
    'id,from,to\nleft,1,2\nbeam,2,5\nright,4,3',
    'Supports\nnode,ux,uz,ry\n1,1,1,1\n4,1,1,1',
    'Nodal loads\ncase,node,fz\nP,2,-10',
  ].join('\n'),
);

test.each([
  ['modes'],
  ['statics', '--case', 'P'],
  ['buckling', '--case', 'P'],
  ['sweep', '--vary', 'left', '--alpha=0,1'],
  ['sensitivity'],
  ['rsa', '--points', '0:0.4'],
  ['export-matrices', at('matrices')],
  ['convert', at('portal.json')],
  ['report', at('portal.html')],
])('%s takes a unit and a tolerance, and warns of the gap that is left', (command, ...rest) => {
  const { stdout } = modeshift(command, at('portal.csv'), ...rest, '--model-unit', 'mm', '--join', '0');
  const warnings = JSON.parse(stdout).warnings.join('\n');
  expect(warnings).toContain('6 m in x');
  expect(warnings.match(/Node "5" lies on node "3"/g)).toHaveLength(1);
});

test('a script gives them to readModel', async () => {
  const model = await readModel(at('portal.csv'), { unit: 'mm', join: '2 mm', onWarning() {} });
  expect(model.nodes.map(({ x }) => x)).toEqual([0, 0, 6, 6]);
});

test('a model that states its units refuses them', () => {
  const { status, stderr } = modeshift('modes', 'examples/chopra-5.json', '--model-unit', 'mm');
  expect([status, stderr]).toEqual([2, expect.stringContaining('states its own units')]);
});
