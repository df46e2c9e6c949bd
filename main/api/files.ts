import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import * as z from 'zod';
import { chooseChannels, originOf, usualChannel } from '../../core/formats/records/channel-choice';
import { readRecord, recordChannels, type GroundMotion } from '../../core/formats/records/ground-motion';
import type { ImportOptions } from '../../core/formats/import-options';
import { recordSettingsSchema, type RecordSettings } from '../../core/formats/records/settings';
import { parseFields } from '../../core/model/field-problems';
import { LIMITS } from '../../core/model/limits';
import { InputError } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import { worded } from '../../core/presentation/message';
import { withWordedWarnings, type Worded } from '../../core/presentation/worded-result';
import { DIRECTIONS, type Direction, type Origin } from '../../core/results/response';
import { isSqlite } from '../../db/project';
import { readBytes } from '../service/disk';
import {
  aboutFile,
  decodeModelFile,
  editableModel,
  PROJECT_EXTENSION,
  readModelBytes,
  readModelFile,
  refuseImportOptions,
  writeModelFile,
} from '../service/model-files';
import { checkModel, type ModelInput } from './models';
import { solverNode } from './solver-node';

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

/** The checked model in a JSON file, a project, or any file that the app imports. */
export async function readModel(
  path: string,
  options: ImportOptions & {
    /** Hears what an import did not carry over. The default prints it as a process warning. */
    readonly onWarning?: (warning: string) => void;
  } = {},
): Promise<Model> {
  const bytes = readModelBytes(path);
  if (isSqlite(bytes)) refuseImportOptions(path, options);
  const { document, warnings } = isSqlite(bytes)
    ? await throughJson((json) => convert(path, json).then(() => readModelFile(json)))
    : decodeModelFile(path, bytes, options);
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
