// Other programs' files, by their extension.
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import { CSI_EXTENSIONS, isCsiFile } from './csi/extensions';
import { importCsi } from './csi/programs';
import { importDxf } from './dxf';
import { importFrame3dd } from './frame3dd';
import { readingOf, type ImportOptions, type Reading } from './import-options';
import { sizeWarnings, type Imported } from './imported';
import { importCsv } from './model-csv';
import { decodeText, encodingWarnings } from './text';

/** Frame3DD reads spreadsheets too. Its second line of values is the count of nodes, alone, and its third is node 1. */
function isFrame3dd(text: string): boolean {
  const values = text
    .split('\n', 200)
    .slice(1)
    .map((line) => line.split(/[#%?]/)[0].match(/[^\s,;"]+/g) ?? []);
  const [count, firstNode] = values.filter((words) => words.length);
  return (
    count?.length === 1 &&
    firstNode?.length === 5 &&
    [...count, ...firstNode].every((word) => Number.isFinite(Number(word)))
  );
}

function importTable(text: string, into: Model | undefined, reading: Reading): Imported {
  if (!isFrame3dd(text)) return importCsv(text, into, reading);
  if (into) throw new InputError({ code: 'imports.wholeModel' });
  return importFrame3dd(text, reading);
}

const IMPORTERS = new Map<string, (text: string, into: Model | undefined, reading: Reading) => Imported>([
  ['3dd', (text, _, reading) => importFrame3dd(text, reading)],
  ['dxf', importDxf],
  ['csv', importTable],
  ['tsv', importTable],
]);
export const IMPORT_EXTENSIONS = [...IMPORTERS.keys(), ...CSI_EXTENSIONS];

/**
 * The model in a file that Modeshift imports, or undefined for another extension.
 * Tables and drawings are added to `into`; a Frame3DD, ETABS or SAP2000 file is a whole model.
 */
export function importModel(
  fileName: string,
  bytes: Uint8Array,
  into?: Model,
  options: ImportOptions = {},
): Imported | undefined {
  const importer = IMPORTERS.get(fileName.toLowerCase().split('.').at(-1) ?? '');
  if (!importer && !isCsiFile(fileName)) return undefined;
  if (bytes.length > LIMITS.modelFileBytes)
    throw new InputError({ code: 'files.modelTooLarge', limit: LIMITS.modelFileBytes });
  if (!importer) {
    if (into) throw new InputError({ code: 'csi.wholeModel' });
    if (options.unit !== undefined || options.join !== undefined) throw new InputError({ code: 'csi.ownUnits' });
    const { model, warnings } = importCsi(fileName, bytes);
    return { model, warnings: [...encodingWarnings(bytes), ...warnings] };
  }
  const { model, warnings } = importer(decodeText(bytes), into, readingOf(options));
  return { model, warnings: [...encodingWarnings(bytes), ...warnings, ...sizeWarnings(into, model)] };
}
