import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readModelFile } from '../../main/service/model-files';
import { ETABS_EXTRAS, ETABS_LOG, etabsBuilding } from '../models/etabs-files';
import { scenario } from './harness';
import { enter, selectBy } from './modelling-steps';
import { button, expectPeriods, exportedTable, settled } from './study-steps';

const TEXT = etabsBuilding({ storeys: 4, more: `${ETABS_EXTRAS}  SEISMIC "Live" "ASCE 7-16"` });

scenario('an ETABS file is opened, a section is varied and applied, and the change is exported', async (app) => {
  const { page } = app;
  writeFileSync(app.path('office.e2k'), TEXT);
  writeFileSync(app.path('office.LOG'), ETABS_LOG);
  await app.open(app.path('office.e2k'));
  const summary = page.getByRole('dialog', { name: 'Imported “office”' });
  await summary.getByRole('table', { name: 'Periods' }).getByText('0.500000').waitFor();
  await summary.getByText('Automatic seismic').waitFor();
  await app.screenshot('etabs-summary');
  await app.answer('Imported “office”', 'OK');

  await app.menu('View', 'Model');
  await selectBy(app, 'COL');
  await app.menu('View', 'Study');
  await enter(page, 'α', '0.2');
  await settled(app);
  await app.screenshot('etabs-study');
  const modified = await exportedTable(app, 'Modes');
  await button(app, 'Apply').click();
  await app.saveAs(app.path('kept.modeshift'));
  await app.titled('kept');

  await app.restart();
  await app.titled('kept');
  await app.menu('File', 'Export Changes to ETABS or SAP2000…');
  await app.page.getByText('"COL" has new values').waitFor();
  await app.screenshot('etabs-export');
  const copy = await app.exported('changed.e2k', () => app.answer('Export changes to ETABS', 'Export…'));
  expect(readFileSync(copy, 'utf8')).toContain('"COL"  MATERIAL "C30"  SHAPE "Concrete Rectangular"  D 0.6 B 0.4');
  expectPeriods(app, modified, 'Period (s), Modified', readModelFile(copy).document);
  await app.menu('File', 'Import Summary…');
  await app.page.getByRole('table', { name: 'Mass by storey' }).waitFor();
});

scenario('a dropped ETABS file opens, and a binary one gets the steps for exporting text', async (app) => {
  const drop = (name, text) =>
    app.page.evaluate(
      ([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, text],
    );
  await drop('tower.EDB', '\0\0');
  await app.page.getByText('In ETABS choose File › Export').waitFor();
  await app.answer('The file was not opened', 'OK');
  await drop('tower.$et', TEXT);
  await app.page.getByRole('table', { name: 'Total load by pattern' }).waitFor();
  await app.titled('tower');
});
