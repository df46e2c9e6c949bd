import { basename } from 'node:path';
import type { Command } from 'commander';
import { LIMITS } from '../../../core/model/limits';
import { accelerogramOf } from '../../../core/studies/earthquake/motions';
import { LONGEST_PERIOD, SPECTRUM } from '../../../core/studies/earthquake/spectrum';
import { spectrum } from '../../analyses/response-analyses';
import { analyse } from '../analyse';
import { BadValue, numberList, valueList } from '../arguments';
import { ratioOf } from '../motion-flags';
import { printAnalysis, withOutputFlags, type OutputFlags } from '../output';
import { addRecordOptions, loadRecord, type RecordOptions } from '../record-options';

interface Flags extends OutputFlags, RecordOptions {
  readonly periods?: number[];
  readonly damping?: number[];
}

function periodList(text: string): number[] {
  const periods = numberList(text);
  if (periods.length > LIMITS.spectrumPoints || periods.some((period) => period < 0 || period > LONGEST_PERIOD))
    throw new BadValue({ code: 'commandLine.notPeriods', most: LIMITS.spectrumPoints, longest: LONGEST_PERIOD });
  return periods;
}

export function register(program: Command): void {
  const command = program
    .command('spectrum')
    .description('the response spectra of a ground motion')
    .argument('<record>', 'a ground motion file')
    .option('--periods <values>', 'in seconds: FROM:TO:STEP, or a comma list (default: 22 from 0 to 10)', periodList)
    .option('--damping <ratios>', 'one or more, as in 2%,5% (default: 5%)', (text) => valueList(text).map(ratioOf));
  withOutputFlags(addRecordOptions(command))
    .addHelpText(
      'after',
      '\nExample:\n  modeshift spectrum examples/records/synthetic.at2 --damping 2%,5% --periods 0.1:3:0.1',
    )
    .action((path: string, flags: Flags) => {
      const motion = loadRecord(path, flags);
      const input = {
        record: accelerogramOf(basename(path), motion),
        periods: flags.periods,
        dampingRatios: flags.damping,
      };
      printAnalysis(SPECTRUM, input, analyse(SPECTRUM, spectrum, input, flags), flags, { warnings: motion.warnings });
    });
}
