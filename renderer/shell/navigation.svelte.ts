import type { Command } from '../host';
import { SECTIONS, type ScreenEntry, type Section } from './screens';

const FIRST_SCREEN = 'study';

export const sections = SECTIONS.filter(({ screens }) => screens.length > 0);

let shown = $state(FIRST_SCREEN);
const lastOfSection: Record<string, string> = {};

export const navigation = {
  get section(): Section {
    return sections.find(({ screens }) => screens.some(({ id }) => id === shown)) ?? sections[0];
  },
  get screen(): ScreenEntry {
    return this.section.screens.find(({ id }) => id === shown) ?? this.section.screens[0];
  },
};

export function showScreen(id: string): void {
  shown = id;
  lastOfSection[navigation.section.label] = id;
}

export const showSection = ({ label, screens }: Section): void => showScreen(lastOfSection[label] ?? screens[0].id);

export const navigationCommands = (): Command[] =>
  sections.map((section, at) => ({
    id: `view.section.${section.label}`,
    menu: 'View',
    group: 0,
    label: section.label,
    shortcut: at < 10 ? `CmdOrCtrl+${(at + 1) % 10}` : undefined,
    checked: section === navigation.section,
    run: () => showSection(section),
  }));
