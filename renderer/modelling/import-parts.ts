import { allParts, describeParts, partsAmong } from '../../core/editing/selection';
import type { ImportOptions } from '../../core/formats/import-options';
import { InputError } from '../../core/model/problems';
import { worded } from '../../core/presentation/message';
import { doc, selection } from '../document/document.svelte';
import { pickFiles } from '../host';
import { importing } from './import-review.svelte';

/** Adds a table or a drawing to the open model, as one undoable edit. */
export async function importParts(): Promise<void> {
  const [file] = await pickFiles('Import Nodes and Members', [
    { name: 'Tables and drawings', extensions: ['csv', 'tsv', 'dxf'] },
  ]);
  if (!file) return;
  const { importModel } = await import('../../core/formats/import-model');
  const before = doc.model;
  const again = async (options: ImportOptions): Promise<string[]> => {
    const imported = importModel(file.name, file.bytes, before, options);
    if (!imported) throw new InputError({ code: 'screens.notImportable', name: file.name });
    const added = partsAmong(allParts(imported.model), allParts(before), false);
    if (doc.model !== before) doc.undo();
    doc.replace('Import', imported.model);
    selection.select(added);
    return [`Added ${describeParts(added) || 'no nodes, members or areas'}.`, ...imported.warnings.map(worded)];
  };
  importing.review = { title: `Imported “${file.name}”`, notes: await again({}), again };
}
