// ETABS and SAP2000 files, by their extension.
import type { Program } from './reader';

interface FileKind {
  readonly program: Program;
  /** It is answered with the steps for exporting text. */
  readonly isBinary: boolean;
}

const kinds = (program: Program, isBinary: boolean, ...extensions: string[]): [string, FileKind][] =>
  extensions.map((extension) => [extension, { program, isBinary }]);

const KINDS = new Map([
  ...kinds('ETABS', false, 'e2k', '$et'),
  ...kinds('SAP2000', false, 's2k', '$2k'),
  ...kinds('ETABS', true, 'edb', 'ebk'),
  ...kinds('SAP2000', true, 'sdb', 'sbk'),
]);

export const CSI_EXTENSIONS = [...KINDS.keys()];

export const csiFileKind = (fileName: string): FileKind | undefined =>
  KINDS.get(fileName.toLowerCase().split('.').at(-1) ?? '');

export const isCsiFile = (fileName: string): boolean => csiFileKind(fileName) !== undefined;
