import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from '../../fixtures/scratch';

const MODESHIFT = ['--require', './test/fixtures/old-glibc.cjs', 'main/cli/launcher.cjs'];
const NEEDS_GLIBC = /need glibc 2\.34 or newer/;
const modeshift = (...args) => spawnSync(process.execPath, [...MODESHIFT, ...args], { encoding: 'utf8' });

test('with an old glibc a project is refused for that reason, and a JSON model is solved', () => {
  const refused = { status: 2, stderr: expect.stringMatching(NEEDS_GLIBC) };
  expect(modeshift('modes', 'test/fixtures/version-1.modeshift')).toMatchObject(refused);
  expect(modeshift('convert', 'examples/kashiwagi-30.json', scratch()('frame.modeshift'))).toMatchObject(refused);
  expect(modeshift('modes', 'examples/kashiwagi-30.json').status).toBe(0);
});

test('the browser host says so as it starts', async () => {
  const env = { ...process.env, MODESHIFT_DATA_DIR: scratch()() };
  const server = spawn(process.execPath, [...MODESHIFT, 'serve', '--no-open'], { env });
  onTestFinished(() => void server.kill());
  const said = text(server.stderr);
  await once(server.stdout, 'data');
  server.kill();
  expect(await said).toMatch(NEEDS_GLIBC);
});
