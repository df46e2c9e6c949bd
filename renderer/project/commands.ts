// The File menu, with undo and redo.
import { blankModel } from '../../core/editing/blank';
import { writeModelJson } from '../../core/formats/model-json';
import { doc } from '../document/document.svelte';
import { ask, call, hostStart, saveExport, type Command } from '../host';
import { isTyping } from '../host/typing.svelte';
import { fileStem, openFile, openSource, recent, refreshRecent, save, saveAs, startProject } from './actions.svelte';

/** "tower.modeshift — /home/aiko/jobs" */
const recentLabel = (path: string): string => path.replace(/^(.+)[\\/]([^\\/]+)$/, '$2 — $1');

function recentCommands(): Command[] {
  const place = { menu: 'File', submenu: 'Open Recent', group: 2 } as const;
  const clear = (): Promise<void> => call('clearRecentFiles').then(refreshRecent);
  return [
    ...recent.paths.map((path) => ({
      ...place,
      id: `file.recent:${path}`,
      label: recentLabel(path),
      run: () => openSource({ path }),
    })),
    { ...place, id: 'file.clearRecent', label: 'Clear Recent Files', enabled: recent.paths.length > 0, run: clear },
  ];
}

/** While a field holds text that is not yet in the model, these act on that text. */
function historyCommand(action: 'undo' | 'redo', verb: string, step: string | undefined, shortcut: string): Command {
  const label = isTyping() ? `${verb} Typing` : step ? `${verb} ${step}` : verb;
  const run = (): unknown => (isTyping() ? document.execCommand(action) : doc[action]());
  return {
    id: `edit.${action}`,
    menu: 'Edit',
    group: 0,
    label,
    shortcut,
    enabled: isTyping() || step !== undefined,
    run,
  };
}

export function projectCommands(): Command[] {
  const { platform, version } = hostStart();
  const file = (id: string, group: number, label: string, run: () => unknown, shortcut?: string): Command => ({
    id: `file.${id}`,
    menu: 'File',
    group,
    label,
    shortcut,
    run,
  });
  const about = `Version ${version}\nExact, instant reanalysis of building frames.`;
  return [
    file('new', 0, 'New Plane Frame', () => startProject(blankModel('plane')), 'CmdOrCtrl+N'),
    file('newSpace', 0, 'New Space Frame', () => startProject(blankModel('space'))),
    file('open', 2, 'Open…', openFile, 'CmdOrCtrl+O'),
    ...recentCommands(),
    file('save', 3, 'Save', save, 'CmdOrCtrl+S'),
    file('saveAs', 3, 'Save As…', saveAs, 'CmdOrCtrl+Shift+S'),
    file('exportJson', 5, 'Export Model as JSON…', () => saveExport(`${fileStem()}.json`, writeModelJson(doc.model))),
    historyCommand('undo', 'Undo', doc.undoLabel, 'CmdOrCtrl+Z'),
    historyCommand('redo', 'Redo', doc.redoLabel, platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    { id: 'help.about', menu: 'Help', group: 9, label: 'About Modeshift', run: () => ask('Modeshift', about, ['OK']) },
  ];
}
