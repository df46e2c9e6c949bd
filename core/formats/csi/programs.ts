// ETABS and SAP2000 files, by their extension.
import { InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import type { Message } from '../../presentation/message';
import type { Imported } from '../imported';
import { readEtabs } from './etabs/index';
import { exportWith, type ExportedChanges } from './export-changes';
import type { CsiImport, CsiReader, Program } from './reader';
import { readSap2000 } from './sap/index';
import { SourceText } from './source-text';

const READERS = new Map<string, CsiReader>([
  // ETABS
  ['e2k', readEtabs],
  ['$et', readEtabs],

  // SAP2000
  ['s2k', readSap2000],
  ['$2k', readSap2000],
]);
const BINARIES = new Map<string, Program>([
  ['edb', 'ETABS'],
  ['ebk', 'ETABS'],
  ['sdb', 'SAP2000'],
  ['sbk', 'SAP2000'],
]);

/** The binary ones too, which are answered with the steps for exporting text. */
export const CSI_EXTENSIONS = [...READERS.keys(), ...BINARIES.keys()];

const extensionOf = (fileName: string): string => fileName.toLowerCase().split('.').at(-1) ?? '';

export const isCsiFile = (fileName: string): boolean => CSI_EXTENSIONS.includes(extensionOf(fileName));

function readerOf(fileName: string): CsiReader {
  const extension = extensionOf(fileName);
  const reader = READERS.get(extension);
  if (!reader) throw new InputError({ code: 'csi.binary', program: BINARIES.get(extension) ?? 'ETABS' });
  return reader;
}

export const readCsi = (fileName: string, bytes: Uint8Array): CsiImport => readerOf(fileName)(new SourceText(bytes));

export function importCsi(fileName: string, bytes: Uint8Array): Imported {
  const { model, ledger } = readCsi(fileName, bytes);
  return { model, warnings: ledger.map((entry): Message => ({ code: 'csi.ledgerEntry', ...entry })) };
}

export const exportChanges = (fileName: string, original: Uint8Array, edited: Model): ExportedChanges =>
  exportWith(readerOf(fileName), original, edited);
