// The command line is its own solver process.
import { parseModel } from '../../core/model/parse';
import type { Model } from '../../core/model/schema';
import type { Message } from '../../core/presentation/message';
import type { InputOf, ResultOf, Signature } from '../../core/studies/descriptor';
import type { Solve } from '../analyses/context';
import { AnalysisRunner } from '../analyses/runner';
import { aboutFile, readModelFile } from '../service/model-files';
import { useCores } from '../solver/threads';
import { importOptionsOf, type ImportFlags } from './import-flags';
import type { OutputFlags } from './output';
import { progressBar } from './progress-bar';

useCores();

export const MODEL_ARGUMENT = ['<model>', 'a JSON model, a project, or a file to import'] as const;

/** The checked model in any file that the app opens, and what an import had to say. */
export function openModel(
  path: string,
  flags: ImportFlags,
  { needsMass = true } = {},
): { model: Model; warnings: Message[] } {
  const { document, warnings } = readModelFile(path, importOptionsOf(flags));
  return { model: aboutFile(path, () => parseModel(document, { needsMass })), warnings };
}

export function analyse<Of extends Signature>(
  declared: Of,
  solve: Solve<Of>,
  input: InputOf<Of>,
  { cache }: OutputFlags,
): ResultOf<Of> {
  const bar = progressBar();
  try {
    return new AnalysisRunner({ cache }).solve(declared, solve, input, bar.update);
  } finally {
    bar.clear();
  }
}
