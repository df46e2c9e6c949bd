import { globSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from 'vitest';
import { readModelFile } from '../../main/service/model-files';
import { scenario } from './harness';
import { cell, choose, enter, inspector, showTable } from './modelling-steps';
import { button, exportedTable, settled } from './study-steps';

const keptModel = (app) => readModelFile(globSync(app.path('.data/recovery/*.modeshift'))[0]).document;

scenario(
  'sliders and studies keep their meaning through new units, a rename, undo and a crash',
  async (app) => {
    const periods = async () => {
      await app.menu('View', 'Study');
      await settled(app);
      const [first] = await exportedTable(app, 'Modes');
      return [first['Period (s), Baseline'], first['Period (s), Modified']].map((period) => period.toPrecision(8));
    };
    await app.open(resolve('examples/kashiwagi-10.json'));
    await app.titled('kashiwagi-10');
    await settled(app);
    await enter(app.page, 'Modes', '3');
    await choose(app.page, 'Vary', 'Added mass');
    await enter(app.page, 'Add, per α', '50000');
    await enter(app.page, 'α', '8');
    await button(app, 'Add a slider').click();
    await enter(app.page, 'Study name', 'laden');
    const wanted = await periods();
    expect(wanted[1]).not.toBe(wanted[0]);
    await app.menu('View', 'Damping');
    await app.page.getByText('Without the sliders’ change').waitFor();

    await app.menu('View', 'Model');
    await choose(inspector(app), 'Length unit', 'ft');
    await choose(inspector(app), 'Mass unit', 'lb');
    await showTable(app, 'Members');
    await app.page.getByPlaceholder('Filter').fill('c1-2');
    await cell(app, 1, 0).click();
    await enter(inspector(app), 'Id', '柱');
    expect(await periods()).toEqual(wanted);
    for (const step of ['Undo', 'Undo', 'Redo', 'Redo']) await app.page.getByRole('button', { name: step }).click();
    expect(await periods()).toEqual(wanted);

    // An edit that is undone before its solve starts leaves the old result current.
    await app.page.evaluate(async () => {
      for (const name of ['Undo', 'Redo']) {
        document.querySelector(`button[aria-label^="${name}"]`).click();
        await new Promise((resolve) => setTimeout(resolve));
      }
    });
    expect(await periods()).toEqual(wanted);

    // The recovery copy is kept up by patches.
    await expect.poll(() => keptModel(app).members.some(({ id }) => id === '柱')).toBe(true);
    await app.restart({ crash: true });
    await app.answer('Recover “kashiwagi-10”?', 'Recover');
    await app.menu('View', 'Study');
    await button(app, 'laden').click();
    expect(await periods()).toEqual(wanted);

    // A run belongs to its project.
    await app.menu('View', 'Design');
    await app.page.getByRole('tab', { name: 'What if lost?' }).click();
    await app.saveAs(app.path('laden.modeshift'));
    await app.titled('laden');
    await app.open(resolve('examples/tower-20.json'));
    await app.page.getByRole('button', { name: /^Try all [\d,]{4,} members/ }).click();
    await app.page.getByText('Working').waitFor();
    await app.openInstead(app.path('laden.modeshift'));
    await app.titled('laden');
    expect(await app.page.getByText('Working').count()).toBe(0);
  },
  { only: 'desktop' },
);
