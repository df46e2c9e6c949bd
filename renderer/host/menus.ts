import type { MenuItem } from '../../main/service/contract';
import { MENUS, type Command } from './commands.svelte';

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
