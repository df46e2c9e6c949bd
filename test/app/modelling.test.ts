import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { scenario } from './harness';
import {
  cell,
  choose,
  cutOff,
  enter,
  inspector,
  paste,
  periods,
  planePixels,
  selectBy,
  shows,
  showTable,
} from './modelling-steps';
import { shownModel } from './project-steps';
import { button, exportedTable, settled } from './study-steps';

/** Types as an IME does: the text is composed, Enter takes the candidate, and only a second Enter is the app's. */
async function compose(app, reading, text) {
  const devtools = await app.page.context().newCDPSession(app.page);
  await devtools.send('Input.imeSetComposition', { text: reading, selectionStart: 0, selectionEnd: reading.length });
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await devtools.send('Input.insertText', { text });
  await app.page.keyboard.press('Enter');
}

scenario('a frame from a template is edited, swept and saved, and reopens with the same numbers', async (app) => {
  await app.menu('File', 'New from Template…');
  const template = app.page.getByRole('dialog', { name: 'New from a template' });
  await template.getByRole('textbox', { name: 'Storey heights' }).fill('4.5, 3.6*9');
  await template.getByText('the count comes first').waitFor();
  await template.getByRole('textbox', { name: 'Storey heights' }).fill('４．５, 9*3.6');
  await template.getByRole('textbox', { name: 'Bay widths' }).fill('4*6');
  await template.getByText('55 nodes, 90 members').waitFor();
  await app.answer('New from a template', 'Create');
  await shows(app, '55 nodes, 90 members');
  const original = await periods(app);

  // The inspector: deeper columns in the first storey alone.
  await selectBy(app, 'Storey 1', 'Columns');
  await shows(app, 'Selected: 5 members');
  await inspector(app).getByRole('button', { name: 'Make unique' }).first().click();
  await enter(inspector(app), 'Depth h', '-1');
  await inspector(app).getByText('must be greater than 0').waitFor();
  await enter(inspector(app), 'Depth h', '0.7');
  const stiffened = await periods(app);
  expect(stiffened[0]).toBeLessThan(original[0]);
  await inspector(app).getByRole('textbox', { name: 'Section name' }).selectText();
  await compose(app, 'いっかいはしら', '1階柱');

  // A paste with headings in other units, and one bad cell.
  await showTable(app, 'Masses');
  await cell(app, 1, 0).click();
  await paste(app, [
    ['Node', 'ux (kg)'],
    ['n10-0', '20,000.0'],
    ['n10-4', 'heavy'],
  ]);
  expect([await cell(app, 1, 1).innerText(), await cell(app, 2, 1).getAttribute('aria-invalid')]).toEqual([
    '20',
    'true',
  ]);
  const edited = await periods(app);
  expect(edited[0]).toBeGreaterThan(stiffened[0]);

  await app.menu('Edit', 'Undo Paste into Masses');
  await expect.poll(() => periods(app)).toEqual(stiffened);
  for (let step = 0; step < 3; step++) await app.page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => periods(app)).toEqual(original);
  for (const step of ['Copy Section', 'Set Depth h', 'Set Section name', 'Paste into Masses'])
    await app.menu('Edit', `Redo ${step}`);
  await expect.poll(() => periods(app)).toEqual(edited);

  // Other units describe the same frame.
  await inspector(app).getByRole('tab', { name: 'Model' }).click();
  await choose(inspector(app), 'Length unit', 'mm');
  await choose(inspector(app), 'Force unit', 'N');
  await expect.poll(() => periods(app)).toEqual(edited);
  const model = await shownModel(app);
  expect(model.sections.at(-1)).toMatchObject({ id: '1階柱', h: 700 });

  // A sweep of those columns.
  const periodsAt = async (alpha) => {
    await enter(app.page, 'α', alpha);
    await settled(app);
    return (await exportedTable(app, 'Modes')).map((row) => row['Period (s), Modified']);
  };
  await app.page.getByRole('toolbar', { name: 'Modelling' }).getByRole('button', { name: 'Study' }).click();
  const swept = [await periodsAt('-0.5'), await periodsAt('0'), await periodsAt('0.5')];
  expect(swept[1].slice(0, 3)).toEqual(edited.map((period) => expect.closeTo(period, 3)));
  expect(swept[0][0]).toBeGreaterThan(swept[1][0]);
  expect(swept[2][0]).toBeLessThan(swept[1][0]);
  await app.page.getByLabel('Study name').fill('柱の検討');
  await button(app, 'Save study').click();

  await app.saveAs(app.path('事務所.modeshift'));
  await app.titled('事務所');
  await app.restart({ args: [app.path('事務所.modeshift')] });
  await app.titled('事務所');
  await button(app, '柱の検討').click();
  expect(await periodsAt('-0.5')).toEqual(swept[0].map((period) => expect.closeTo(period, 9)));
  await app.menu('View', 'Model');
  await expect.poll(() => periods(app)).toEqual(edited);
  expect(await shownModel(app)).toEqual(model);
});

