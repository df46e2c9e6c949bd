import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readModelFile } from '../../../main/service/model-files';
import { sampleProject } from '../../fixtures/sample-project';
import { scratch } from '../../fixtures/scratch';

const modeshift = (...args) => spawnSync(process.execPath, ['main/cli/launcher.cjs', ...args], { encoding: 'utf8' });
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));

test.each(readdirSync('examples').filter((name) => name.endsWith('.json')))('%s goes to a project and back', (name) => {
  const at = scratch();
  expect(modeshift('convert', `examples/${name}`, at('a.modeshift')).status).toBe(0);
  expect(modeshift('convert', at('a.modeshift'), at('a.json')).status).toBe(0);
  expect(json(at('a.json'))).toEqual(json(`examples/${name}`));
});

test('studies and records go to JSON and back, and commands open either file', () => {
  const at = scratch();
  modeshift('convert', 'test/fixtures/version-1.modeshift', at('a.json'));
  modeshift('convert', at('a.json'), at('a.MODESHIFT'));
  expect(readModelFile(at('a.MODESHIFT'))).toEqual({ ...sampleProject, warnings: [] });
  const modes = (name) => JSON.parse(modeshift('modes', at(name), '--count', '3', '--json', '--no-cache').stdout).modes;
  expect(modes('a.json')).toHaveLength(3);
  expect(modes('a.MODESHIFT')).toEqual(modes('a.json'));
});

test('unfinished work converts, with its problems as warnings', () => {
  const at = scratch();
  writeFileSync(at('a.json'), JSON.stringify({ ...sampleProject.document, materials: [] }));
  const { warnings } = JSON.parse(modeshift('convert', at('a.json'), at('a.modeshift'), '--json').stdout);
  expect(warnings.join()).toMatch(/concrete/);
  expect(readModelFile(at('a.modeshift')).document.materials).toEqual([]);
});

const study = sampleProject.studies[0];
test.each([
  [{ nodez: [] }, 'out.modeshift', /in.json: .*unknown field "nodez"/s],
  [{ studies: [study, study] }, 'out.modeshift', /studies: two entries have the same name/],
  [{ records: [{ name: 'r', kind: 'k', fileName: 'f', base64: '%%' }] }, 'out.modeshift', /Record "r" is not valid/],
  [{}, 'out.txt', /End its name in .modeshift or .json/],
  [{}, 'missing/out.json', /no such file or folder/],
])('%j to %s is refused', (change, output, message) => {
  const at = scratch();
  writeFileSync(at('in.json'), JSON.stringify({ ...sampleProject.document, ...change }));
  const { status, stderr } = modeshift('convert', at('in.json'), at(output));
  expect([status, existsSync(at(output))]).toEqual([2, false]);
  expect(stderr).toMatch(message);
});
