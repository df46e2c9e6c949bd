import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import { worded } from '../../../core/presentation/message';

const config = await getConfig(process.cwd(), null, null);
const validate = (candidate) => validateConfiguration(candidate, { isEnabled: false });

test('electron-builder.yml fits electron-builder’s schema, which a misspelt option does not', async () => {
  await validate(config);
  await expect(validate({ ...config, nsis: { oneclick: false } })).rejects.toThrow(/configuration.nsis/);
});

test('it makes every installer, with the icon and the file association', () => {
  const targets = ['win', 'mac', 'linux'].flatMap((system) => config[system].target);
  const made = targets.map(({ target, arch }) => `${target} ${arch}`);
  expect(made).toEqual(['nsis x64', 'dmg arm64,x64', 'AppImage x64', 'deb x64']);
  expect(existsSync(config.icon)).toBe(true);
  expect(config.fileAssociations).toMatchObject([{ ext: 'modeshift' }]);
});

test('the AppImage has the current runtime, and macOS is told the least that Electron runs on', () => {
  const toolsets = JSON.parse(readFileSync('node_modules/app-builder-lib/scheme.json', 'utf8')).definitions
    .ToolsetConfig;
  expect(config.toolsets.appimage).toBe(
    JSON.stringify(toolsets.properties.appimage.anyOf)
      .match(/\d+\.\d+\.\d+/g)
      .sort()
      .at(-1),
  );
  expect(readFileSync('node_modules/electron/README.md', 'utf8')).toContain('macOS (Ventura and up)');
  expect(config.mac.minimumSystemVersion).toBe('13.0');
});

test("the deb asks for the glibc that SQLite's addon was built against, and for all that Electron needs", () => {
  const addon = readFileSync('node_modules/better-sqlite3/prebuilds/linux-x64.node', 'latin1');
  const needed = `2.${Math.max(...[...addon.matchAll(/GLIBC_2\.(\d+)/g)].map(([, minor]) => minor))}`;
  const usual = createRequire(import.meta.url)(
    'app-builder-lib/out/targets/FpmTarget.js',
  ).default.prototype.getDefaultDepends('deb');
  expect(config.deb.depends).toEqual(expect.arrayContaining([`libc6 (>= ${needed})`, ...usual]));
  expect(worded({ code: 'hosts.oldLinux' })).toContain(`glibc ${needed}`);
});
