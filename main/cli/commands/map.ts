import type { Command } from 'commander';
import { InputError } from '../../../core/model/problems';
import type { Model } from '../../../core/model/schema';
import { parameterName } from '../../../core/parameters/parameters';
import type { SettingsOf } from '../../../core/studies/descriptor';
import { MAP, periodGrid } from '../../../core/studies/design/map';
import { map } from '../../analyses/design-analyses';
import { addModelCommand } from '../model-command';
import {
  alphasOf,
  givenParameters,
  heldAlpha,
  withSeveralParameters,
  type SeveralParameterFlags,
} from '../parameter-flags';
import { COUNT_FLAG, settingOption } from '../setting-flags';

interface Flags extends SeveralParameterFlags {
  readonly mode: number;
  readonly count: number;
}

function gridOf(flags: Flags, model: Model): SettingsOf<typeof MAP> {
  const given = givenParameters(flags, model);
  if (given.length < 2) throw new InputError({ code: 'commandLine.mapNeedsTwo' });
  const held = given.map(({ parameter, alpha }, index) => {
    const value = index < 2 ? 0 : alpha(heldAlpha);
    if (value === undefined)
      throw new InputError({ code: 'commandLine.mapHasTwoAxes', parameter: parameterName(parameter) });
    return value;
  });
  return {
    parameters: given.map(({ parameter }) => parameter),
    x: { parameter: 0, alphas: alphasOf(given[0]) },
    y: { parameter: 1, alphas: alphasOf(given[1]) },
    held,
    count: Math.max(flags.count, flags.mode),
  };
}

export function register(program: Command): void {
  addModelCommand(program, MAP, map, {
    description: 'periods over a grid of two parameters',
    example: 'examples/kashiwagi-10.json --vary c1-2 --alpha=-0.5:1:0.25 --and --vary c5-2 --alpha=-0.5:1:0.25',
    flags: {
      count: COUNT_FLAG,
      follow: { flag: '--follow', help: 'number the modes by their shape in the unmodified frame' },
    },
    pDelta: true,
    options: (command) =>
      withSeveralParameters(
        command,
        'FROM:TO:STEP, or a comma list (default: -1:1:0.1)',
        'the second parameter follows; any after it is held at its --alpha',
      ).addOption(
        settingOption(MAP.study.settings.shape.mode, {
          flag: '--mode <k>',
          help: 'the mode that the table shows; --csv and --json list every mode',
        }),
      ),
    settings: gridOf,
    tables: (result, _, { mode }) => [periodGrid(result, mode)],
  });
}
