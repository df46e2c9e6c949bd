// Each design study as plain data: its saved settings, the analysis that they ask for, and its part of the report.
import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import { alphaMeaning, parameterName, type Line, type Parameter } from '../../core/model/parameters';
import type { Model } from '../../core/model/schema';
import type { AnalysisInput, AnalysisResults } from '../../main/analyses/contract';
import type { DesignResults } from '../../main/analyses/design-contract';
import { brief, significant } from '../results/format';
import type { ReportBlock, ReportSection } from '../results/report-sections.svelte';
import { slidersSchema, type SliderSettings } from '../study/settings';
import type { Picture } from '../view/picture';
import { evidenceFacts, type Facts } from './evidence';
import { mapPlot } from './map-results';
import { removalRanking, sensitivityRanking, type Ranking } from './ranking';
import { bandPlaces, bandPlot, targetPlaces, targetPlot } from './search-results';

export interface DesignStudy<Name extends keyof DesignResults, Settings> {
  /** Of its analysis and its screen, and the kind that it is saved under. */
  readonly name: Name;
  readonly schema: z.ZodType<Settings>;
  /** Undefined while the settings ask for nothing. */
  input(model: Model, settings: Settings): (AnalysisInput<Name> & { model: Model }) | undefined;
  /** `png` draws the frame. */
  section(
    result: AnalysisResults[Name],
    model: Model,
    settings: Settings,
    png: (picture: Picture) => string,
  ): ReportSection;
}

const designStudy = <Name extends keyof DesignResults, Settings>(study: DesignStudy<Name, Settings>): typeof study =>
  study;

const mode = z.int().min(1).max(LIMITS.modes);
const index = z.int().min(0);
/** So many modes are solved at least, so that looking at another needs no new run. */
const FEWEST_MODES = 10;
/** Rows of a ranking that a report lists. */
const REPORTED_ROWS = 40;

const parameterFacts = (parameters: readonly Parameter[], line: Line): Facts =>
  parameters.map((each, at) => [
    line[at] === null ? 'Varied' : `Held at α = ${brief(line[at] ?? 0, 6)}`,
    `${parameterName(each)}, ${alphaMeaning(each)}`,
  ]);

function rankingBlocks(
  { title, table, colours }: Ranking,
  model: Model,
  png: (picture: Picture) => string,
): ReportBlock[] {
  const { rows } = table;
  return [
    { picture: { title, png: () => png({ model, colours }) } },
    { table: { ...table, rows: rows.slice(0, REPORTED_ROWS) } },
    ...(rows.length > REPORTED_ROWS
      ? [{ note: `These are the first ${REPORTED_ROWS} of ${rows.length} members.` }]
      : []),
  ];
}

export const SENSITIVITY = designStudy({
  name: 'sensitivity',
  schema: z.object({ mode, property: z.enum(['depth', 'width', 'E']), rank: z.enum(['period', 'weight']) }),
  input: (model, settings) => (model.members.length ? { model, ...settings } : undefined),
  section: (result, model, settings, png) => ({
    title: 'Which member?',
    blocks: [
      { facts: [[`Period of mode ${result.mode}`, `${significant(result.period)} s`], ...evidenceFacts(result)] },
      {
        note: 'dT/dα is the rate at which the period changes as a member grows by the factor 1 + α. dT/dW is that per unit of added weight.',
      },
      { warnings: result.warnings },
      ...rankingBlocks(sensitivityRanking(model, result, settings), model, png),
    ],
  }),
});

export const REMOVAL = designStudy({
  name: 'removal',
  schema: z.object({ members: z.array(z.string()), mode }),
  input: (model, { members, mode }) =>
    members.length ? { model, members, mode, count: Math.max(mode, FEWEST_MODES) } : undefined,
  section: (result, model, _, png) => ({
    title: 'What if it is lost?',
    blocks: [
      {
        facts: [[`Period of mode ${result.mode}, intact`, `${significant(result.period)} s`], ...evidenceFacts(result)],
      },
      { note: 'Each member is removed in turn, with its mass. No strength is checked.' },
      { warnings: result.warnings },
      ...rankingBlocks(removalRanking(model, result), model, png),
    ],
  }),
});

/** The slider `along` moves over its range, and the others are held. */
const searchSchema = slidersSchema.extend({ along: index });

