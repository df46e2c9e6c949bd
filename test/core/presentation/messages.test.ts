import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/model/problems';
import { fromFailure, toFailure } from '../../../main/service/failure';

const files = Object.entries(
  import.meta.glob(['../../../core/presentation/messages/*.ts', '!**/index.ts'], { eager: true }),
).map(([path, exported]) => {
  const name = basename(path, '.ts');
  return { name, codes: Object.keys(exported[name.toUpperCase().replaceAll('-', '_')]) };
});

test.each(files)('each code in $name begins with that name', ({ name, codes }) => {
  const prefix = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  expect(codes.filter((code) => !code.startsWith(`${prefix}.`))).toEqual([]);
});

test('every code is used', () => {
  const source = globSync('{core,db,main,renderer}/**/*.{ts,svelte}')
    .filter((path) => !/presentation.messages./.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join();
  const used = new Set(source.match(/(?<=')\w+\.\w+(?=')/g));
  const codes = files.flatMap(({ codes }) => codes);
  expect(codes).toContain('model.noMass');
  expect(codes.filter((code) => !used.has(code))).toEqual([]);
});

test('a refusal keeps its code and its problems between processes', () => {
  const problems = [{ path: ['masses'], message: 'None.' }];
  const error = fromFailure(JSON.parse(JSON.stringify(toFailure(new InputError({ code: 'model.noMass' }, problems)))));
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ reason: { code: 'model.noMass' }, problems });
});

test('a script may refuse in its own words', () => {
  expect(new InputError('Too tall.').message).toBe('Too tall.');
});
