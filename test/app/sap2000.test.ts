// A SAP2000 model is given a section from the steel catalogue, and takes it back.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { BASICS, SAP_EXTRAS, sapBuilding, sapText } from '../models/sap2000-files';
import { scenario } from './harness';
import { inspector, periods, selectBy, showTable } from './modelling-steps';
import { shownModel } from './project-steps';
import { button } from './study-steps';

scenario('opens a SAP2000 file, gives its columns a section from the catalogue, reopens and exports', async (app) => {
  const { page } = app;
  const catalogue = page.getByRole('dialog', { name: 'Steel sections' });
  const search = catalogue.getByRole('textbox', { name: 'Search' });
  const browse = (within) => within.getByRole('button', { name: 'Search the steel catalogue' }).click();

  writeFileSync(app.path('office.s2k'), sapText(BASICS, sapBuilding(), SAP_EXTRAS));
  await app.open(app.path('office.s2k'));
  await page.getByRole('dialog').getByText('Automatic end offsets').waitFor();
  await app.screenshot('sap2000-summary');
  await button(app, 'OK').click();
  await app.menu('View', 'Model');
  await expect.poll(() => periods(app)).toHaveLength(3);
  const before = await periods(app);

  await showTable(app, 'Sections');
  await browse(page);
  await search.fill('w14x90');
  await search.press('Enter');
  await showTable(app, 'Members');
  await selectBy(app, 'Columns');
  await browse(inspector(app));
  await search.fill('400x');
  await app.screenshot('catalogue');
  await search.fill('BCR400');
  await search.press('ArrowDown');
  await catalogue.getByRole('button', { name: 'Use BCR400x400x12' }).click();
  await expect.poll(() => periods(app)).not.toEqual(before);
  await app.screenshot('catalogue-assigned');
  const model = await shownModel(app);
  // The file's W14X90 is the catalogue's, so it is not added again.
  expect(model.sections.map(({ id }) => id).slice(3)).toEqual(['W14X90', 'DEEP', 'HAUNCH', 'BCR400x400x12']);

  await app.saveAs(app.path('kept.modeshift'));
  await app.titled('kept');
  await app.restart({ args: [app.path('kept.modeshift')] });
  await app.titled('kept');
    await app.menu('File', 'Export Changes to ETABS or SAP2000…');
  const path = await app.exported('copy.s2k', () => app.answer('Export changes to SAP2000', 'Export…'));
expect(readFileSync(path, 'utf8').match(/AnalSect=BCR400x400x12 /g)).toHaveLength(18);
});
