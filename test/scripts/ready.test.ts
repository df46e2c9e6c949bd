// scripts/ready.js in a clone whose lock file has changed, with a shell script in the place of npm.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../fixtures/scratch';

function ready({ isOwnNode, lockedNode, platform = process.platform }) {
  const at = scratch();
  for (const folder of ['scripts', 'node_modules', 'build', 'bin']) mkdirSync(at(folder));
  copyFileSync('scripts/ready.js', at('scripts', 'ready.mjs'));
  writeFileSync(
    at('package-lock.json'),
    JSON.stringify({ packages: { 'node_modules/node': { version: lockedNode } } }),
  );
  writeFileSync(at('bin', 'npm'), '#!/bin/sh\necho "$1" >> commands\n', { mode: 0o755 });
  writeFileSync(at('commands'), '');
  writeFileSync(at('build', 'stamp'), '');
  utimesSync(at('build', 'stamp'), 4e9, 4e9);
  const execPath = isOwnNode ? at('node_modules', 'node', 'bin', 'node.exe') : process.execPath;
  const pretended = JSON.stringify({ execPath: { value: execPath }, platform: { value: platform } });
  writeFileSync(at('pretend.cjs'), `Object.defineProperties(process, ${pretended});`);
  const { status, stderr } = spawnSync(process.execPath, ['--require', at('pretend.cjs'), at('scripts', 'ready.mjs')], {
    env: { ...process.env, PATH: at('bin') + delimiter + process.env.PATH },
    encoding: 'utf8',
  });
  return { status, stderr, commands: readFileSync(at('commands'), 'utf8').split('\n').filter(Boolean) };
}

describe.skipIf(process.platform === 'win32')('stale dependencies', () => {
  test("are installed afresh by the system's Node", () =>
    expect(ready({ isOwnNode: false, lockedNode: process.versions.node })).toMatchObject({
      status: 0,
      commands: ['ci', 'rebuild'],
    }));

  test('are updated around the Node in node_modules while that is running', () =>
    expect(ready({ isOwnNode: true, lockedNode: process.versions.node })).toMatchObject({
      status: 0,
      commands: ['install'],
    }));

  test('that include the running Node replace it, but on Windows are left whole, with the remedy', () => {
    expect(ready({ isOwnNode: true, lockedNode: '99.0.0' })).toMatchObject({ status: 0, commands: ['ci', 'rebuild'] });
    expect(ready({ isOwnNode: true, lockedNode: '99.0.0', platform: 'win32' })).toEqual({
      status: 1,
      stderr: expect.stringContaining('Delete that folder'),
      commands: [],
    });
  });
});
