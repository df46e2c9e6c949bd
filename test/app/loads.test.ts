import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { FIXED, STEEL } from '../models/solving';
import { scenario } from './harness';
import { exportedTable, fromCommandLine, statusOf } from './study-steps';

const member = (id, from, to) => ({ id, from, to, section: 'I', material: 'steel', divisions: 4 });
const PORTAL = {
  kind: 'plane',
  units: { length: 'm', force: 'kN', mass: 'kg' },
  materials: [{ id: 'steel', E: 2e8, density: STEEL.density }],
  sections: [{ id: 'I', shape: 'I', b: 0.2, h: 0.3, tw: 0.008, tf: 0.012 }],
  nodes: [{ id: 'a' }, { id: 'b', z: 4 }, { id: 'c', x: 8, z: 4 }, { id: 'd', x: 8 }],
  supports: ['a', 'd'].map((node) => ({ node, fix: FIXED })),
  members: [member('left', 'a', 'b'), member('beam', 'b', 'c'), member('right', 'd', 'c')],
  loadCases: [
    { id: 'dead', uniform: [{ member: 'beam', wz: -10 }], point: [{ member: 'beam', at: 0.25, fz: -40 }] },
    { id: 'snow', trapezoid: [{ member: 'beam', start: 0.5, wz2: -12 }] },
    { id: 'wind', trapezoid: [{ member: 'left', wx1: 4, wx2: 12 }], point: [{ member: 'right', at: 0.5, my: 15 }] },
  ],
  combinations: [
    { id: 'storm', factors: { dead: 1.2, snow: 1.5, wind: 1 } },
    { id: 'uplift', factors: { dead: 0.9, wind: -1.5 } },
  ],
  envelopes: [{ id: 'design', of: ['storm', 'uplift'] }],
};

scenario('an envelope is solved in second order, and buckling is offered its combinations', async (app) => {
  const { page } = app;
  writeFileSync(app.path('portal.json'), JSON.stringify(PORTAL));
  await app.open(app.path('portal.json'));
  await app.titled('portal');
  await app.menu('View', 'Statics');
  const cases = page.getByRole('combobox', { name: 'Load case' });
  await page.getByRole('checkbox', { name: 'Second order' }).check();
  await cases.selectOption({ label: 'design' });
  await statusOf(app).getByText('Least and most of: storm, uplift').waitFor();
  await statusOf(app).getByText('joints balance within').waitFor();
  await page.getByRole('tab', { name: 'Reactions' }).click();
  const { envelope } = fromCommandLine(app, 'statics', PORTAL, '--case', 'design', '--second-order');
  const [least] = await exportedTable(app, 'Reactions');
  expect(least['my (kN·m)']).toBe(envelope.least.reactions[0].my);
  expect(least['my case']).toBe(envelope.leastCase.reactions[0].my);

  await app.saveAs(app.path('kept'));
  await app.titled('kept');
  await app.menu('File', 'New Plane Frame');
  await app.titled('Untitled');
  await app.open(app.path('kept.modeshift'));
  await app.titled('kept');
  await app.menu('View', 'Statics');
  await statusOf(app).getByText('Least and most of: storm, uplift').waitFor();
  expect(await page.getByRole('checkbox', { name: 'Second order' }).isChecked()).toBe(true);

  await app.menu('View', 'Buckling');
  await page.getByText('Linear buckling').waitFor();
  expect(await cases.locator('option').allTextContents()).toEqual(['dead', 'snow', 'wind', 'storm', 'uplift']);
});
