import { Option, type Command } from 'commander';
import { InputError } from '../../../core/model/problems';
import { AVOID, bandAround } from '../../../core/studies/design/avoid';
import { avoid } from '../../analyses/design-analyses';
import { interval, positiveNumber } from '../arguments';
import { addModelCommand } from '../model-command';
import { searchOf, withSearchFlags, type SeveralParameterFlags } from '../parameter-flags';
import { numberFor, settingOption } from '../setting-flags';

interface Flags extends SeveralParameterFlags {
  readonly band?: [number, number];
  readonly frequency?: number;
  readonly rpm?: number;
  readonly margin: number;
}

const MARGIN = AVOID.study.settings.shape.margin;

function bandOf({ band, rpm, frequency = rpm && rpm / 60, margin }: Flags): [number, number] {
  if (band && band[0] < 0) throw new InputError({ code: 'commandLine.negativeBand' });
  if (band) return band;
  if (!frequency) throw new InputError({ code: 'commandLine.noBand' });
  return bandAround(frequency, margin);
}

export function register(program: Command): void {
  addModelCommand(program, AVOID, avoid, {
    description: 'the ranges of α that keep every mode out of a band of frequencies',
    example: 'examples/kashiwagi-10.json --vary c1-2,c1-3 --rpm 280 --margin 20',
    flags: {},
    pDelta: true,
    options: (command) =>
      withSearchFlags(command)
        .option('--frequency <hz>', 'the middle of the band', positiveNumber)
        .addOption(
          new Option('--rpm <speed>', "the same as a machine's speed").argParser(positiveNumber).conflicts('frequency'),
        )
        .addOption(
          settingOption(MARGIN, {
            flag: '--margin <percent>',
            help: 'how far the band reaches to each side',
            parse: (text) => numberFor(MARGIN)(text.replace(/%$/, '')),
          }),
        )
        .addOption(
          new Option('--band <low:high>', 'the band itself, in Hz')
            .argParser(interval)
            .conflicts(['frequency', 'rpm', 'margin']),
        ),
    settings: (flags: Flags, model) => ({ ...searchOf(flags, model), band: bandOf(flags) }),
  });
}
