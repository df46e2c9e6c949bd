// The imported file, as a project keeps it for its summary and for exporting changes.
import * as z from 'zod';
import { InputError } from '../../model/problems';
import type { ImportedRecord, SavedStudy } from '../../model/project';
import { decodeText } from '../text';
import { csiNumber } from './numbers';

const KIND = 'original-model';
export const SUMMARY_STUDY: SavedStudy = { name: 'Import summary', kind: 'import-summary', settings: {} };

export const originalSchema = z.object({
  fileName: z.string(),
  bytes: z.instanceof(Uint8Array) as z.ZodType<Uint8Array, Uint8Array>,
  /** In seconds, from the program's own log. */
  loggedPeriods: z.array(z.number().positive()).default([]),
});
export type Original = z.output<typeof originalSchema>;

export const originalRecord = ({ fileName, bytes, loggedPeriods }: Original): ImportedRecord => ({
  name: 'Original model file',
  kind: KIND,
  fileName,
  bytes,
  settings: { loggedPeriods },
});

export const isOriginal = ({ kind }: ImportedRecord): boolean => kind === KIND;

export function originalIn(records: readonly ImportedRecord[]): Original {
  const record = records.find(isOriginal);
  if (!record) throw new InputError({ code: 'csi.noOriginal' });
  const { data } = originalSchema.pick({ loggedPeriods: true }).safeParse(record.settings);
  return { fileName: record.fileName, bytes: record.bytes, loggedPeriods: data?.loggedPeriods ?? [] };
}

/** "tower.$et" gives "tower-changed.e2k", which the program's File › Import offers. */
export const exportedName = (fileName: string): string =>
  fileName.replace(/\.[^.]*$/, (extension) => (/^\.(e2k|\$et)$/i.test(extension) ? '-changed.e2k' : '-changed.s2k'));

/** Of the first modal case in the last analysis that a .LOG records. */
export function periodsInLog(bytes: Uint8Array): number[] {
  let periods: number[] = [];
  let isNewRun = true;
  let isFirstCase = true;
  for (const whole of decodeText(bytes).split('\n')) {
    const line = whole.slice(0, 200);
    if (/B ?E ?G ?I ?N +A ?N ?A ?L/i.test(line)) isNewRun = true;
    const [, mode, text] = /found +mode +(\d+) +of.*\b(?:T|period) *= *([\d.,E+-]*\d)/i.exec(line) ?? [];
    if (mode === '1') {
      if (isNewRun) periods = [];
      isFirstCase = isNewRun;
      isNewRun = false;
    }
    if (isFirstCase && Number(mode) === periods.length + 1 && csiNumber(text) > 0) periods.push(csiNumber(text));
  }
  return periods;
}
