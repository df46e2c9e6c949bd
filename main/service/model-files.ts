// The one way in for every file that holds a model, and the way out.
import { extname } from 'node:path';
import { isCsiFile } from '../../core/formats/csi/extensions';
import { IMPORT_EXTENSIONS, importModel } from '../../core/formats/import-model';
import type { ImportOptions } from '../../core/formats/import-options';
import { encodingWarnings } from '../../core/formats/text';
import { LIMITS } from '../../core/model/limits';
import { modelProblems } from '../../core/model/parse';
import { InputError, quotingRefusal, refusal } from '../../core/model/problems';
import { respellModel } from '../../core/model/respell';
import { modelSchema, type Model } from '../../core/model/schema';
import type { Message } from '../../core/presentation/message';
import { decodeProject, encodeProject, isSqlite, type StoredProject } from '../../db/project';
import type { FileFilter } from './contract';
import { readBytes, writeAtomically } from './disk';
import { keptOriginal } from './original-file';
import { readProjectJson, writeProjectJson } from './project-json';

interface ModelFormat extends FileFilter {
  /** Takes the file whatever its extension. */
  recognises?(bytes: Uint8Array): boolean;

  read(bytes: Uint8Array, name: string, options: ImportOptions): Pick<ModelFile, 'document'> & Partial<ModelFile>;
  write?(project: StoredProject): Uint8Array | string;
}

export interface ModelFile extends StoredProject {
  /** What an import did not carry over. */
  readonly warnings: Message[];
}

export const PROJECT_EXTENSION = '.modeshift';

const JSON_MODEL: ModelFormat = {
  name: 'JSON models',
  extensions: ['json'],
  read: (bytes) => ({ ...readProjectJson(bytes), warnings: encodingWarnings(bytes) }),
  write: writeProjectJson,
};
const IMPORTS: ModelFormat = {
  name: 'Files to import',
  extensions: IMPORT_EXTENSIONS,

  read(bytes, name, options) {
    const { model, warnings } = importModel(name, bytes, undefined, options)!;
    return { document: model, warnings: [...warnings] };
  },
};
const FORMATS: readonly ModelFormat[] = [
  {
    name: 'Modeshift projects',
    extensions: ['modeshift'],
    recognises: isSqlite,
    read: decodeProject,
    write: encodeProject,
  },
  JSON_MODEL,
  IMPORTS,
];

export const MODEL_FILTERS: FileFilter[] = [
  { name: 'Projects and models', extensions: FORMATS.flatMap(({ extensions }) => extensions) },
  ...FORMATS.map(({ name, extensions }) => ({ name, extensions })),
  { name: 'All files', extensions: ['*'] },
];

const formatByName = (name: string): ModelFormat | undefined =>
  FORMATS.find(({ extensions }) => extensions.includes(extname(name).slice(1).toLowerCase()));

const formatOf = (name: string, bytes: Uint8Array): ModelFormat =>
  FORMATS.find((format) => format.recognises?.(bytes)) ?? formatByName(name) ?? JSON_MODEL;

export const isImport = (name: string, bytes: Uint8Array): boolean => formatOf(name, bytes) === IMPORTS;

/** Puts the file's name before any refusal of it. */
export function aboutFile<Result>(name: string, read: () => Result): Result {
  return quotingRefusal((said) => ({ code: 'files.inFile', name, said }), read);
}

/** For a model or a project, which states its units and its joints. */
export function refuseImportOptions(name: string, { unit, join }: ImportOptions): void {
  if (unit !== undefined || join !== undefined)
    throw new InputError({ code: 'imports.notAnImport', name, extensions: IMPORT_EXTENSIONS });
}

/** The document is not yet checked as a model. `path` is where the file lies, if that is known. */
export function decodeModelFile(
  name: string,
  bytes: Uint8Array,
  options: ImportOptions = {},
  path?: string,
): ModelFile {
  const format = formatOf(name, bytes);
  if (format !== IMPORTS) refuseImportOptions(name, options);
  const read = aboutFile(name, () => format.read(bytes, name, options));
  const kept = format === IMPORTS && isCsiFile(name) ? keptOriginal(name, bytes, path) : { studies: [], records: [] };
  return { ...kept, warnings: [], ...read };
}

export const readModelBytes = (path: string): Uint8Array => readBytes(path, LIMITS.modelFileBytes);

export const readModelFile = (path: string, options?: ImportOptions): ModelFile =>
  decodeModelFile(path, readModelBytes(path), options, path);

/** A model that can be edited and saved: it fits the schema, though it may have problems that stop an analysis. */
export function editableModel(document: unknown): Model {
  const { data } = modelSchema.safeParse(respellModel(document));
  if (!data) throw refusal(modelProblems(document));
  return data;
}

/** In the format of the path's extension. Refuses what could not be opened again. Gives what was written. */
export function writeModelFile(path: string, project: StoredProject): Uint8Array | string {
  const write = formatByName(path)?.write;
  if (!write) {
    const extensions = FORMATS.filter((format) => format.write).map((format) => `.${format.extensions[0]}`);
    throw new InputError({ code: 'files.unknownOutputFormat', path, extensions });
  }
  editableModel(project.document);
  const content = write(project);
  if (Buffer.byteLength(content) > LIMITS.modelFileBytes) {
    throw new InputError({ code: 'files.projectTooLarge', limit: LIMITS.modelFileBytes });
  }
  writeAtomically(path, content);
  return content;
}
