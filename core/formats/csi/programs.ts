// The way in to both readers. The command line loads it, and the catalogue, on the first call: see scripts/build.js.
import { InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import type { Message } from '../../presentation/message';
import type { Imported } from '../imported';
import { readEtabs } from './etabs/index';
import { exportWith, type ExportedChanges } from './export-changes';
import type { CsiImport, CsiReader, Program } from './reader';
import { readSap2000 } from './sap/index';
import { SourceText } from './source-text';
import { csiFileKind } from './extensions';

const READERS: Readonly<Record<Program, CsiReader>> = { ETABS: readEtabs, SAP2000: readSap2000 };

function readerOf(fileName: string): CsiReader {
  const { program = 'ETABS', isBinary = true } = csiFileKind(fileName) ?? {};
  if (isBinary) throw new InputError({ code: 'csi.binary', program });
  return READERS[program];
}

export const readCsi = (fileName: string, bytes: Uint8Array): CsiImport => readerOf(fileName)(new SourceText(bytes));

export function importCsi(fileName: string, bytes: Uint8Array): Imported {
  const { model, ledger } = readCsi(fileName, bytes);
  return { model, warnings: ledger.map((entry): Message => ({ code: 'csi.ledgerEntry', ...entry })) };
}

export const exportChanges = (fileName: string, original: Uint8Array, edited: Model): ExportedChanges =>
  exportWith(readerOf(fileName), original, edited);