function searchOf({ parameters, setting, ranges, along }: SliderSettings & { along: number }): {
  parameters: Parameter[];
  line: (number | null)[];
  range: [number, number];
} {
  return { parameters, line: setting.map((alpha, at) => (at === along ? null : alpha)), range: ranges[along] };
}

export const TARGET = designStudy({
  name: 'target',
  schema: searchSchema.extend({ mode, period: z.number().positive().optional() }),
  input: (model, { mode, period, ...search }) =>
    period && search.along < search.parameters.length ? { model, ...searchOf(search), mode, period } : undefined,
  section(result, _, { mode, period = 0, ...search }) {
    const { parameters, line } = searchOf(search);
    return {
      title: 'How much? A target period',
      blocks: [
        {
          facts: [
            ...parameterFacts(parameters, line),
            [`Period wanted of mode ${mode}`, `${period} s`],
            ...evidenceFacts(result),
          ],
        },
        { warnings: result.warnings },
        { table: targetPlaces(result, period).table },
        { plot: targetPlot(result, parameters[search.along], mode, period) },
      ],
    };
  },
});

export const AVOID = designStudy({
  name: 'avoid',
  schema: searchSchema.extend({
    centre: z.number().positive().optional(),
    unit: z.enum(['Hz', 'rpm']),
    /** Percent, to each side. */
    margin: z.number().positive().max(100),
  }),
  input(model, { centre, unit, margin, ...search }) {
    if (!centre || search.along >= search.parameters.length) return undefined;
    const hertz = unit === 'rpm' ? centre / 60 : centre;
    return { model, ...searchOf(search), band: [hertz * (1 - margin / 100), hertz * (1 + margin / 100)] };
  },
  section(result, _, { centre, unit, margin, ...search }) {
    const { parameters, line } = searchOf(search);
    const band = `${centre} ${unit} ± ${margin}%: ${result.band.map((edge) => brief(edge)).join(' to ')} Hz`;
    return {
      title: 'How much? A band to avoid',
      blocks: [
        { facts: [...parameterFacts(parameters, line), ['Band', band], ...evidenceFacts(result)] },
        { warnings: result.warnings },
        { table: bandPlaces(result).table },
        { plot: bandPlot(result, parameters[search.along]) },
      ],
    };
  },
});

export const MOST_MAP_POINTS = 201;

export const MAP = designStudy({
  name: 'map',
  schema: slidersSchema.extend({
    /** The sliders across and up. */
    x: index,
    y: index,
    /** Along each axis. */
    points: z.int().min(3).max(MOST_MAP_POINTS),
    mode,
    follow: z.boolean(),
    quantity: z.enum(['period', 'frequency']),
  }),
  input(model, { parameters, setting, ranges, x, y, points, mode, follow }) {
    if (x === y || !ranges[x] || !ranges[y]) return undefined;
    const axis = (parameter: number): { parameter: number; alphas: number[] } => {
      const [min, max] = ranges[parameter];
      const cells = parameters[parameter].property === 'section' ? max - min : points - 1;
      const alphas = Array.from({ length: cells }, (_, at) =>
        Number((min + ((max - min) * at) / cells).toPrecision(14)),
      );
      return { parameter, alphas: [min, ...alphas.slice(1), max] };
    };
    const held = setting.map((alpha, at) => (at === x || at === y ? 0 : alpha));
    return { model, parameters, x: axis(x), y: axis(y), held, count: Math.max(mode, FEWEST_MODES), follow };
  },
  section(result, _, { parameters, setting, x, y, follow, ...view }) {
    const line = setting.map((alpha, at) => (at === x || at === y ? null : alpha));
    return {
      title: 'Map of two parameters',
      blocks: [
        {
          facts: [
            ...parameterFacts(parameters, line),
            ['Points', `${result.x.length} × ${result.y.length}`],
            ['Order of modes', follow ? 'followed by shape (MAC)' : 'by rank'],
            ...evidenceFacts(result),
          ],
        },
        { warnings: result.warnings },
        { plot: mapPlot(result, [parameters[x], parameters[y]], view) },
      ],
    };
  },
});

export const DESIGN_STUDIES = [SENSITIVITY, TARGET, AVOID, MAP, REMOVAL];
