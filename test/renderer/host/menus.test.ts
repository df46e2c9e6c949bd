import { expect, test } from 'vitest';
import { menusOf } from '../../../renderer/host/menus';
import { matches, shortcutLabel } from '../../../renderer/host/shortcuts';

const press = (key, code, ...held) => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'meta', 'shift', 'alt'].map((name) => [`${name}Key`, held.includes(name)])),
});

test.each([
  ['CmdOrCtrl+S', press('s', 'KeyS', 'ctrl'), false, true],
  ['CmdOrCtrl+S', press('s', 'KeyS', 'ctrl'), true, false],
  ['CmdOrCtrl+S', press('s', 'KeyS', 'meta'), true, true],
  ['CmdOrCtrl+S', press('S', 'KeyS', 'ctrl', 'shift'), false, false],
  ['CmdOrCtrl+Shift+S', press('S', 'KeyS', 'ctrl', 'shift'), false, true],
  ['CmdOrCtrl+S', press('ы', 'KeyS', 'ctrl'), false, true],
  ['CmdOrCtrl+Z', press('y', 'KeyZ', 'ctrl'), false, false],
  ['CmdOrCtrl+1', press('&', 'Digit1', 'ctrl'), false, true],
  ['F', press('f', 'KeyF', 'ctrl'), false, false],
])('%s against %j (macOS: %s) is %s', (shortcut, pressed, mac, expected) => {
  expect(matches(shortcut, pressed, mac)).toBe(expected);
});

test('shortcuts are written as each platform writes them', () => {
  expect([false, true].map((mac) => shortcutLabel('CmdOrCtrl+Shift+S', mac))).toEqual(['Ctrl+Shift+S', '⇧⌘S']);
});

test('commands fall into menus, groups and submenus', () => {
  const command = (id, menu, group, submenu) => ({ id, label: id, menu, group, submenu });
  const menus = menusOf([
    command('about', 'Help'),
    command('save', 'File', 3),
    command('open', 'File', 2),
    command('a', 'File', 2, 'Recent'),
    command('b', 'File', 2, 'Recent'),
  ]);
  expect(menus).toMatchObject([
    {
      label: 'File',
      items: [{ id: 'open' }, { label: 'Recent', items: [{ id: 'a' }, { id: 'b' }] }, {}, { id: 'save' }],
    },
    { label: 'Help', items: [{ id: 'about' }] },
  ]);
});
