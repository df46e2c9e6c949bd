import { MediaQuery } from 'svelte/reactivity';
import { preference, type Command } from '../host';
import { PALETTES, type Palette } from './palette';

const CHOICES = { system: 'Same as the System', light: 'Light', dark: 'Dark' } as const;

const choice = preference<string>('theme', 'system');
const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

export const theme = {
  get name(): 'light' | 'dark' {
    if (choice.value === 'light' || choice.value === 'dark') return choice.value;
    return systemIsDark.current ? 'dark' : 'light';
  },
  get palette(): Palette {
    return PALETTES[this.name];
  },
};

/** Writes the palette as CSS variables. Run it in an effect. */
export function applyTheme(): void {
  const { style } = document.documentElement;
  style.colorScheme = theme.name;
  for (const [name, colour] of Object.entries(theme.palette)) style.setProperty(`--${name}`, colour);
}

export const themeCommands = (): Command[] =>
  Object.entries(CHOICES).map(([name, label]) => ({
    id: `view.theme.${name}`,
    menu: 'View',
    submenu: 'Theme',
    group: 8,
    label,
    checked: choice.value === name,
    run: () => (choice.value = name),
  }));
