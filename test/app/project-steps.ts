// Steps that the scenarios on projects and hosts share.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { expect } from 'vitest';
import { modelSchema } from '../../core/model/schema';
import { inspector } from './modelling-steps';

export const EXAMPLE = '30-storey frame of Kashiwagi et al.';

/** Types a description of the model, which is an edit once it is committed. */
export async function describeModel(app, text, { commit = true } = {}) {
  await app.menu('View', 'Model');
  await inspector(app).getByRole('tab', { name: 'Model' }).click();
  const field = app.page.getByRole('textbox', { name: 'Description' });
  await field.fill(text);
  if (commit) await field.press('Tab');
}

/** The model as the window holds it. */
export async function shownModel(app) {
  const path = await app.exported('shown.json', () => app.menu('File', 'Export Model as JSON…'));
  const model = modelSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  rmSync(path);
  return model;
}

export const solved = (app) => app.page.getByText(/all 50 modes accounted for/i).waitFor();

export function recoveryCopies(app) {
  const folder = app.path('.data/recovery');
  return existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
}

export const copyIsKept = (app) => expect.poll(() => recoveryCopies(app)).toHaveLength(1);
