import type { Command } from 'commander';
import { modelWarnings } from '../../../core/model/cautions';
import { modelProblems } from '../../../core/model/parse';
import { worded } from '../../../core/presentation/message';
import { aboutFile, editableModel, readModelFile, writeModelFile } from '../../service/model-files';
import { importOptionsOf, withImportFlags, type ImportFlags } from '../import-flags';

function convert(input: string, output: string, options: ImportFlags & { json?: boolean }): void {
  const source = readModelFile(input, importOptionsOf(options));
  const model = aboutFile(input, () => editableModel(source.document));
  writeModelFile(output, source);
  // Unfinished work converts too, so its problems are warnings here.
  const problems = modelProblems(source.document, { needsMass: false }).map(({ message }) => message);
  const warnings = [...source.warnings.map(worded), ...problems, ...modelWarnings(model).map(worded)];
  if (options.json) return console.log(JSON.stringify({ output, warnings }));
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  console.error(`Wrote ${output}`);
}

export function register(program: Command): void {
  withImportFlags(program.command('convert'))
    .description('convert between a JSON model and a project, without loss')
    .argument('<in>', 'a project, a JSON model or a file to import')
    .argument('<out>', 'the file to write: .json or .modeshift')
    .option('--json', 'print one JSON object')
    .option('--no-cache', 'has no effect: converting solves nothing')
    .action(convert);
}
