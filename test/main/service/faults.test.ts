import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { openProject, saveProject } from '../../../main/service/projects';
import { bundle } from '../../fixtures/bundle';
import { scratch } from '../../fixtures/scratch';
import { versions } from './two-versions';

vi.mock('node:fs', { spy: true });

const saver = bundle('test/main/service/saver.ts', 'saver');
const posix = test.skipIf(process.platform === 'win32');

function savedOnce() {
  const at = scratch();
  const path = at('frame.modeshift');
  saveProject(versions[0], path);
  const before = fs.readFileSync(path);
  const expectUntouched = () => {
    expect(fs.readFileSync(path).equals(before)).toBe(true);
    expect(fs.readdirSync(at())).toEqual(['frame.modeshift']);
  };
  return { at, path, expectUntouched };
}

test('killed 100 times while saving, the file always opens as the old or the new project', async () => {
  const { at, path } = savedOnce();
  const found = new Set();
  for (const delay of fc.sample(fc.noBias(fc.nat(60)), { seed: 4, numRuns: 100 })) {
    const child = spawn(process.execPath, [saver, path, 'for-ever'], { stdio: ['ignore', 'pipe', 'inherit'] });
    await once(child.stdout, 'data');
    await sleep(delay);
    child.kill('SIGKILL');
    await once(child, 'exit');
    const { project } = openProject({ path });
    found.add(versions.findIndex((version) => isDeepStrictEqual(version, project)));
  }
  expect([...found].sort()).toEqual([0, 1]);

  // The drafts that are left show that kills fell in mid-write. A later save clears them.
  const drafts = fs.readdirSync(at()).filter((name) => name.endsWith('.saving'));
  expect(drafts.length).toBeGreaterThan(0);
  for (const draft of drafts) fs.utimesSync(at(draft), 0, 0);
  saveProject(versions[0], path);
  expect(fs.readdirSync(at())).toEqual(['frame.modeshift']);
}, 300_000);

test.each(['writeFileSync', 'fsyncSync', 'renameSync'])('a disk found full by %s leaves the old file whole', (step) => {
  const { path, expectUntouched } = savedOnce();
  vi.mocked(fs[step]).mockImplementationOnce(() => {
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  });
  expect(() => saveProject(versions[1], path)).toThrow(/frame.modeshift": the disk is full/);
  expectUntouched();
});

posix('a write that the system cuts short leaves the old file whole', () => {
  const { path, expectUntouched } = savedOnce();
  const limited = ['-c', 'ulimit -f 100 && exec "$@"', 'sh', process.execPath, saver, path];
  expect(spawnSync('sh', limited, { encoding: 'utf8' }).stdout).toMatch(/^InputError: Cannot write .* this large/);
  expectUntouched();
});

posix.each([
  ['folder', 0o555, 0o666],
  ['file', 0o777, 0o444],
])('a read-only %s leaves the old file whole', (_name, folderMode, fileMode) => {
  const { at, path, expectUntouched } = savedOnce();
  fs.chmodSync(path, fileMode);
  fs.chmodSync(at(), folderMode);
  const { stdout } = spawnSync(process.execPath, [saver, path, 'unprivileged'], { encoding: 'utf8' });
  fs.chmodSync(at(), 0o700);
  expect(stdout).toMatch(/^InputError: Cannot write .*read-only/);
  expectUntouched();
});

posix('a save goes through a link, and keeps the file’s permissions', () => {
  const { at, path } = savedOnce();
  fs.chmodSync(path, 0o640);
  fs.symlinkSync(path, at('link.modeshift'));
  saveProject(versions[1], at('link.modeshift'));
  expect(fs.lstatSync(at('link.modeshift')).isSymbolicLink()).toBe(true);
  expect(fs.statSync(path).mode & 0o777).toBe(0o640);
  expect(openProject({ path }).project.model.title).toBe('Version 2');
});
