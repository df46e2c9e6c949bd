// Commands, declared once by the feature that owns them. They make the native menus, the browser's menu bar and the
// shortcuts of both.
import { untrack } from 'svelte';
import type { Command } from './menus';
import { attempt } from './notices.svelte';

let sources = $state.raw<(() => Command[])[]>([]);

/** `source` is read again when the state it reads changes. Returns the function that withdraws its commands. */
export function addCommands(source: () => Command[]): () => void {
  sources = [...untrack(() => sources), source];
  return () => (sources = sources.filter((other) => other !== source));
}

export const allCommands = (): Command[] => sources.flatMap((source) => source());

/** Commands wait while a dialog is open. */
export const dialogIsOpen = (): boolean => document.querySelector('dialog:modal') !== null;

export function runCommand(id: string): void {
  const command = allCommands().find((candidate) => candidate.id === id);
  if (!command || command.enabled === false || dialogIsOpen()) return;
  void attempt(`${command.label.replace('…', '')} failed`, () => command.run());
}
