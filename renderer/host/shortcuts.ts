// Shortcuts in Electron's notation, matched against key presses and written as each platform writes them.

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const KEYS: Record<string, string> = {
  Plus: '+',
  Space: ' ',
  Esc: 'Escape',
  Return: 'Enter',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
};
const MAC_SIGNS: Record<string, string> = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', CmdOrCtrl: '⌘' };

export function matches(shortcut: string, press: KeyPress, mac: boolean): boolean {
  const parts = shortcut.split('+');
  const name = parts.pop()!;
  const command = parts.includes('CmdOrCtrl');
  const key = (KEYS[name] ?? name).toLowerCase();
  // A Cyrillic or kana layout, Option or Shift gives another character; a letter or digit is then known by its place.
  const place = /^[a-z]$/i.test(press.key) ? undefined : /^(?:Key|Digit)(.)$/.exec(press.code)?.[1].toLowerCase();
  return (
    (press.key.toLowerCase() === key || place === key) &&
    press.metaKey === (command && mac) &&
    press.ctrlKey === (parts.includes('Ctrl') || (command && !mac)) &&
    press.altKey === parts.includes('Alt') &&
    press.shiftKey === parts.includes('Shift')
  );
}

export function shortcutLabel(shortcut: string, mac: boolean): string {
  if (!mac) return shortcut.replace('CmdOrCtrl', 'Ctrl');
  const parts = shortcut.split('+');
  const signs = Object.keys(MAC_SIGNS).filter((name) => parts.includes(name));
  return signs.map((name) => MAC_SIGNS[name]).join('') + parts.at(-1);
}
