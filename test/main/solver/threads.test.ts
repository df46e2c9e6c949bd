import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../../fixtures/scratch';
import { building } from '../../models/buildings';

test('threads change no digit of a result', () => {
  const path = scratch()('tower.json');
  writeFileSync(path, JSON.stringify({ ...building(14, 7, 7), loadCases: [{ id: 'dead', selfWeight: 1 }] }));
  const [one, three] = ['1', '3'].map((threads) =>
    [
      ['modes', path, '--count', '20'],
      ['statics', path, '--case', 'dead'],
    ].map((args) => {
      const env = { ...process.env, MODESHIFT_THREADS: threads };
      const output = execFileSync(process.execPath, ['main/cli/launcher.cjs', ...args, '--json', '--no-cache'], {
        env,
        maxBuffer: 2 ** 26,
      });
      return { ...JSON.parse(String(output)), seconds: 0 };
    }),
  );
  expect(one[0].accountedFor).toBe(true);
  expect(one[1].imbalance).toBeLessThan(1e-10);
  expect(three).toEqual(one);
});
