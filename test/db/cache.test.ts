import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { EigenpairCache } from '../../db/cache';
import { bundle } from '../fixtures/bundle';
import { scratch } from '../fixtures/scratch';
import { dice } from '../models/random-frames';

const arrays = (seed, length = 20_000) => ({
  values: Float64Array.from({ length }, (_, i) => Math.sin(seed + i)),
  odd: Float64Array.of(Infinity, -0, 1e-320),
  none: new Float64Array(),
});
const bytesOf = (stored) =>
  stored &&
  Object.entries(stored)
    .sort()
    .map(([name, array]) => name + Buffer.from(array.slice().buffer).toString('base64'));

test('what is saved comes back bit for bit, and under its own key alone', () => {
  const path = scratch()('deep', 'cache.sqlite');
  const cache = new EigenpairCache(path);
  cache.save('a', arrays(1));
  expect(bytesOf(new EigenpairCache(path).load('a'))).toEqual(bytesOf(arrays(1)));
  expect(cache.load('b')).toBeUndefined();
  expect(cache.key(['ab', 'c'])).not.toBe(cache.key(['a', 'bc']));
});

test('a damaged file gives the right arrays or none, and then works again', () => {
  const path = scratch()('cache.sqlite');
  const cache = new EigenpairCache(path);
  cache.save('a', arrays(1));
  const whole = readFileSync(path);
  const { whole: between, pick } = dice(8);
  let misses = 0;
  for (let trial = 0; trial < 60; trial++) {
    const damaged = Buffer.from(whole);
    const at = pick([between(0, 120), between(0, whole.length - 1)]);
    writeFileSync(
      path,
      pick([() => damaged.subarray(0, at), () => damaged.fill(0xa5, at, at + 1), () => damaged.fill(0xa5, at)])(),
    );
    const loaded = cache.load('a');
    if (loaded) expect(bytesOf(loaded)).toEqual(bytesOf(arrays(1)));
    else misses++;
    // One save may be spent on finding the damage.
    for (const attempt of [1, 2]) cache.save('b', arrays(attempt, 10));
    expect(cache.load('b'), `trial ${trial}, byte ${at}`).toBeDefined();
  }
  expect(misses).toBeGreaterThan(30);
});

test('a locked cache is bypassed and left whole', () => {
  const path = scratch()('cache.sqlite');
  const cache = new EigenpairCache(path);
  cache.save('a', arrays(1, 10));
  const other = new Database(path).exec('BEGIN EXCLUSIVE');
  expect(cache.load('a')).toBeUndefined();
  cache.save('b', arrays(2, 10));
  other.close();
  expect([cache.load('a') !== undefined, cache.load('b')]).toEqual([true, undefined]);
});

test('a cache that cannot be made only misses', () => {
  const at = scratch();
  writeFileSync(at('file'), '');
  const cache = new EigenpairCache(at('file', 'cache.sqlite'));
  cache.save('a', arrays(1, 10));
  expect(cache.load('a')).toBeUndefined();
});

test('it keeps under its cap by dropping what was used longest ago', () => {
  const path = scratch()('cache.sqlite');
  const cap = 2 ** 22;
  const cache = new EigenpairCache(path, cap);
  for (let i = 0; i < 60; i++) {
    cache.save(`${i}`, arrays(i));
    expect(cache.load('0')).toBeDefined();
    expect(statSync(path).size).toBeLessThanOrEqual(cap);
  }
  cache.save('huge', arrays(0, cap / 8));
  expect(['1', '59', 'huge'].map((key) => cache.load(key) !== undefined)).toEqual([false, true, false]);
});

test('two programs share it without reading each other’s half-written entries', async () => {
  const path = scratch()('cache.sqlite');
  const program = bundle('test/db/cache-user.ts', 'cache-user');
  const users = [1, 2].map((id) => spawn(process.execPath, [program, path, `${id}`], { stdio: 'inherit' }));
  expect(await Promise.all(users.map(async (user) => (await once(user, 'exit'))[0]))).toEqual([0, 0]);
  const cache = new EigenpairCache(path);
  expect(['own 1', 'own 2'].map((key) => cache.load(key)?.values[0])).toEqual([1, 2]);
});
