// Matrices live in the project beside its records, byte for byte, and problems refer to them by name.
import { strToU8, zipSync } from 'fflate';
import type { ImportedRecord } from '../../core/model/project';
import { worded } from '../../core/presentation/message';
import { copyName } from '../../core/studies/matrices/model-copies';
import { doc } from '../document/document.svelte';
import { analyse, notify, pickFiles, saveExport } from '../host';
import { project } from '../project';
import { exportName } from '../results';

const FILTERS = [
  { name: 'Matrices', extensions: ['mtx', 'gz', 'csv', 'tsv', 'txt'] },
  { name: 'All files', extensions: ['*'] },
];

export const matrices = (): ImportedRecord[] => project.records.filter(({ kind }) => kind === 'matrix');

/** Replaces a matrix of that name, unless `isNew`. Returns the name that it got. Throws where it cannot be read. */
export async function addMatrix(fileName: string, bytes: Uint8Array, isNew = false): Promise<string> {
  await analyse('describeMatrix', { name: fileName, content: bytes });
  const isTaken = (name: string): boolean =>
    project.records.some((record) => record.name === name && (isNew || record.kind !== 'matrix'));
  let name = fileName;
  for (let copy = 2; isTaken(name); copy++) name = `${fileName} ${copy}`;
  project.putRecord({ name, kind: 'matrix', fileName, bytes, settings: {} });
  return name;
}

export const addText = (name: string, text: string, isNew = false): Promise<string> =>
  addMatrix(name, strToU8(text), isNew);

export async function openMatrix(): Promise<string | undefined> {
  const [file] = await pickFiles('Open a matrix', FILTERS);
  return file && addMatrix(file.name, file.bytes);
}

async function modelFiles(): Promise<Record<string, string>> {
  const exported = await analyse('exportMatrices', { model: doc.model });
  for (const warning of exported?.warnings ?? []) notify(worded(warning), 'warning');
  return exported?.files ?? {};
}

/** A copy of these of the model's K, C and M, as they are now. */
export async function addModelMatrices(letters: readonly string[]): Promise<string[]> {
  const files = await modelFiles();
  return Promise.all(letters.map((letter) => addText(copyName(letter), files[`${letter}.mtx`])));
}

export async function exportModelMatrices(): Promise<void> {
  const files = Object.entries(await modelFiles()).map(([name, text]) => [name, strToU8(text)]);
  await saveExport(exportName('Matrices', 'zip'), zipSync(Object.fromEntries(files), { level: 1 }));
}
