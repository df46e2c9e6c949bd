// The design studies' sections of the report.
import type { Model } from '../../core/model/schema';
import { alphaMeaning, parameterName, type Line, type Parameter } from '../../core/parameters/parameters';
import { brief, significant } from '../../core/presentation/numbers';
import type { AnalysisInput, AnalysisResults } from '../../main/analyses/contract';
import type { DesignResults } from '../../main/analyses/design-contract';
import { reporter, type Blocks, type Fact, type Reporter } from '../report/reporter';
import { boundText } from '../study/evidence';
import { mapPlot } from './map-results';
import { removalRanking, sensitivityRanking, type Ranking } from './ranking';
import { bandPlaces, bandPlot, targetPlaces, targetPlot } from './search-results';
import { AVOID, MAP, REMOVAL, SENSITIVITY, TARGET, type DesignStudy } from './studies';

/** Rows of a ranking that a report lists. */
const MOST_ROWS = 30;

/** The settings' facts come first, then the evidence and the warnings, then the results. */
function designReport<Name extends keyof DesignResults, Settings>(
  study: DesignStudy<Name, Settings>,
  title: string,
  describe: (
    result: AnalysisResults[Name],
    input: AnalysisInput<Name> & { model: Model },
    settings: Settings,
  ) => [Fact[], ...Blocks],
): Reporter {
  return reporter(study.name, title, study.schema, async (settings, { model, analyse }) => {
    const input = study.input(model, settings);
    if (!input) return [{ note: 'This study is not fully set, so it has no results.' }];
    const result = await analyse(study.name, input);
    const [facts, ...blocks] = describe(result, input, settings);
    const evidence: Fact[] = [
      ['Sturm count', result.accountedFor ? 'every mode accounted for' : 'NOT confirmed'],
      ['Bound on the relative error of ω²', boundText(result)],
    ];
    return [{ facts: [...facts, ...evidence] }, { warnings: result.warnings }, ...blocks];
  });
}

const parameterFacts = (model: Model, parameters: readonly Parameter[], line: Line): Fact[] =>
  parameters.map((each, at) => [
    line[at] === null ? 'Varied' : `Held at α = ${brief(line[at], 6)}`,
    `${parameterName(each)}, ${alphaMeaning(model, each)}`,
  ]);

const rankingBlocks = ({ title, table, colours }: Ranking, model: Model): Blocks => [
  { picture: { title, model, colours, show: { masses: false } } },
  { table: { ...table, rows: table.rows.slice(0, MOST_ROWS) } },
  table.rows.length > MOST_ROWS && { note: `These are the first ${MOST_ROWS} of ${table.rows.length} members.` },
];

export const DESIGN_REPORTS = [
  designReport(SENSITIVITY, 'Which member?', (result, input) => [
    [[`Period of mode ${result.mode}`, `${significant(result.period)} s`]],
    {
      note: 'dT/dα is the rate at which the period changes as a member grows by the factor 1 + α. dT/dW is that per unit of added weight.',
    },
    ...rankingBlocks(sensitivityRanking(input.model, result, input), input.model),
  ]),
  designReport(TARGET, 'Target period', (result, { model, parameters, line = [], mode, period }, { along }) => [
    [...parameterFacts(model, parameters, line), [`Period wanted of mode ${mode}`, `${period} s`]],
    { table: targetPlaces(result, model, parameters[along], period).table },
    { plot: targetPlot(result, parameters[along], mode, period) },
  ]),
  designReport(
    AVOID,
    'Band to avoid',
    (result, { model, parameters, line = [], band }, { along, centre, unit, margin }) => [
      [
        ...parameterFacts(model, parameters, line),
        ['Band', `${centre} ${unit} ± ${margin}%: ${brief(band[0])} to ${brief(band[1])} Hz`],
      ],
      { table: bandPlaces(result).table },
      { plot: bandPlot(result, parameters[along]) },
    ],
  ),
  designReport(MAP, 'Map of two parameters', (result, { model }, { parameters, setting, x, y, follow, ...view }) => [
    [
      ...parameterFacts(
        model,
        parameters,
        setting.map((alpha, at) => (at === x || at === y ? null : alpha)),
      ),
      ['Points', `${result.x.length} × ${result.y.length}`],
      ['Order of modes', follow ? 'followed by shape (MAC)' : 'by rank'],
    ],
    { plot: mapPlot(result, [parameters[x], parameters[y]], view) },
  ]),
  designReport(REMOVAL, 'Loss of a member', (result, { model }) => [
    [[`Period of mode ${result.mode}, intact`, `${significant(result.period)} s`]],
    { note: 'Each member is removed in turn, with its mass. No strength is checked.' },
    ...rankingBlocks(removalRanking(model, result), model),
  ]),
];
