// The command line is its own solver process, except for a sweep that is long enough to share out.
import { parseModel } from '../../core/model/parse';
import type { Model } from '../../core/model/schema';
import type { Message } from '../../core/presentation/message';
import type { AnalysisInput, AnalysisName, AnalysisResults } from '../analyses/contract';
import { SolverSession } from '../analyses/session';
import { aboutFile, readModelFile } from '../service/model-files';
import { attempt } from '../solver/attempt';
import { childProcesses } from '../solver/child-process';
import { SolverPool } from '../solver/pool';
import { isSplit } from '../solver/split-sweep';
import type { OutputFlags } from './output';
import { progressBar } from './progress-bar';

/** The checked model in any file that the app opens, and what an import had to say. */
export function openModel(path: string, { needsMass = true } = {}): { model: Model; warnings: Message[] } {
  const { document, warnings } = readModelFile(path);
  return { model: aboutFile(path, () => parseModel(document, { needsMass })), warnings };
}

export async function analyse<Name extends AnalysisName>(
  name: Name,
  input: AnalysisInput<Name>,
  { cache }: OutputFlags,
): Promise<AnalysisResults[Name]> {
  const bar = progressBar();
  const pool = new SolverPool(childProcesses({ cache }));
  try {
    const answer = attempt(new SolverSession({ cache }), { name, input, processes: pool.size }, bar.update);
    if (!isSplit(answer)) return answer as AnalysisResults[Name];
    return (await pool.share(input as AnalysisInput<'sweep'>, answer, {
      onProgress: bar.update,
    })) as AnalysisResults[Name];
  } finally {
    pool.close();
    bar.clear();
  }
}