scenario('a frame is drawn, repeated, repaired from its problem list and added to from a file', async (app) => {
  const { page } = app;
  await app.menu('File', 'New Plane Frame');
  await page.getByRole('button', { name: 'Draw members' }).click();
  const at = await planePixels(app);
  for (const [x, z] of [
    [0.2, -0.1],
    [-0.2, 4.1],
    [6.1, 3.8],
  ])
    await page.mouse.click(...at(x, z));
  await enter(page, 'Or type a point', '@0, -4');
  await page.getByRole('button', { name: 'Done' }).click();
  await shows(app, '4 nodes, 3 members');

  // A portal with a stiff, heavy beam sways as a mass on two fixed-ended columns: T = 2π·√(m·h³/24EI).
  await page.mouse.click(...at(2, 4));
  await enter(inspector(app), 'Added mass', '100');
  await inspector(app).getByRole('button', { name: 'Make unique' }).first().click();
  await enter(inspector(app), 'Depth h', '4');
  const inertia = (0.2 * 0.4 ** 3 - 0.192 * 0.374 ** 3) / 12;
  expect((await periods(app))[0] / (2 * Math.PI * Math.sqrt((600 * 4 ** 3) / (24 * 2.05e8 * inertia)))).toBeCloseTo(
    1,
    1,
  );

  await page.mouse.move(...at(-2, 6));
  await page.mouse.down();
  await page.mouse.move(...at(8, -0.8), { steps: 3 });
  await page.mouse.up();
  await shows(app, 'Selected: 4 nodes, 3 members');
  await page.keyboard.press('r');
  await enter(page.getByRole('dialog', { name: 'Copy and Repeat' }), 'Copies', '2');
  await shows(app, '8 nodes, 9 members');
  const built = await periods(app);

  // A name typed into a cell through an IME is followed by what refers to it.
  await showTable(app, 'Nodes');
  await cell(app, 1, 0).click();
  await compose(app, 'ちゅうきゃく', '柱脚');
  await showTable(app, 'Members');
  await cell(app, 1, 0).click();
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('ControlOrMeta+C');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('m1\t柱脚');

  // A new load joins the rows of its case, and the cursor goes with it.
  await showTable(app, 'Nodal loads');
  await cell(app, 1, 0).click();
  for (const [at, text] of ['dead', 'n2', '1', 'wind', 'n2', '2', 'dead', 'n3', '3'].entries()) {
    await page.keyboard.type(text);
    await page.keyboard.press(at % 3 < 2 ? 'Tab' : 'Enter');
  }
  expect((await shownModel(app)).loadCases).toEqual([
    {
      id: 'dead',
      nodal: [
        { node: 'n2', fx: 1 },
        { node: 'n3', fx: 3 },
      ],
    },
    { id: 'wind', nodal: [{ node: 'n2', fx: 2 }] },
  ]);

  await showTable(app, 'Members');
  await cell(app, 3, 4).click();
  await page.keyboard.type('Stel\n');
  await showTable(app, 'Supports');
  await page.getByRole('button', { name: 'Did you mean "Steel"?' }).click();
  expect(await cell(app, 3, 4).getAttribute('aria-invalid')).toBe('true');
  await choose(inspector(app), 'Material', 'Fc24');
  expect(await inspector(app).getByRole('combobox', { name: 'Material' }).inputValue()).toBe('Fc24');
  await choose(inspector(app), 'Material', 'Steel');
  await expect.poll(() => periods(app)).toEqual(built);

  writeFileSync(app.path('bay.csv'), 'id;x;z\na;6;4\nb;9,5;4\n\nfrom;to\na;b\n');
  await app.pickFiles([app.path('bay.csv')], () => app.menu('Model', 'Import Nodes and Members…'));
  await app.answer('Imported', 'OK');
  await page.getByRole('button', { name: 'lies on node "n3"' }).waitFor();
  await app.menu('Model', 'Split…');
  await app.answer('Split', 'Split');
  await page.keyboard.press('Escape');
  await shows(app, 'Selected: nothing');
  await app.menu('Model', 'Merge Nodes…');
  await app.answer('Merge Nodes', 'Merge');
  await shows(app, '10 nodes, 11 members');
  await showTable(app, 'Nodes');
  await page.getByRole('searchbox').fill('9.5');
  await cell(app, 1, 0).click();
  await app.menu('Edit', 'Delete');
  await shows(app, '9 nodes, 10 members');

  // On a plan of an example, a column drops to the floor below and a beam joins it to the frame.
  await app.menu('File', 'Examples…');
  await page.getByRole('button', { name: '8-storey braced office' }).click();
  await app.answer('Save the changes', 'Don’t Save');
  await shows(app, '180 nodes, 472 members');
  const office = await shownModel(app);
  const floor = office.nodes.find(({ id }) => id === 'n1-0-0').z;
  await choose(page, 'Part of the model in view', `Plan at z = ${floor} m`);
  await app.menu('Model', 'Draw Columns');
  const onPlan = await planePixels(app);
  await page.mouse.click(...onPlan(-3, 0));
  await page.keyboard.press('m');
  for (const x of [-3, 0]) await page.mouse.click(...onPlan(x, 0));
  const { nodes, members, supports } = await shownModel(app);
  expect(nodes.slice(180)).toEqual([
    { id: 'n1', x: -3, y: 0, z: 0 },
    { id: 'n2', x: -3, y: 0, z: floor },
  ]);
  expect(members.slice(472)).toMatchObject([
    { from: 'n1', to: 'n2' },
    { from: 'n2', to: 'n1-0-0' },
  ]);
  expect(supports.at(-1).node).toBe('n1');
  await page.getByRole('button', { name: 'Done' }).click();
  await choose(page, 'Part of the model in view', 'Whole model');
  if (app.host === 'desktop') await app.screenshots('model', async () => expect(await cutOff(app)).toEqual([]));
});
