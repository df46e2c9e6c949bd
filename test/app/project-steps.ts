// Steps that the scenarios on projects and hosts share.
import { readFileSync, rmSync } from 'node:fs';

export const EXAMPLE = '30-storey frame of Kashiwagi et al.';

/** Types a description of the model, which is an edit once it is committed. */
export async function describeModel(app, text, { commit = true } = {}) {
  const field = app.page.getByLabel('Description');
  await field.fill(text);
  if (commit) await field.press('Tab');
}

/** The model as the window holds it. */
export async function shownModel(app) {
  const path = await app.exported('shown.json', () => app.menu('File', 'Export Model as JSON…'));
  const model = JSON.parse(readFileSync(path, 'utf8'));
  rmSync(path);
  return model;
}

export const solved = (app) => app.page.getByText(/all 50 modes accounted for/i).waitFor();
