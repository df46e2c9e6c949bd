import { createRequire } from 'node:module';
import { basename, extname } from 'node:path';
import type { Command } from 'commander';
import { parseModel } from '../../../core/model/parse';
import { InputError } from '../../../core/model/problems';
import type { SavedStudy } from '../../../core/model/project';
import { nameList, suggestion } from '../../../core/presentation/phrases';
import { version } from '../../../package.json';
import type { MakeReport } from '../../analyses/report-contract';
import { SolverSession } from '../../analyses/session';
import { writeAtomically } from '../../service/disk';
import { aboutFile, readModelFile } from '../../service/model-files';
import { modeCount, wholeNumber } from '../arguments';
import { print, type OutputFlags } from '../output';
import { progressBar } from '../progress-bar';

interface Flags extends OutputFlags {
  readonly count: number;
  readonly rows: number;
  readonly study?: string[];
  readonly author?: string;
  readonly modelTables: boolean;
}

function chosen(studies: readonly SavedStudy[], wanted?: readonly string[]): readonly SavedStudy[] {
  const names = studies.map(({ name }) => name);
  const unknown = wanted?.find((name) => !names.includes(name));
  if (unknown === undefined) return studies.filter(({ name }) => wanted?.includes(name) ?? true);
  const known = names.length ? `The project has ${nameList(names)}.` : 'The file has none.';
  throw new InputError(`There is no saved study "${unknown}".${suggestion(unknown, names)} ${known}`);
}

async function writeReport(path: string, output: string, flags: Flags): Promise<void> {
  if (!/\.html?$/i.test(output))
    throw new InputError(
      `End the name "${output}" in .html. For a PDF, print that file from a browser, or use the app's Report screen.`,
    );
  const { document, studies, records, warnings: modelWarnings } = readModelFile(path);
  const model = aboutFile(path, () => parseModel(document, { needsMass: false }));
  const { makeReport } = createRequire(__filename)('./report.cjs') as { makeReport: MakeReport };
  const session = new SolverSession(flags);
  const bar = progressBar();
  const { html, sections } = await makeReport(
    { model, studies: chosen(studies, flags.study), records },
    {
      name: basename(path, extname(path)),
      author: flags.author,
      version,
      modelWarnings,
      modes: flags.count,
      mostRows: flags.rows,
      withModelTables: flags.modelTables,
      onSection: (stage, fraction) => bar.update({ stage, fraction }),
    },
    async (name, input) => session.run(name, input),
  ).finally(bar.clear);
  writeAtomically(output, html);

  const warnings = sections.flatMap(({ title, failure, warnings }) =>
    [...(failure ? [`No result. ${failure}`] : []), ...warnings].map((text) => `${title}: ${text}`),
  );
  const result = { file: output, sections, warnings };
  print(result, flags, () => ({ report: [`Wrote ${output}: ${sections.map(({ title }) => title).join('; ')}.`] }));
}

export function register(program: Command): void {
  program
    .command('report')
    .description('a calculation report as one HTML file, with every saved study run afresh')
    .argument('<model>', 'a JSON model, a project, or a file to import')
    .argument('<output>', 'the .html file to write')
    .option('--count <n>', 'how many modes', modeCount, 12)
    .option(
      '--study <name>',
      'include only this saved study; may be repeated',
      (name: string, names: string[] = []) => [...names, name],
    )
    .option('--rows <n>', 'the most rows of a table', wholeNumber(1, 1e6), 200)
    .option('--author <name>', 'who prepared it')
    .option('--no-model-tables', 'leave out the tables of nodes, members and loads')
    .option('--json', 'print one JSON object')
    .option('--no-cache', 'neither read nor write the eigenpair cache')
    .action(writeReport);
}
