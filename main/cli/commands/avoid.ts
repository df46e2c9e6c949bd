import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../../core/model/problems';
import { finiteNumber } from '../arguments';
import {
  interval,
  positiveNumber,
  registerDesignCommand,
  searchEvidence,
  searchOf,
  withSearchFlags,
} from '../design-command';
import { describeLine, type SeveralParameterFlags } from '../parameter-flags';
import { significant } from '../table';

interface Flags extends SeveralParameterFlags {
  readonly band?: [number, number];
  readonly frequency?: number;
  readonly rpm?: number;
  readonly margin: number;
}

function percentage(text: string): number {
  const value = finiteNumber(text.replace(/%$/, ''));
  if (!(value > 0 && value <= 100)) throw new InvalidArgumentError('Give a percentage above 0 and up to 100.');
  return value;
}

function bandOf({ band, rpm, frequency = rpm && rpm / 60, margin }: Flags): [number, number] {
  if (band && band[0] < 0) throw new InputError('A frequency is never negative. Start --band at 0 or above.');
  if (band) return band;
  if (!frequency) throw new InputError('Say what to avoid with --frequency HZ, --rpm SPEED or --band LOW:HIGH.');
  return [(frequency * (100 - margin)) / 100, (frequency * (100 + margin)) / 100];
}

export function register(program: Command): void {
  registerDesignCommand<'avoid', Flags>(program, {
    name: 'avoid',
    description: 'the ranges of α that keep every mode out of a band of frequencies',
    example: 'examples/kashiwagi-10.json --vary c1-2,c1-3 --rpm 280 --margin 20',
    options: (command) =>
      withSearchFlags(command)
        .option('--frequency <hz>', 'the middle of the band', positiveNumber)
        .addOption(
          new Option('--rpm <speed>', "the same as a machine's speed").argParser(positiveNumber).conflicts('frequency'),
        )
        .option('--margin <percent>', 'how far the band reaches to each side', percentage, 20)
        .addOption(
          new Option('--band <low:high>', 'the band itself, in Hz')
            .argParser(interval)
            .conflicts(['frequency', 'rpm', 'margin']),
        ),
    input: (flags, model) => ({ model, ...searchOf(flags), band: bandOf(flags) }),
    present: (result, { parameters, line = [] }, model) => ({
      report: [
        `${model.title ?? 'Model'}: ${describeLine(model, parameters, line)}\nBand to avoid: ${result.band.map((edge) => significant(edge, 4)).join(' to ')} Hz.`,
        {
          columns: ['From α', 'To α', 'Modes in the band'],
          rows: result.ranges.map(({ from, to, inside }) => [
            from,
            to,
            inside ? inside.join(', ') || 'none: clear' : 'not solved',
          ]),
        },
        searchEvidence(result),
      ],
    }),
  });
}
