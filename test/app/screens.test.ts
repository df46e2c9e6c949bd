// Photographs every screen with its results, into test/app/screenshots.
import { expect } from 'vitest';
import { writeModelFile } from '../../main/service/model-files';
import { studiedProject } from '../fixtures/studied-project';
import { scenario } from './harness';
import { layoutFaults } from './layout-faults';

/** Recalls the screen's saved study, and runs it if it does not run by itself. */
async function showResults({ page }) {
  const main = page.getByRole('main');
  await main.getByRole('button').first().waitFor();
  await main.getByTitle(/^Recall/).evaluateAll(([first]) => first?.click());
  if (await main.getByText('No results yet').or(main.locator('[data-stale=true]')).count())
    await main.locator('aside button.primary:enabled').evaluateAll(([first]) => first?.click());
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true], [data-stale=true]'));
}

async function photograph(app, width, height) {
  const { page } = app;
  const { model, ...saved } = studiedProject('East');
  writeModelFile(app.path('Office.modeshift'), { document: model, ...saved });
  await app.open(app.path('Office.modeshift'));
  await app.titled('Office');
  await app.resize(width, height);

  const faults = new Set();
  const visited = [];
  const themes = ['light', 'dark'];
  for (const section of await page.getByRole('navigation', { name: 'Screens' }).getByRole('button').all()) {
    await section.click();
    const tabs = await page.getByRole('banner').getByRole('tab').all();
    for (const tab of tabs.length ? tabs : [undefined]) {
      await tab?.click();
      await showResults(app);
      const screen = await page.getByRole('main').getAttribute('data-screen');
      visited.push(screen);
      // Each screen starts in the theme that the last one ended in.
      for (const theme of themes.reverse()) {
        await app.theme(theme);
        await app.screenshot(`screen-${screen}-${width}-${theme}`);
        for (const fault of await page.evaluate(layoutFaults)) faults.add(`${screen}: ${fault}`);
      }
    }
  }
  expect([...faults]).toEqual([]);
  expect(visited).toEqual(expect.arrayContaining(['model', 'study', 'map', 'statics', 'report']));

  // The check itself finds what it looks for.
  await page.addStyleTag({
    content: 'nav button { font-size: 30px !important; min-height: 0 !important; flex: 0 0 10px !important }',
  });
  expect((await page.evaluate(layoutFaults)).join()).toMatch(/cut off.*overlaps/);
}

// The browser's menu bar takes room, so it gets the smaller window.
scenario('no screen is cut off or overlaps at 1280×720', (app) => photograph(app, 1280, 720), { only: 'browser' });
scenario('no screen is cut off or overlaps at 1920×1080', (app) => photograph(app, 1920, 1080), { only: 'desktop' });
