// The file never changes: what a user saved with version 1 must run in every later release.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { scratch } from '../../fixtures/scratch';

test('a saved study of each of the 17 kinds of version 1 still runs', () => {
  const args = ['report', 'test/fixtures/version-1-studies.modeshift', scratch()('a.html'), '--json', '--no-cache'];
  const { sections } = JSON.parse(
    execFileSync(process.execPath, ['main/cli/launcher.cjs', ...args], { stdio: 'pipe' }),
  );
  expect(sections.filter(({ title }) => title.startsWith('A '))).toHaveLength(17);
  expect(sections.filter(({ failure }) => failure)).toEqual([]);
});
