import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import * as z from 'zod';
import { originalIn, type Original } from '../../core/formats/csi/original';
import type { ImportOptions } from '../../core/formats/import-options';
import { chooseChannels, originOf, usualChannel } from '../../core/formats/records/channel-choice';
import { readRecord, recordChannels, type GroundMotion } from '../../core/formats/records/ground-motion';
import { recordSettingsSchema, type RecordSettings } from '../../core/formats/records/settings';
import { parseFields } from '../../core/model/field-problems';
import { LIMITS } from '../../core/model/limits';
import { InputError } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import { worded } from '../../core/presentation/message';
import { withWordedWarnings, type Worded } from '../../core/presentation/worded-result';
import { DIRECTIONS, type Direction, type Origin } from '../../core/results/response';
import { IMPORT_SUMMARY } from '../../core/studies/import-summary';
import { isSqlite } from '../../db/project';
import { readBytes } from '../service/disk';
import { writeChanges, type ExportReport } from '../service/export-changes';
import {
  aboutFile,
  decodeModelFile,
  editableModel,
  PROJECT_EXTENSION,
  readModelBytes,
  readModelFile,
  refuseImportOptions,
  writeModelFile,
  type ModelFile,
} from '../service/model-files';
import { checkModel, type ModelInput } from './models';
import { solverNode } from './solver-node';
import { solved, type AnswerOf, type SolverOptions } from './solving';

async function convert(from: string, to: string): Promise<void> {
  const args = [join(__dirname, 'cli.cjs'), 'convert', resolve(from), resolve(to)];
  await promisify(execFile)(solverNode(), args).catch((error: Error & { code?: number; stderr?: string }) => {
    throw error.code === 2 ? new InputError(error.stderr!.replace(/^modeshift: /, '').trim()) : error;
  });
}

/** SQLite would crash an old Node, so projects pass through JSON and the command line. */
async function throughJson<Result>(use: (json: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'modeshift-'));
  try {
    return await use(join(folder, 'model.json'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function readAnyModelFile(path: string, options: ImportOptions = {}): Promise<ModelFile> {
  const bytes = readModelBytes(path);
  if (!isSqlite(bytes)) return decodeModelFile(path, bytes, options, path);
  refuseImportOptions(path, options);
  return throughJson((json) => convert(path, json).then(() => readModelFile(json)));
}

async function originalAt(path: string): Promise<Original> {
  const { records } = await readAnyModelFile(path);
  return aboutFile(path, () => originalIn(records));
}

/** What an ETABS or SAP2000 file comes to. `path` is the file, or a project made from it. */
export async function importSummary(
  path: string,
  options: SolverOptions = {},
): Promise<AnswerOf<typeof IMPORT_SUMMARY>> {
  return solved(IMPORT_SUMMARY, await originalAt(path), options);
}

/** Writes to `output` a copy of that file with the changes that `model` has, and lists those that could not go back. */
export async function exportChanges(path: string, model: ModelInput, output: string): Promise<ExportReport> {
  return writeChanges(await originalAt(path), checkModel(model), output, [path]);
}

/** The checked model in a JSON file, a project, or any file that the app imports. */
export async function readModel(
  path: string,
  options: ImportOptions & {
    /** Hears what an import did not carry over. The default prints it as a process warning. */
    readonly onWarning?: (warning: string) => void;
  } = {},
): Promise<Model> {
  const { document, warnings } = await readAnyModelFile(path, options);
  for (const warning of warnings) (options.onWarning ?? process.emitWarning)(worded(warning));
  return aboutFile(path, () => checkModel(document));
}

/** Writes `.json`, or a `.modeshift` project with no studies or records, in place of any file of that name. */
export async function writeModel(path: string, model: ModelInput): Promise<void> {
  const project = { document: editableModel(model), studies: [], records: [] };
  if (extname(path).toLowerCase() !== PROJECT_EXTENSION) return void writeModelFile(path, project);
  await throughJson((json) => {
    writeModelFile(json, project);
    return convert(json, path);
  });
}

const motionSettingsSchema = recordSettingsSchema
  .omit({ firstEdition: true })
  .extend({ direction: z.enum(DIRECTIONS).optional() })
  .strict();

/**
 * One channel of a ground-motion file, in seconds and m/s². `settings` give what the file does not state. Without a `channel`,
 * it is the one that suits `direction`, or else the first horizontal one. Results name it by its `origin`.
 */
export async function readGroundMotion(
  path: string,
  settings: Omit<RecordSettings, 'firstEdition'> & { readonly direction?: Direction } = {},
): Promise<Worded<GroundMotion> & { readonly origin: Origin }> {
  const bytes = readBytes(path, LIMITS.recordFileBytes);
  const { direction, ...checked } = parseFields(motionSettingsSchema, settings);
  const motion = aboutFile(path, () => {
    const channels = recordChannels(bytes, checked);
    const [channel] = direction
      ? chooseChannels(channels, [{ direction, channel: checked.channel }])
      : [checked.channel ?? usualChannel(channels)];
    return readRecord(bytes, { ...checked, channel });
  });
  return { ...withWordedWarnings(motion), origin: originOf(basename(path), motion) };
}
