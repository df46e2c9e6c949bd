import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect } from 'vitest';
import { scenario } from './harness';

scenario('matrices are opened, pasted and taken from the model, solved, and exported', async (app) => {
  const { page } = app;
  const button = (name) => page.getByRole('button', { name });
  const open = (label, file) =>
    app.pickFiles([resolve(`examples/matrices/${file}`)], () => button(`Open ${label}…`).click());
  await app.menu('View', 'Matrices');
  await open('A', 'chain-K.mtx');
  await open('B', 'chain-M.csv');
  // 2000·sin²(π/22)
  await page.getByText('40.50702639').waitFor();
  await page.getByLabel('Method', { exact: true }).selectOption({ label: 'Jacobi' });
  await page.getByText(/Jacobi: \d+ sweeps/).waitFor();
  await app.screenshot('matrices');

  await page.getByLabel('Matrix B').selectOption({ label: 'Identity' });
  await button('Paste A…').click();
  const text = page.getByRole('textbox', { name: 'Matrix', exact: true });
  await text.fill('1\t-2\n2\tl');
  await button('Use this matrix').click();
  await page.getByText('Line 2, column 2: "l" is not a number').waitFor();
  await app.screenshot('matrices-paste');
  await text.fill('1\t-2\n2\t1');
  await button('Use this matrix').click();
  await page.getByText('A is not symmetric').waitFor();
  await page.getByLabel('Method', { exact: true }).selectOption({ label: 'Auto' });
  await page.getByText('−2.000000000').waitFor();

  await app.open(resolve('examples/dampers-10.json'));
  await app.answer('Save the changes', 'Don’t Save');
  await page.getByRole('tab', { name: 'Polynomial' }).click();
  await button('Use the model’s K, C and M').click();
  // The first damped mode of that frame.
  await page.getByText(/^3\.54312/).waitFor();
  await page.getByText('Settings', { exact: true }).click();
  await app.screenshot('polynomial');
  const zip = unzipSync(
    readFileSync(await app.exported('matrices.zip', () => button('Export the model’s K, M and C…').click())),
  );
  expect(Object.keys(zip)).toEqual(['K.mtx', 'M.mtx', 'C.mtx', 'dofs.csv']);
  expect(strFromU8(zip['K.mtx'])).toMatch(/^120 120 \d+$/m);

  const outdated = page.getByText('The model has changed since this was copied');
  expect(await outdated.count()).toBe(0);
  await app.menu('View', 'Model');
  await page.getByRole('tab', { name: 'Model' }).click();
  await page.getByLabel('Mass matrix').selectOption({ label: 'Lumped' });
  await app.menu('View', 'Matrices');
  await outdated.waitFor();
  await button('Use the model’s K, C and M').click();
  await outdated.waitFor({ state: 'detached' });
});
