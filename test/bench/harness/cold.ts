// Whole processes of the command line, started as a user starts them.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Model } from '../../../core/model/schema';
import { runJson, WORK } from './peers';

const CACHE = `${WORK}/cache`;

export function writeModel(name: string, model: Model): string {
  writeFileSync(`${WORK}/${name}.json`, JSON.stringify(model));
  return `${WORK}/${name}.json`;
}

/** Unless `cached`, the cache starts empty and filling it is part of the time. `bytes` is the peak resident memory. */
export function commandLine<Result>(
  args: (string | number)[],
  { cached = false, cores = 1 } = {},
): Result & { wall: number; bytes: number } {
  if (!cached) rmSync(CACHE, { recursive: true, force: true });
  const unpinned = cores > 1 ? ['taskset', '-c', `0-${cores - 1}`] : [];
  const measured = [
    '-f',
    '%M',
    '-o',
    `${WORK}/memory`,
    ...unpinned,
    process.execPath,
    'main/cli/launcher.cjs',
    ...args,
    '--json',
  ];
  const result = runJson<Result>('time', measured, { ...process.env, MODESHIFT_CACHE_DIR: CACHE });
  return { ...result, bytes: 1024 * Number(readFileSync(`${WORK}/memory`, 'utf8')) };
}
