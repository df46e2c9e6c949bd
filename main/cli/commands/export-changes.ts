import type { Command } from 'commander';
import { applySetting } from '../../../core/editing/edits/setting';
import { originalIn } from '../../../core/formats/csi/original';
import { parseModel } from '../../../core/model/parse';
import { InputError } from '../../../core/model/problems';
import type { Model } from '../../../core/model/schema';
import { counted } from '../../../core/presentation/numbers';
import { writeChanges } from '../../service/export-changes';
import { aboutFile, readModelFile } from '../../service/model-files';
import { givenParameters, heldAlpha, withSeveralParameters, type SeveralParameterFlags } from '../parameter-flags';

interface Flags extends SeveralParameterFlags {
  readonly original?: string;
  readonly json?: boolean;
}

function varied(model: Model, flags: Flags): Model {
  if (!flags.vary && !flags.earlier && flags.alpha === undefined) return model;
  const given = flags.vary ? givenParameters(flags, model) : [];
  const setting = given.map(({ alpha }) => alpha(heldAlpha) ?? NaN);
  if (given.length === 0 || setting.includes(NaN)) throw new InputError({ code: 'csi.varyWithAlpha' });
  return applySetting(
    model,
    given.map(({ parameter }) => parameter),
    setting,
  );
}

function run(path: string, output: string, flags: Flags): void {
  const { document, records } = readModelFile(path);
  const model = varied(
    aboutFile(path, () => parseModel(document, { needsMass: false })),
    flags,
  );
  const { original: source = path } = flags;
  const kept = source === path ? records : readModelFile(source).records;
  const report = writeChanges(
    aboutFile(source, () => originalIn(kept)),
    model,
    output,
    [path, source],
  );
  if (flags.json) console.log(JSON.stringify(report));
  else console.log([`Wrote ${output}, changed in ${counted(report.changes, 'place')}.`, ...report.notes].join('\n'));
  for (const edit of report.notExported) console.error(`Warning: Not exported: ${edit}`);
}

export function register(program: Command): void {
  const command = program
    .command('export-changes')
    .description('write a copy of the ETABS or SAP2000 file with the changes in it')
    .argument('<model>', 'a project made from such a file, or the file itself')
    .argument('<output>', 'the copy to write')
    .option('--original <file>', 'the file to copy, for a model that does not keep it')
    .option('--json', 'print one JSON object')
    .option('--no-cache', 'has no effect: exporting solves nothing')
    .addHelpText(
      'after',
      '\nExample:\n  modeshift export-changes tower.e2k stiffer.e2k --vary section:C500 --alpha 0.2',
    );
  withSeveralParameters(command, 'apply the change at this α first', 'another change follows').action(run);
  command.options.find(({ long }) => long === '--vary')!.makeOptionMandatory(false);
}
