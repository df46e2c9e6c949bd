// The ETABS or SAP2000 file that the project was made from: its summary, and exporting changes to a copy of it.
import { exportedName, isOriginal, originalIn } from '../../core/formats/csi/original';
import { worded } from '../../core/presentation/message';
import { counted } from '../../core/presentation/numbers';
import { doc } from '../document/document.svelte';
import { ask, attempt, saveExport, type Command } from '../host';
import { commitTyping } from '../host/typing.svelte';
import { project } from '../project/project.svelte';

export const original = $state({ showsSummary: false });

/** Of each list in a dialog. */
const MOST_LINES = 12;

function listed(lines: readonly string[]): string {
  const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [];
  return [...lines.slice(0, MOST_LINES), ...more].map((line) => `• ${line}`).join('\n');
}

async function exportChanges(): Promise<void> {
  await commitTyping();
  const { fileName, bytes } = originalIn(project.records);
  const exported = await attempt('The changes were not exported', async () =>
    (await import('../../core/formats/csi/programs')).exportChanges(fileName, bytes, doc.model),
  );
  if (!exported) return;
  const { program, patchCount, notes, notExported } = exported;
  const title = notExported.length ? `Some edits cannot go back to ${program}` : `Export changes to ${program}`;
  const paragraphs = [
    patchCount
      ? `The copy of “${fileName}” differs from it in ${counted(patchCount, 'place')}.`
      : `The copy is the same as “${fileName}”.`,
    listed(notes.map(worded)),
    notExported.length
      ? `It lacks these edits:\n${listed(notExported.map(worded))}`
      : !patchCount && 'To export what the sliders show, apply it to the model first.',
  ];
  const answer = await ask(title, paragraphs.filter(Boolean).join('\n\n'), ['Export…', 'Cancel']);
  if (answer === 'Export…')
    await attempt('The changes were not exported', () => saveExport(exportedName(fileName), exported.bytes));
}

export function originalCommands(): Command[] {
  const place = { menu: 'File', group: 5, enabled: project.records.some(isOriginal) } as const;
  return [
    { ...place, id: 'file.importSummary', label: 'Import Summary…', run: () => (original.showsSummary = true) },
    { ...place, id: 'file.exportChanges', label: 'Export Changes to ETABS or SAP2000…', run: exportChanges },
  ];
}
