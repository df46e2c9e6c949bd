import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { draftIn } from '../../../main/service/drafts';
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
  let killedInMidWrite = 0;
  for (const delay of fc.sample(fc.noBias(fc.nat(60)), { seed: 4, numRuns: 100 })) {
    const child = spawn(process.execPath, [saver, path, 'for-ever'], { stdio: ['ignore', 'pipe', 'inherit'] });
    await once(child.stdout, 'data');
    await sleep(delay);
    child.kill('SIGKILL');
    await once(child, 'exit');
    const { project } = openProject({ path });
    found.add(versions.findIndex((version) => isDeepStrictEqual(version, project)));
    if (fs.readdirSync(at()).some((name) => name.endsWith('.saving'))) killedInMidWrite++;
  }
  expect([...found].sort()).toEqual([0, 1]);

  expect(killedInMidWrite).toBeGreaterThan(0);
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

const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test.each(['EPERM', 'EACCES', 'EBUSY'])('a rename that meets %s for a moment is tried again', (code) => {
  const { at, path } = savedOnce();
  vi.mocked(fs.renameSync).mockImplementationOnce(failing(code)).mockImplementationOnce(failing(code));
  saveProject(versions[1], path);
  expect(openProject({ path }).project.model.title).toBe('Version 2');
  expect(fs.readdirSync(at())).toEqual(['frame.modeshift']);
});

test('a file that stays in use is refused with the cause, even if its draft is in use too', () => {
  const { at, path } = savedOnce();
  const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  vi.mocked(fs.renameSync).mockImplementation(failing('EBUSY'));
  vi.mocked(fs.rmSync).mockImplementationOnce(failing('EBUSY'));
  try {
    expect(() => saveProject(versions[1], path)).toThrow(/open in another program/);
  } finally {
    vi.mocked(fs.renameSync).mockRestore();
    wait.mockRestore();
  }
  expect(openProject({ path }).project).toEqual(versions[0]);
  saveProject(versions[1], path);
  expect(fs.readdirSync(at())).toEqual(['frame.modeshift']);
});

test('a draft is cleared away unless a save could still be writing it', () => {
  const { at, path } = savedOnce();
  const ended = spawnSync(process.execPath, ['-e', '']).pid;
  const draft = (pid, isHere, minutes) => {
    const name = basename(draftIn(at()))
      .replace(/\d+/, pid)
      .replace(isHere ? '' : /-\w+(?=\.saving)/, '');
    const time = Date.now() / 1000 - 60 * minutes;
    fs.writeFileSync(at(name), '');
    fs.utimesSync(at(name), time, time);
    return name;
  };
  draft(ended, true, 0);
  draft(ended, false, 2);
  draft(process.ppid, true, 60);
  fs.writeFileSync(at('notes.saving'), '');
  const kept = [draft(process.ppid, true, 0), draft(ended, false, 0), 'notes.saving', 'frame.modeshift'];
  saveProject(versions[1], path);
  expect(fs.readdirSync(at()).sort()).toEqual(kept.sort());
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
