import type { Command } from 'commander';
import { InputError } from '../../../core/model/problems';
import type { Model } from '../../../core/model/schema';
import { alphaMeaning, parameterName, type Parameter } from '../../../core/parameters/parameters';
import { frequencyOf, periodOf } from '../../../core/results/frequency';
import { alphaList, modeCount } from '../arguments';
import { registerDesignCommand } from '../design-command';
import { assurance, duration, type OutputFlags } from '../output';
import {
  describeLine,
  givenParameters,
  heldAlpha,
  usualAlphas,
  withSeveralParameters,
  type SeveralParameterFlags,
} from '../parameter-flags';
import { plain } from '../table';

interface Flags extends SeveralParameterFlags, OutputFlags {
  readonly mode: number;
  readonly count: number;
  readonly follow?: boolean;
}

/** So that the table fits a terminal. */
const MOST_COLUMNS = 11;

const described = (model: Model, parameter: Parameter): string =>
  `${parameterName(parameter)} ${alphaMeaning(model, parameter)}`;

export function register(program: Command): void {
  registerDesignCommand<'map', Flags>(program, {
    name: 'map',
    description: 'periods over a grid of two parameters',
    example: 'examples/kashiwagi-10.json --vary c1-2 --alpha=-0.5:1:0.25 --and --vary c5-2 --alpha=-0.5:1:0.25',
    options: (command) =>
      withSeveralParameters(
        command,
        'FROM:TO:STEP, or a comma list (default: -1:1:0.1)',
        'the second parameter follows; any after it is held at its --alpha',
      )
        .option('--count <n>', 'how many modes', modeCount, 10)
        .option('--mode <k>', 'the mode that the table shows', modeCount, 1)
        .option('--follow', 'number the modes by their shape in the unmodified frame'),
    input({ count, mode, follow, ...flags }, model) {
      const given = givenParameters(flags);
      if (given.length < 2) throw new InputError('A map needs two parameters: --vary ID --and --vary ID.');
      const [x, y] = given.slice(0, 2).map(({ parameter, alpha }, index) => ({
        parameter: index,
        alphas: alpha(alphaList) ?? alphaList(usualAlphas(parameter)),
      }));
      const held = given.map(({ parameter, alpha }, index) => {
        const value = index < 2 ? 0 : alpha(heldAlpha);
        if (value === undefined)
          throw new InputError(`A map has two axes. Give the ${parameterName(parameter)} an --alpha to be held at.`);
        return value;
      });
      return {
        model,
        parameters: given.map(({ parameter }) => parameter),
        x,
        y,
        held,
        count: Math.max(count, mode),
        follow,
      };
    },
    present({ x, y, eigenvalues, ...result }, { parameters, held = [] }, model, { mode, csv }) {
      const shown = [...x.keys()].filter(
        (column) => column % Math.ceil((x.length - 1) / (MOST_COLUMNS - 1) || 1) === 0,
      );
      const heading = [
        `${model.title ?? 'Model'}: the period of mode ${mode} (s)`,
        `Across: ${described(model, parameters[0])}`,
        `Down: ${described(model, parameters[1])}`,
        ...(parameters.length > 2 ? [`Also: ${describeLine(model, parameters.slice(2), held.slice(2))}`] : []),
      ];
      const rows = (csv ? eigenvalues : []).flatMap((row, i) =>
        row.flatMap((modes, j) =>
          modes.map((value, k) => [x[j], y[i], k + 1, value, value && frequencyOf(value), periodOf(value ?? 0)]),
        ),
      );
      return {
        report: [
          heading.join('\n'),
          {
            columns: [plain('α'), ...shown.map((column) => String(x[column]))],
            rows: y.map((alpha, row) => [
              alpha,
              ...shown.map((column) => periodOf(eigenvalues[row][column][mode - 1] ?? 0)),
            ]),
          },
          `${assurance(result, result.baseline.length)}\n${x.length * y.length} points in ${duration(result.seconds)}. --csv and --json list every point and mode.`,
        ],
        csv: [{ columns: ['x', 'y', 'mode', 'eigenvalue (1/s^2)', 'frequency (Hz)', 'period (s)'], rows }],
      };
    },
  });
}
