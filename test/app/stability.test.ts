import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { scenario } from './harness';

/** Euler's load is 1233.7 kN, and one cubic element gives 1500. */
const STRUT = {
  title: 'Strut',
  kind: 'plane',
  units: { length: 'm', force: 'kN' },
  materials: [{ id: 'steel', E: 2e8, density: 7.85 }],
  sections: [{ id: 's', shape: 'general', A: 0.01, Iy: 1e-5 }],
  nodes: [{ id: 'a' }, { id: 'b', z: 4 }],
  supports: [
    { node: 'a', fix: ['ux', 'uz'] },
    { node: 'b', fix: ['ux'] },
  ],
  members: [{ id: 'post', from: 'a', to: 'b', section: 's', material: 'steel' }],
  loadCases: [
    { id: 'push', nodal: [{ node: 'b', fz: -100 }] },
    { id: 'pull', nodal: [{ node: 'b', fz: 100 }] },
  ],
};

scenario("buckles a strut, divides it as advised, and finds Euler's load again as a root", async (app) => {
  const { page } = app;
  const shows = (locator, text) => expect.poll(() => locator.innerText()).toMatch(text);
  const status = page.locator('footer[role=status]');
  const main = page.getByRole('main');

  writeFileSync(app.path('strut.json'), JSON.stringify(STRUT));
  await app.open(app.path('strut.json'));
  await app.menu('View', 'Buckling');
  await shows(status, /First factor 15\.000/);
  await shows(main, /Factor 1 is 21\.6% too high/);
  await page.getByRole('button', { name: 'Divide 1 member' }).click();
  await shows(status, /all 4 modes accounted for[^]*First factor 12\.337/);
  await page.getByRole('table', { name: 'Buckling factors' }).getByRole('cell', { name: '2', exact: true }).click();
  await shows(main, /Mode 2, at 49\.3\d+ × push/);
  await app.screenshot('buckling');
  await page.getByLabel('Load case').selectOption('pull');
  await shows(main, /puts no member in compression/);

  await app.menu('View', 'Roots');
  await shows(status, /7 roots, 4 distinct/);
  await page.getByLabel('Preset').selectOption('buckling-pinned-pinned');
  await shows(page.getByRole('table', { name: 'Roots' }), /3\.14159265359\s+0\s+1\s+\S+\s+9\.8696044/);

  const equation = page.getByRole('textbox', { name: 'Equation' });
  await equation.fill('tan(z) = sqrt(z)');
  await equation.press('Enter');
  await shows(page.getByRole('alert'), /sqrt has a branch cut/);
  expect(await page.locator('mark').innerText()).toBe('sqrt(z)');
  await equation.fill('tan(z) = z');
  await page.getByLabel('Radius').fill('2pi');
  await page.getByLabel('Radius').press('Enter');
  await shows(status, /5 roots, 3 distinct/);
  await shows(page.getByRole('table', { name: 'Roots' }), /4\.49340945791/);
  await app.screenshot('roots');
});
