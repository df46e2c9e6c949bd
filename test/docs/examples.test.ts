// The manual's examples, run as a reader would: a page's in order, in a scratch folder with a copy of examples/.
import { exec, execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { scratch } from '../fixtures/scratch';

const PAGES = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))].filter(
  (path) => path.endsWith('.md') && existsSync(path),
);
/** The Node that npm was started with, which may be older than the project's own. */
const READERS_NODE = process.env.npm_node_execpath ?? process.execPath;
const LIMITS = { timeout: 100_000, maxBuffer: 2 ** 28 };

const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/^ *```(\w*)\n(.*?)^ *```/gms)].flatMap(([, named, code]) =>
    named === language ? [code] : [],
  );

/** `serve` runs until it is stopped; the app tests start it. */
const commandsOf = (page) =>
  blocksOf(page, 'sh')
    .flatMap((code) => code.replaceAll('\\\n', '').split('\n'))
    .map((line) => line.trim())
    .filter((line) => line.startsWith('modeshift ') && !line.startsWith('modeshift serve'));

function readersFolder() {
  const at = scratch();
  cpSync('examples', at('examples'), { recursive: true });
  mkdirSync(at('node_modules/.bin'), { recursive: true });
  symlinkSync(resolve('.'), at('node_modules/modeshift'));
  const launch = `#!/bin/sh\nexec "${process.execPath}" "${resolve('main/cli/launcher.cjs')}" "$@"\n`;
  writeFileSync(at('node_modules/.bin/modeshift'), launch, { mode: 0o755 });
  const PATH = at('node_modules/.bin') + delimiter + process.env.PATH;
  return { at, options: { ...LIMITS, cwd: at(), env: { ...process.env, PATH, MODESHIFT_CACHE_DIR: at('.cache') } } };
}

describe.skipIf(process.platform === 'win32')('the commands of', () => {
  test.each(PAGES.filter((page) => commandsOf(page).length))('%s', async (page) => {
    const { options } = readersFolder();
    for (const command of commandsOf(page)) {
      const { stderr } = await promisify(exec)(command, options);
      // A pipe hides the exit status of the command before it.
      expect(stderr, command).not.toMatch(/^(modeshift|error): /m);
    }
  });
});

test.each(blocksOf('docs/scripting.md', 'js').map((code, index) => [index + 1, code]))(
  'script %i of docs/scripting.md prints what its comments say',
  async (_, code) => {
    const { at, options } = readersFolder();
    const script = at(code.includes('require(') ? 'script.cjs' : 'script.mjs');
    writeFileSync(script, code);
    const { stdout, stderr } = await promisify(execFile)(READERS_NODE, [script], options);
    const promised = [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, line]) => line);
    expect(promised.length).toBeGreaterThan(0);
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(promised));
    expect(stderr).toBe('');
  },
);

test.each(PAGES)('the links of %s lead to files and headings', (page) => {
  const prose = readFileSync(page, 'utf8').replace(/```.*?```|`[^`\n]*`/gs, '');
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...prose.matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), decodeURI(file)) : page;
    return !existsSync(path) || (anchor && path.endsWith('.md') && !anchorsOf(path).includes(decodeURI(anchor)));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
