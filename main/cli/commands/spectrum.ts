import { InvalidArgumentError, type Command } from 'commander';
import { LIMITS } from '../../../core/model/limits';
import { GRAVITY } from '../../../core/model/units';
import { analyse } from '../analyse';
import { nameList, numberList } from '../arguments';
import { ratioOf } from '../motion-flags';
import { print, withOutputFlags, type OutputFlags } from '../output';
import { addRecordOptions, loadRecord, type RecordOptions } from '../record-options';
import { plain } from '../table';

interface Flags extends OutputFlags, RecordOptions {
  readonly periods?: number[];
  readonly damping?: number[];
}

const USUAL_PERIODS = [
  0, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10,
];

function periodList(text: string): number[] {
  const periods = numberList(text);
  if (periods.length > LIMITS.spectrumPoints || periods.some((period) => period < 0 || period > 1e4))
    throw new InvalidArgumentError(`Give up to ${LIMITS.spectrumPoints} periods from 0 to 10000 s.`);
  return periods;
}

export function register(program: Command): void {
  const command = program
    .command('spectrum')
    .description('the response spectra of a ground motion')
    .argument('<record>', 'a ground motion file')
    .option('--periods <values>', 'in seconds: FROM:TO:STEP, or a comma list (default: 22 from 0 to 10)', periodList)
    .option('--damping <ratios>', 'one or more, as in 2%,5% (default: 5%)', (text) => nameList(text).map(ratioOf));
  withOutputFlags(addRecordOptions(command))
    .addHelpText(
      'after',
      '\nExample:\n  modeshift spectrum examples/records/synthetic.at2 --damping 2%,5% --periods 0.1:3:0.1',
    )
    .action(async (path: string, flags: Flags) => {
      const { dt, acceleration, warnings } = loadRecord(path, flags);
      const { periods = USUAL_PERIODS, damping: dampingRatios = [0.05] } = flags;
      const result = await analyse('spectrum', { record: { dt, acceleration }, periods, dampingRatios }, flags);
      print({ ...result, warnings }, flags, () => ({
        report: result.spectra.map((spectrum) => ({
          title: `${Number((100 * spectrum.dampingRatio).toPrecision(6))}% damping`,
          columns: [plain('Period (s)'), 'PSa (g)', 'PSv (m/s)', 'Sd (m)', 'Relative Sv (m/s)', 'Absolute Sa (g)'],
          rows: periods.map((period, i) => [
            period,
            spectrum.pseudoAcceleration[i] / GRAVITY,
            spectrum.pseudoVelocity[i],
            spectrum.displacement[i],
            spectrum.velocity[i],
            spectrum.absoluteAcceleration[i] / GRAVITY,
          ]),
        })),
      }));
    });
}
