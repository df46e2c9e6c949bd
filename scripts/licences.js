// Bundling copies other people's code, and their licences must travel with it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0]*node_modules\/(?:@[^/]+\/)?[^/]+/;

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** `modules` are the paths of a bundle's sources. */
export function writeLicences(path, modules) {
  const folders = new Set(modules.flatMap((module) => PACKAGE_FOLDER.exec(module) ?? []));
  writeFileSync(
    path,
    `${[...folders]
      .sort()
      .map(notice)
      .join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
  );
}
