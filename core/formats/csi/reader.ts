// What the readers of ETABS and SAP2000 files have in common.
import type { Model } from '../../model/schema';
import type { Message } from '../../presentation/message';
import type { ModelChanges } from './changes';
import type { LedgerEntry } from './ledger';
import type { SourceText, TextPatch } from './source-text';

export type Program = 'ETABS' | 'SAP2000';

export interface Patching {
  /** None overlaps another. */
  readonly patches: readonly TextPatch[];
  /** What the engineer should know of how a change was written. */
  readonly notes: readonly Message[];
}

export interface CsiImport {
  readonly program: Program;
  /** Empty where the file does not say. */
  readonly version: string;
  readonly model: Model;
  readonly ledger: readonly LedgerEntry[];
  /** Writes what it can and skips the rest: the copy is read again, and whatever it lacks is listed. */
  patchesFor(changes: ModelChanges): Patching;
}

/** Throws InputError for a file that is damaged, or whose periods would mean nothing. */
export type CsiReader = (source: SourceText) => CsiImport;
