// An office with a core, from the template to its results.
import { expect } from 'vitest';
import { scenario } from './harness';

const DIALOG = 'New from a template';
const OFFICE = {
  'Storey heights': '4.5, 7*3.6',
  'Bays in x': '7.2, 6, 5.4, 8.4',
  'Bays in y': '7.5, 4.8, 6',
  'Setback above storey': '5',
  'Upper floors': 'A1-D4',
  Core: 'B2-C3',
  'Dead load': '5',
  'Live load': '2.5',
  'Live load as mass': '0.25',
  'On columns': '0.7',
  'On beams': '0.35',
  'On slabs': '0.25',
  'On walls': '0.7',
};

scenario('the office takes under 25 actions from the start, and is the example', async (app) => {
  const dialog = app.page.getByRole('dialog', { name: DIALOG });
  // A click is one action, and so is a field that is typed in. A menu's item takes two.
  let actions = 0;
  const act = (count, done) => ((actions += count), done);
  await act(2, app.menu('File', 'New from Template…'));
  await act(1, dialog.getByRole('tab', { name: 'Building', exact: true }).click());
  for (const [name, text] of Object.entries(OFFICE))
    await act(1, dialog.getByRole('textbox', { name, exact: true }).fill(text));
  await dialog.getByText('40 areas').waitFor();
  await app.screenshot('office-template');
  await act(1, app.answer(DIALOG, 'Create'));
  await app.titled('• 8-storey building');
  expect(actions).toBeLessThan(25);
  await app.screenshot('office-model');
});
