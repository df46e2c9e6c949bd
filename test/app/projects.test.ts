import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readModelFile, writeModelFile } from '../../main/service/model-files';
import { sampleProject } from '../fixtures/sample-project';
import { scenario } from './harness';
import { copyIsKept, describeModel, EXAMPLE, recoveryCopies, shownModel, solved } from './project-steps';

const VERSION_1 = 'test/fixtures/version-1.modeshift';
const savedDescription = (path) => readModelFile(path).document.description;

async function savedAs(app, name) {
  await app.saveAs(app.path(name));
  await app.titled(name);
  return app.path(`${name}.modeshift`);
}

async function saveAndRestart(app) {
  await describeModel(app, '免震 <b>案</b>');
  await app.titled(`• ${EXAMPLE}`);
  const path = await savedAs(app, '塔 & "A"');
  const model = await shownModel(app);
  expect(readModelFile(path).document).toEqual(model);

  await app.restart();
  await app.titled('塔 & "A"');
  await solved(app);
  expect(await shownModel(app)).toEqual(model);

  await app.menu('File', 'New Plane Frame');
  await app.titled('Untitled');
  await savedAs(app, 'empty');
  await app.menu('File', `塔 & "A".modeshift — ${app.folder}`);
  await app.titled('塔 & "A"');
  await app.open(app.path('empty.modeshift'));
  await app.titled('empty');
  expect((await shownModel(app)).nodes).toEqual([]);
}

async function useShortcuts(app) {
  const path = await savedAs(app, 'typed');
  await describeModel(app, 'first');
  await app.titled('• typed');
  await app.page.keyboard.press('ControlOrMeta+z');
  await app.titled('typed');
  await app.page.keyboard.press('ControlOrMeta+Shift+z');
  await app.titled('• typed');
  await describeModel(app, 'second', { commit: false });
  await app.page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => savedDescription(path)).toBe('second');
  await app.titled('typed');
}

async function answerAboutChanges(app) {
  const path = await savedAs(app, 'frame');
  await describeModel(app, 'kept');
  await app.menu('File', 'New Plane Frame');
  await app.page.getByRole('dialog').waitFor();
  await app.screenshot('unsaved-changes');
  await app.answer('Save the changes', 'Cancel');
  await app.titled('• frame');
  await app.menu('File', 'New Plane Frame');
  await app.answer('Save the changes', 'Save');
  await app.titled('Untitled');
  expect(savedDescription(path)).toBe('kept');

  await app.open(path);
  await app.titled('frame');
  await describeModel(app, 'dropped');
  await copyIsKept(app);
  await app.menu('File', 'New Plane Frame');
  await app.answer('Save the changes', 'Don’t Save');
  await app.titled('Untitled');
  expect(savedDescription(path)).toBe('kept');
  await expect.poll(() => recoveryCopies(app)).toEqual([]);
}

async function crashTwice(app) {
  const path = await savedAs(app, 'crash');
  await describeModel(app, 'unsaved');
  await copyIsKept(app);
  for (let crash = 0; crash < 2; crash++) {
    await app.restart({ crash: true });
    await app.answer('Recover “crash”?', 'Recover');
    await app.titled('• crash');
  }
  await app.menu('File', 'Save');
  await app.titled('crash');
  expect(savedDescription(path)).toBe('unsaved');
  await expect.poll(() => recoveryCopies(app)).toEqual([]);
}

async function saveOverAChange(app) {
  const path = await savedAs(app, 'shared');
  writeModelFile(path, sampleProject);
  await describeModel(app, 'mine');
  await app.menu('File', 'Save');
  await app.answer('has changed on disk', 'Cancel');
  expect(readModelFile(path).document).toEqual(sampleProject.document);
  await app.menu('File', 'Save');
  await app.answer('has changed on disk', 'Overwrite');
  await app.titled('shared');
  expect(savedDescription(path)).toBe('mine');
}

async function openBadFiles(app) {
  const good = readFileSync(VERSION_1);
  const files = {
    'cut.modeshift': [good.subarray(0, 6000), 'is damaged'],
    'future.modeshift': [Buffer.from(good).fill(9, 63, 64), 'newer Modeshift'],
    '<img src=x>.modeshift': [Buffer.from('a letter'), 'not a Modeshift project'],
  };
  for (const [name, [bytes, cause]] of Object.entries(files)) {
    writeFileSync(app.path(name), bytes);
    await app.open(app.path(name));
    const message = await app.page.getByRole('dialog', { name: 'The file was not opened' }).innerText();
    expect(message).toContain(name);
    expect(message).toContain(cause);
    await app.answer('The file was not opened', 'OK');
    expect(readFileSync(app.path(name)).equals(bytes)).toBe(true);
  }
  await app.titled(EXAMPLE);
}

async function openVersion1(app) {
  copyFileSync(VERSION_1, app.path('old.modeshift'));
  await app.restart({ args: [app.path('old.modeshift')] });
  await app.titled('old');
  await app.page.getByRole('button', { name: '柱の検討', exact: true }).click();
  await app.page.getByText(/all 3 modes accounted for/i).waitFor();
  expect(await app.page.getByRole('slider').first().inputValue()).toBe('0.25');
  const { document, studies, records } = readModelFile(await savedAs(app, 'new'));
  expect(document).toMatchObject(sampleProject.document);
  expect({ studies, records }).toEqual({ studies: sampleProject.studies, records: sampleProject.records });
}

async function dropAFile(app) {
  copyFileSync(VERSION_1, app.path('dropped.modeshift'));
  const input = await app.page.context().newCDPSession(app.page);
  const data = { items: [], files: [app.path('dropped.modeshift')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await input.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  }
  await app.titled('dropped');
  expect(await shownModel(app)).toMatchObject(sampleProject.document);
}

async function useTheKeyboard(app) {
  const path = await savedAs(app, 'keys');
  const { page } = app;
  await page.getByRole('menuitem', { name: 'File' }).focus();
  await page.keyboard.press('ArrowDown');
  await app.screenshot('file-menu');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await app.titled('Untitled');

  await page.keyboard.press('ControlOrMeta+s');
  await page.getByLabel('File name').fill(app.folder);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'keys.modeshift' }).click();
  await app.screenshot('save-as');
  await app.answer('Save As', 'Save');
  await app.answer('Replace the file?', 'Replace');
  await app.titled('keys');
  expect(readModelFile(path).document.nodes).toEqual([]);
}

scenario('projects are saved, reopened, guarded and recovered', async (app) => {
  await saveAndRestart(app);
  await useShortcuts(app);
  await answerAboutChanges(app);
  await saveOverAChange(app);
  await crashTwice(app);
  if (app.host === 'browser') await useTheKeyboard(app);
});

scenario('bad files are refused by name, and old and dropped ones open', async (app) => {
  await openBadFiles(app);
  await dropAFile(app);
  await openVersion1(app);
});
