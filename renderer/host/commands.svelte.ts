// Commands, declared once by the feature that owns them. They make the native menus, the browser's menu bar and the
// shortcuts of both.
import { untrack } from 'svelte';
import { attempt } from './notices.svelte';

export const MENUS = ['File', 'Edit', 'Model', 'View', 'Study', 'Help'] as const;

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
