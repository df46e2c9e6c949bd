// Opening and saving the app's project.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, extname, parse, resolve } from 'node:path';
import type { ImportOptions } from '../../core/formats/import-options';
import { InputError } from '../../core/model/problems';
import type { Project } from '../../core/model/project';
import type { NamedBytes, OpenedProject, ServiceMethods } from './contract';
import {
  aboutFile,
  decodeModelFile,
  editableModel,
  isImport,
  PROJECT_EXTENSION,
  readModelBytes,
  writeModelFile,
} from './model-files';

const fingerprintOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');
const isProjectPath = (path: string): boolean => extname(path).toLowerCase() === PROJECT_EXTENSION;

export function openProject(source: { path: string } | NamedBytes, options?: ImportOptions): OpenedProject {
  const path = 'path' in source ? resolve(source.path) : undefined;
  const { name, bytes } = path ? { name: basename(path), bytes: readModelBytes(path) } : (source as NamedBytes);
  const { document, studies, records, screens, warnings } = decodeModelFile(name, bytes, options, path);
  return {
    project: { model: aboutFile(name, () => editableModel(document)), studies, records, screens },
    name: parse(name).name,
    file: path && isProjectPath(path) ? { path, fingerprint: fingerprintOf(bytes) } : undefined,
    warnings,
    isImport: isImport(name, bytes) || undefined,
  };
}

export function saveProject(
  { model, ...attached }: Project,
  path: string,
  fingerprint?: string,
): ReturnType<ServiceMethods['saveProject']> {
  if (!isProjectPath(path)) throw new InputError({ code: 'files.projectExtension', extension: PROJECT_EXTENSION });
  // A file that has gone holds nobody's work, so it is simply written again.
  if (fingerprint && existsSync(path) && fingerprintOf(readModelBytes(path)) !== fingerprint) return 'changed';
  const written = writeModelFile(path, { ...attached, document: model });
  return { file: { path: resolve(path), fingerprint: fingerprintOf(written) }, name: parse(path).name };
}
