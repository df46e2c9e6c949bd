// The menu commands of modelling. Those that change the selected parts work on the Model screen alone.
import { removeParts } from '../../core/editing/edits/remove';
import { allParts, describeParts, partsAmong } from '../../core/editing/selection';
import { nameStoreysAndGrids } from '../../core/editing/storeys';
import { LIST_NOUNS } from '../../core/model/schema';
import { worded } from '../../core/presentation/message';
import { counted } from '../../core/presentation/numbers';
import { doc, selection } from '../document/document.svelte';
import { drawing } from '../drawing/drawing.svelte';
import { isOffered, TOOLS } from '../drawing/tools';
import { notify, type Command } from '../host';
import { isMac } from '../host/start.svelte';
import { navigation, showScreen } from '../shell/navigation.svelte';
import { modelling } from './dialogs.svelte';
import { OPERATIONS, type OperationName } from './operations';

const OPERATION_KEYS: Partial<Record<OperationName, string>> = { move: 'G', copy: 'R', split: 'S' };

const deleteSelection = (): void =>
  doc.edit(`Delete ${describeParts(selection)}`, (model) => removeParts(model, selection));

function nameStoreys(): void {
  const before = doc.model;
  doc.edit('Name Storeys and Grid Lines', nameStoreysAndGrids);
  const added = (list: 'storeys' | 'gridLines'): string =>
    counted(doc.model[list].length - before[list].length, LIST_NOUNS[list]);
  notify(
    doc.model === before
      ? worded({ code: 'screens.nothingToName' })
      : `Named ${added('storeys')} and ${added('gridLines')}. Rename them in their tables.`,
  );
}

async function importFile(): Promise<void> {
  const { importParts } = await import('./import-parts');
  showScreen('model');
  await importParts();
}

export function modellingCommands(): Command[] {
  const here = navigation.screen.id === 'model';
  const key = (shortcut?: string): string | undefined => (here ? shortcut : undefined);
  const open = (dialog: typeof modelling.dialog) => (): void => void (modelling.dialog = dialog);
  const tools = TOOLS.map(({ tool, label, key: letter }): Command => ({
    id: `model.tool.${tool}`,
    menu: 'Model',
    group: 0,
    label: tool === 'select' ? label : `Draw ${label}s`,
    shortcut: key(letter),
    enabled: isOffered(tool, doc.model.kind),
    checked: here && drawing.tool === tool,
    run() {
      showScreen('model');
      drawing.tool = tool;
    },
  }));
  const operations = Object.entries(OPERATIONS).map(([name, { title, applies }]): Command => ({
    id: `model.${name}`,
    menu: 'Model',
    group: 1,
    label: `${title}…`,
    shortcut: key(OPERATION_KEYS[name as OperationName]),
    enabled: here && applies(doc.model, selection),
    run: open(name as OperationName),
  }));
  const edit = (id: string, label: string, run: () => void, more: Partial<Command> = {}): Command => ({
    id: `edit.${id}`,
    menu: 'Edit',
    group: 2,
    label,
    run,
    ...more,
  });
  const drawingNow = here && drawing.tool !== 'select';
  return [
    {
      id: 'file.template',
      menu: 'File',
      group: -1,
      label: 'New from Template…',
      shortcut: 'CmdOrCtrl+Shift+N',
      run: open('template'),
    },
    { id: 'file.examples', menu: 'File', group: 1, label: 'Examples…', run: open('examples') },
    edit('delete', 'Delete', deleteSelection, {
      group: 1,
      shortcut: key(isMac() ? 'Backspace' : 'Delete'),
      enabled: here && !drawingNow && selection.size > 0,
    }),
    edit('selectAll', 'Select All', () => selection.select(allParts(doc.model)), { shortcut: key('CmdOrCtrl+A') }),
    edit(
      'selectNone',
      drawingNow ? 'Stop Drawing' : 'Select None',
      () => (drawingNow ? drawing.stepBack() : selection.clear()),
      {
        shortcut: key('Esc'),
      },
    ),
    edit('invert', 'Invert Selection', () => selection.select(partsAmong(allParts(doc.model), selection, false))),
    ...tools,
    ...operations,
    {
      id: 'model.nameStoreys',
      menu: 'Model',
      group: 2,
      label: 'Name Storeys and Grid Lines',
      enabled: here && doc.model.nodes.length > 0,
      run: nameStoreys,
    },
    { id: 'model.import', menu: 'Model', group: 2, label: 'Import Nodes and Members…', run: importFile },
    {
      id: 'model.meshCheck',
      menu: 'Model',
      group: 3,
      label: 'Check the Mesh…',
      enabled: doc.model.areas.length > 0,
      run: open('meshCheck'),
    },
  ];
}
