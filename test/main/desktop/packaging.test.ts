import { existsSync } from 'node:fs';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';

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
