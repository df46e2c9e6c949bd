import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { blankModel } from '../../../core/editing/blank';
import { listExamples, readExample } from '../../../main/service/examples';
import { openProject, saveProject } from '../../../main/service/projects';
import { Recovery } from '../../../main/service/recovery';
import { Settings } from '../../../main/service/settings';
import { bundle } from '../../fixtures/bundle';
import { scratch } from '../../fixtures/scratch';

const titled = (title) => ({ model: { ...blankModel(), title }, studies: [], records: [] });

describe('projects', () => {
  test('a model with problems is saved and opened again', () => {
    const path = scratch()('未完成.modeshift');
    const members = [{ id: 'm', from: 'gone', to: 'gone', section: 'none', material: 'none' }];
    const project = { model: { ...blankModel(), members }, studies: [], records: [] };
    const { file } = saveProject(project, path);
    expect(openProject({ path })).toEqual({ project, file, name: '未完成', warnings: [] });
  });

  test('what could not be opened again is never saved', () => {
    const path = scratch()('a.modeshift');
    const model = { ...blankModel(), nodes: [{ id: 'n', x: NaN }] };
    expect(() => saveProject({ ...titled(''), model }, path)).toThrow(/Node "n", x/);
    expect(existsSync(path)).toBe(false);
  });

  test('a file that has changed is left alone, and one only touched or deleted is saved', () => {
    const path = scratch()('a.modeshift');
    const first = saveProject(titled('mine'), path).file;
    utimesSync(path, 0, 0);
    const second = saveProject(titled('mine again'), path, first.fingerprint).file;
    saveProject(titled('theirs'), path);
    expect(saveProject(titled('mine'), path, second.fingerprint)).toBe('changed');
    expect(openProject({ path }).project.model.title).toBe('theirs');
    rmSync(path);
    expect(saveProject(titled('mine'), path, second.fingerprint)).toHaveProperty('file.path', path);
  });

  test('JSON and dropped bytes open with no file, so that Save asks where', () => {
    expect(openProject({ path: 'examples/chopra-5.json' }).file).toBeUndefined();
    const bytes = readFileSync('test/fixtures/version-1.modeshift');
    expect(openProject({ name: 'mailed.dat', bytes })).toMatchObject({ name: 'mailed', file: undefined });
    expect(() => saveProject(titled(''), scratch()('a.json'))).toThrow(/must end in .modeshift/);
  });

  test('opening or refusing a file changes nothing in its folder', () => {
    const at = scratch();
    const bytes = readFileSync('test/fixtures/version-1.modeshift');
    copyFileSync('test/fixtures/version-1.modeshift', at('good.modeshift'));
    writeFileSync(at('cut.modeshift'), bytes.subarray(0, 5000));
    openProject({ path: at('good.modeshift') });
    expect(() => openProject({ path: at('cut.modeshift') })).toThrow(/^cut.modeshift: The project is damaged/);
    expect(() => openProject({ path: at() })).toThrow(/it is a folder/);
    expect(readdirSync(at())).toEqual(['cut.modeshift', 'good.modeshift']);
    expect(readFileSync(at('good.modeshift')).equals(bytes)).toBe(true);
    expect(readFileSync(at('cut.modeshift')).equals(bytes.subarray(0, 5000))).toBe(true);
  });

  test('every example opens, and nothing else does by that way', () => {
    expect(listExamples('examples')).toContainEqual(expect.objectContaining({ name: 'kashiwagi-30', kind: 'plane' }));
    expect(() => readExample('examples', '../package')).toThrow(/no example/);
  });
});

describe('recovery', () => {
  const work = { project: titled('draft'), name: '案', file: { path: '/a.modeshift', fingerprint: 'f' }, warnings: [] };

  test('work is offered once its window has gone, and stays kept until it is saved', () => {
    const folder = scratch()('recovery');
    const [first, second, third] = [1, 2, 3].map(() => new Recovery(folder));
    first.keep(work);
    expect(second.abandoned()).toEqual([]);
    first.close();
    const [{ id, name }] = second.abandoned();
    expect(name).toBe('案');
    expect(second.recover(id)).toEqual(work);
    expect(() => third.recover(id)).toThrow(/Another window/);
    second.close();
    expect(third.recover(third.abandoned()[0].id)).toEqual(work);
    third.keep(null);
    expect(readdirSync(folder)).toEqual([]);
  });

  test('another program keeps its work while it runs, and no longer, whoever has its process id then', async () => {
    const at = scratch();
    const keeper = spawn(process.execPath, [bundle('test/main/service/keeper.ts', 'keeper'), at()]);
    onTestFinished(() => void keeper.kill('SIGKILL'));
    await once(keeper.stdout, 'data');
    const recovery = new Recovery(at());
    expect(recovery.abandoned()).toEqual([]);

    keeper.kill('SIGKILL');
    await once(keeper, 'exit');
    for (const name of readdirSync(at())) renameSync(at(name), at(name.replace(/^\d+/, process.ppid)));
    expect(recovery.recover(recovery.abandoned()[0].id).name).toBe('theirs');
    recovery.keep(null);
    expect(readdirSync(at())).toEqual([]);
  });

  test('a copy with neither note nor lock is offered', () => {
    const at = scratch();
    saveProject(work.project, at(`${process.ppid}-00000000.modeshift`));
    const recovery = new Recovery(at());
    expect(recovery.recover(recovery.abandoned()[0].id)).toEqual({ ...work, name: 'Recovered', file: undefined });
    recovery.close();
  });
});

test('settings survive a damaged file, are shared, and keep the ten latest files', () => {
  const at = scratch();
  writeFileSync(at('settings.json'), '{"prefer');
  const one = new Settings(at());
  const other = new Settings(at());
  one.setPreference('theme', 'dark');
  for (const name of 'abcdefghijkc') other.addRecentFile(name);
  expect(one.read()).toEqual({ preferences: { theme: 'dark' }, recentFiles: [...'ckjihgfedb'] });
});
