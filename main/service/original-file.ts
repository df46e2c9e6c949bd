// What an ETABS or SAP2000 file leaves in its project.
import { readdirSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { originalRecord, periodsInLog, SUMMARY_STUDY } from '../../core/formats/csi/original';
import { LIMITS } from '../../core/model/limits';
import type { Project } from '../../core/model/project';
import { readBytes } from './disk';

/** The log has the model's name, in any letter case. The model opens as well without it. */
function periodsBeside(path: string): number[] {
  const wanted = `${parse(path).name}.log`.toLowerCase();
  try {
    const log = readdirSync(dirname(path)).find((name) => name.toLowerCase() === wanted);
    return log ? periodsInLog(readBytes(join(dirname(path), log), LIMITS.recordFileBytes)) : [];
  } catch {
    return [];
  }
}

/** `path` is absent for a file that a browser sent. */
export const keptOriginal = (name: string, bytes: Uint8Array, path?: string): Pick<Project, 'studies' | 'records'> => ({
  studies: [SUMMARY_STUDY],
  records: [originalRecord({ fileName: basename(name), bytes, loggedPeriods: path ? periodsBeside(path) : [] })],
});
