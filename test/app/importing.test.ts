import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readModelFile } from '../../main/service/model-files';
import { dxf, line } from '../core/formats/model-samples';
import { frame } from '../core/model/sample-models';
import { scenario } from './harness';

/** In metres, though marked as mm, with a beam 4 mm short of its column. */
const PORTAL = dxf(
  [
    line('frame', [0, 0, 0], [0, 3.5, 0]),
    line('frame', [6, 0, 0], [6, 3.5, 0]),
    line('frame', [0, 3.5, 0], [5.996, 3.5, 0]),
  ],
  4,
);

async function correct(app) {
  const dialog = app.page.getByRole('dialog', { name: 'Imported' });
  await dialog.getByText('very small for a structure').waitFor();
  await dialog.getByRole('combobox', { name: 'Coordinates in' }).selectOption({ label: 'm' });
  await dialog.getByText('is 6 m in x, 3.5 m in z.').waitFor();
  const join = dialog.getByRole('textbox', { name: 'Join ends within' });
  await join.fill('5');
  await join.press('Tab');
  await dialog.getByText('Give a length with its unit').waitFor();
  await app.screenshot('import-dialog');
  await join.fill('5 mm');
  await join.press('Enter');
  await dialog.waitFor({ state: 'detached' });
}

scenario('a drawing with a wrong unit and a gap is corrected as it is opened, or added', async (app) => {
  const path = app.path('portal.dxf');
  writeFileSync(path, PORTAL);
  await app.open(path);
  await correct(app);
  await app.saveAs(app.path('saved.modeshift'));
  await app.titled('saved');
  const { nodes } = readModelFile(app.path('saved.modeshift')).document;
  expect(nodes.map(({ x, z }) => [x, z]).join(' ')).toBe('0,0 0,3.5 6,0 6,3.5');

  await app.menu('File', 'New Plane Frame');
  await app.titled('Untitled');
  await app.pickFiles([path], () => app.menu('Model', 'Import Nodes and Members…'));
  await correct(app);
  await app.page.getByText('4 nodes, 3 members', { exact: true }).waitFor();
  await app.menu('Edit', 'Undo Import');
  await app.page.getByText('0 nodes, 0 members', { exact: true }).waitFor();
});

scenario('nodes that are not joined are warned of in a study, and once on the Model screen', async (app) => {
  const model = frame();
  const twin = { id: 'twin', x: 6, z: 7 };
  const members = model.members.map((member) => (member.id === 'b2-0' ? { ...member, to: twin.id } : member));
  writeFileSync(app.path('twin.json'), JSON.stringify({ ...model, nodes: [...model.nodes, twin], members }));
  await app.open(app.path('twin.json'));
  await app.titled('twin');
  await app.page.getByRole('list', { name: 'Warnings' }).getByText('lies on node "n2-1"').waitFor();
  await app.screenshot('unjoined-nodes');
  await app.page.getByRole('navigation').getByText('Model', { exact: true }).click();
  await app.page.getByRole('status', { name: 'Periods' }).waitFor();
  expect(await app.page.getByRole('button', { name: 'lies on node "n2-1"' }).count()).toBe(1);
});
