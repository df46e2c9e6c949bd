import { allParts, describeParts, partsAmong } from '../../core/editing/selection';
import { importModel } from '../../core/formats/import-model';
import { InputError } from '../../core/model/problems';
import { worded } from '../../core/presentation/message';
import { doc, selection } from '../document/document.svelte';
import { ask, pickFiles } from '../host';

/** Adds a table or a drawing to the open model, as one undoable edit. */
export async function importParts(): Promise<void> {
  const [file] = await pickFiles('Import Nodes and Members', [
    { name: 'Tables and drawings', extensions: ['csv', 'tsv', 'dxf'] },
  ]);
  if (!file) return;
  const before = doc.model;
  const imported = importModel(file.name, file.bytes, before);
  if (!imported) throw new InputError({ code: 'screens.notImportable', name: file.name });
  const added = partsAmong(allParts(imported.model), allParts(before), false);
  doc.replace('Import', imported.model);
  selection.select(added);
  await ask(
    `Imported “${file.name}”`,
    [`Added ${describeParts(added) || 'no nodes or members'}.`, ...imported.warnings.map(worded)].join('\n'),
    ['OK'],
  );
}
