import type { MenuItem } from '../../main/service/contract';

const MENUS = ['File', 'Edit', 'Model', 'View', 'Study', 'Help'] as const;

export interface Command {
  /** Unique: 'file.save'. */
  readonly id: string;
  readonly menu: (typeof MENUS)[number];
  readonly submenu?: string;
  /** Groups stand in rising order, with a line between them. The default is 5. */
  readonly group?: number;
  readonly label: string;
  /** In Electron's notation: CmdOrCtrl+Shift+S. One with no CmdOrCtrl is ignored while the user types in a field. */
  readonly shortcut?: string;
  readonly enabled?: boolean;
  readonly checked?: boolean;
  run(): unknown;
}

const groupOf = (command: Command): number => command.group ?? 5;
const itemOf = ({ id, label, shortcut, enabled, checked }: Command): MenuItem => ({
  id,
  label,
  shortcut,
  enabled,
  checked,
});

/** A submenu stands where its first command does. */
function itemsOf(commands: Command[]): MenuItem[] {
  return commands.flatMap((command, at) => {
    const line = at > 0 && groupOf(commands[at - 1]) !== groupOf(command) ? [{}] : [];
    if (!command.submenu) return [...line, itemOf(command)];
    const siblings = commands.filter(({ submenu }) => submenu === command.submenu);
    return siblings[0] === command ? [...line, { label: command.submenu, items: siblings.map(itemOf) }] : [];
  });
}

export function menusOf(commands: Command[]): MenuItem[] {
  const ordered = [...commands].sort((a, b) => groupOf(a) - groupOf(b));
  return MENUS.map((label) => ({ label, items: itemsOf(ordered.filter(({ menu }) => menu === label)) })).filter(
    ({ items }) => items.length > 0,
  );
}
