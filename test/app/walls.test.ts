// Walls, slabs, openings and their loads, drawn and edited on the Model screen.
import { expect } from 'vitest';
import { scenario } from './harness';
import {
  cell,
  choose,
  cutOff,
  enter,
  inspector,
  periods,
  planePixels,
  selectBy,
  shows,
  showTable,
} from './modelling-steps';
import { shownModel } from './project-steps';
import { button } from './study-steps';

const VIEWED = 'Part of the model in view';

/** Does an edit, and waits for the first period that follows it. */
async function periodAfter(app, edit) {
  const [before] = await periods(app);
  await edit();
  await expect.poll(async () => (await periods(app))[0]).not.toBe(before);
  return (await periods(app))[0];
}

scenario('a frame gets a core, slabs, doors and floor loads, and reopens with the same periods', async (app) => {
  const { page } = app;
  await app.menu('File', 'New from Template…');
  const template = page.getByRole('dialog', { name: 'New from a template' });
  await template.getByRole('tab', { name: 'Space frame', exact: true }).click();
  for (const [name, text] of Object.entries({ 'Storey heights': '4, 2*3.5', 'Bays in x': '6, 7', 'Bays in y': '6' }))
    await template.getByRole('textbox', { name, exact: true }).fill(text);
  await template.getByText('24 nodes').waitFor();
  await app.answer('New from a template', 'Create');
  await shows(app, '24 nodes, 39 members');
  const [bare] = await periods(app);
  await inspector(app).getByRole('tab', { name: 'Model' }).click();
  await enter(inspector(app), 'Mesh size', '2');
  await app.menu('Model', 'Name Storeys and Grid Lines');

  // A core and the slabs round it, on every storey at once.
  await choose(page, VIEWED, 'Plan L1, z = 4 m');
  await app.menu('Model', 'Draw Walls');
  await choose(page, 'From storey', 'L1');
  await choose(page, 'Section', 'Wall250');
  const onPlan = await planePixels(app);
  for (const [x, y] of [
    [8, 2],
    [11, 2],
    [11, 4],
    [8, 4],
    [8, 2],
  ])
    await page.mouse.click(...onPlan(x, y));
  await shows(app, '12 areas');
  await app.menu('Model', 'Draw Slabs');
  await page.mouse.click(...onPlan(3, 3));
  await page.mouse.move(...onPlan(7, 1));
  await app.screenshot('walls-bay');
  await page.mouse.click(...onPlan(7, 1));
  await shows(app, '18 areas');
  await page.mouse.click(...onPlan(3, 3));
  await page.getByText('That slab overlaps area').waitFor();
  await app.menu('Model', 'Draw Openings');
  for (const [x, y] of [
    [1, 1],
    [2, 4],
  ])
    await page.mouse.click(...onPlan(x, y));
  await button(app, 'Done').click();

  // Doors in one line of walls, picked on its elevation.
  await choose(page, VIEWED, 'Elevation at y = 2 m');
  await app.menu('Model', 'Draw Openings');
  const onElevation = await planePixels(app, 2);
  await button(app, 'Done').click();
  await app.menu('Edit', 'Select None');
  await page.keyboard.down('Shift');
  for (const z of [2, 6, 9]) await page.mouse.click(...onElevation(9.5, z));
  await page.keyboard.up('Shift');
  await shows(app, 'Selected: 3 areas');
  const solid = await periodAfter(app, () => button(app, 'Door').click());
  await enter(inspector(app), 'Width', '2.5');
  await inspector(app).getByText('reaches outside it').waitFor();
  expect(await periodAfter(app, () => enter(inspector(app), 'Width', '1.6'))).toBeGreaterThan(solid);
  await app.screenshot('walls-doors');
  await choose(page, VIEWED, 'Whole model');

  // Floor loads, which the template's mass source makes mass, and cracked walls.
  await selectBy(app, 'Slabs');
  await shows(app, 'Selected: 6 areas');
  const loaded = await periodAfter(app, () => enter(inspector(app), 'pz', '-5'));
  await app.screenshot('walls-pressure');
  await selectBy(app, 'Walls');
  await inspector(app).getByText('Area modifiers').click();
  const cracked = await periodAfter(app, () => enter(inspector(app), 'f22 modifier', '0.5'));
  expect([cracked > loaded, cracked < bare]).toEqual([true, true]);

  await selectBy(app, 'L3', 'Beams');
  await inspector(app).getByRole('button', { name: 'New load case' }).click();
  await inspector(app).getByRole('tab', { name: 'Point' }).click();
  await enter(inspector(app), 'fz', '-12');
  await inspector(app).getByText('at 0.5, fz −12').waitFor();
  await showTable(app, 'Combinations');
  await cell(app, 1, 1).click();
  await page.keyboard.type('1.2 gravity + 1.6 case1\n');
  await app.screenshot('walls-loads');
  expect(await cutOff(app)).toEqual([]);

  const model = await shownModel(app);
  expect(model.edgeSupports).toHaveLength(4);
  expect(model.areas.map(({ openings = [] }) => openings.length).join('')).toBe('111000000000111111');
  expect(model.loadCases.map(({ pressure = [], point = [] }) => [pressure.length, point.length])).toEqual([
    [6, 0],
    [0, 7],
  ]);
  expect(model.combinations).toEqual([{ id: 'combination1', factors: { gravity: 1.2, case1: 1.6 } }]);

  // Deleting is undone whole.
  await selectBy(app, 'Slabs');
  await app.menu('Edit', 'Delete');
  await shows(app, '12 areas');
  await app.menu('Edit', 'Undo Delete 6 areas');
  await app.saveAs(app.path('core.modeshift'));
  await app.titled('core');
  await app.restart({ args: [app.path('core.modeshift')] });
  await app.titled('core');
  await app.menu('View', 'Model');
  await expect.poll(async () => (await periods(app))[0]).toBe(cracked);
  expect(await shownModel(app)).toEqual(model);
  await showTable(app, 'Areas');
  await app.screenshot('walls-reopened');
});

scenario('a wall of a plane frame is drawn by its corners, cut, and mirrored', async (app) => {
  const { page } = app;
  await app.menu('File', 'New Plane Frame');
  await app.menu('Model', 'Draw Walls');
  for (const point of ['0, 0', '2, 20']) await enter(page, 'Or type a point', point);
  await shows(app, '4 nodes, 0 members, 1 area');
  // A slender cantilever: T = 1.787·H²·√(12ρ/E)/B.
  expect((await periods(app))[0] / ((1.787 * 20 ** 2 * Math.sqrt((12 * 2.4) / 2.27e7)) / 2)).toBeCloseTo(1, 1);

  await choose(page, 'Draw by', 'Every corner');
  for (const point of ['2, 0', '6, 0', '6, 4', '2, 6', '2, 0']) await enter(page, 'Or type a point', point);
  await app.menu('Model', 'Draw Openings');
  for (const point of ['3, 0', '4, 2']) await enter(page, 'Or type a point', point);
  await button(app, 'Done').click();
  await app.menu('Edit', 'Select All');
  await app.menu('Model', 'Mirror in x…');
  await enter(page.getByRole('dialog', { name: 'Mirror in x' }), 'About x', '6');
  await shows(app, '12 nodes, 0 members, 4 areas');
  const { areas, edgeSupports } = await shownModel(app);
  expect([areas[3].openings[0].map(({ x }) => x), edgeSupports.length]).toEqual([[9, 8, 8, 9], 4]);
  await app.screenshot('walls-plane');
});
