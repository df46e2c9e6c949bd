// PowerShell passes `a,b` as `a b`.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { numberList, watchList } from '../../../main/cli/arguments';
import { splitIds } from '../../../main/cli/id-lists';
import { scratch } from '../../fixtures/scratch';

const json = (args) => {
  const run = spawnSync(process.execPath, ['main/cli/launcher.cjs', ...args, '--json', '--no-cache'], {
    encoding: 'utf8',
  });
  return JSON.parse(run.stdout, (key, value) => (key === 'seconds' ? undefined : value));
};

test.each([
  'sweep examples/kashiwagi-10.json --vary c1-2,c1-3 --alpha=-0.5,0:1:0.5 --count 2',
  'sweep examples/kashiwagi-10.json --vary c1-2 --property section --candidates beam,column --count 2',
  'removal examples/kashiwagi-10.json --members c1-2,c1-3',
  'spectrum examples/records/synthetic.at2 --periods 1,100 --damping 2%,5%',
  'rsa examples/sap-1-024.json --points 0:0.4,1:0.2 --direction x,y --factors 1,0.3 --watch centre2:ux,centre2:uy --members c1-0-0,c1-1-0',
  'history examples/sap-1-024.json --record examples/records/synthetic-3.csv --direction x,y --channels 2,1',
])('%s means the same with spaces for its commas', (line) => {
  const args = line.split(' ');
  expect(json(args.map((arg) => arg.replaceAll(',', ' ')))).toEqual(json(args));
});

test('ids that hold spaces stay whole, in a list with commas or without', () => {
  const path = scratch()('frame.json');
  writeFileSync(path, readFileSync('examples/kashiwagi-10.json', 'utf8').replaceAll('"c1-2"', '"main c1-3"'));
  const removed = (list) =>
    json(['removal', path, '--members', list])
      .removals.map(({ member }) => member)
      .sort();
  expect(removed('main c1-3')).toEqual(['main c1-3']);
  expect(removed('c1-3 main c1-3')).toEqual(['c1-3', 'main c1-3']);
  expect(watchList('top floor:ux top floor:RY').map(({ node, dof }) => `${node}|${dof}`)).toEqual([
    'top floor|ux',
    'top floor|ry',
  ]);
});

test('a list that can be read in two ways is refused, and an unknown id is left to be named', () => {
  const known = new Set(['a', 'b', 'c', 'a b']);
  expect(() => splitIds(['a b c'], known)).toThrow(/can be read as .*Put commas/);
  expect(splitIds(['a b', 'c x', 'y z'], known)).toEqual(['a b', 'c', 'x', 'y z']);
});

test('spaces around a colon part nothing', () => expect(numberList('0 : 1 : 0.5')).toEqual([0, 0.5, 1]));
