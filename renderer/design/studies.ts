// Each design study as plain data: its saved settings, and the analysis that they ask for.
import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import type { Model } from '../../core/model/schema';
import type { Parameter } from '../../core/parameters/parameters';
import type { AnalysisInput } from '../../main/analyses/contract';
import type { DesignResults } from '../../main/analyses/design-contract';
import { slidersSchema, type SliderSettings } from '../study/settings';

export interface DesignStudy<Name extends keyof DesignResults, Settings> {
  /** Of its analysis, and the kind that it is saved under. */
  readonly name: Name;
  readonly schema: z.ZodType<Settings>;
  /** Undefined while the settings ask for nothing. */
  input(model: Model, settings: Settings): (AnalysisInput<Name> & { model: Model }) | undefined;
}

const designStudy = <Name extends keyof DesignResults, Settings>(study: DesignStudy<Name, Settings>): typeof study =>
  study;

const mode = z.int().min(1).max(LIMITS.modes);
const index = z.int().min(0);
/** So many modes are solved at least, so that looking at another needs no new run. */
const FEWEST_MODES = 10;

export const SENSITIVITY = designStudy({
  name: 'sensitivity',
  schema: z.object({ mode, property: z.enum(['depth', 'width', 'E']), rank: z.enum(['period', 'weight']) }),
  input: (model, settings) => (model.members.length ? { model, ...settings } : undefined),
});

export const REMOVAL = designStudy({
  name: 'removal',
  schema: z.object({ members: z.array(z.string()), mode }),
  input: (model, { members, mode }) =>
    members.length ? { model, members, mode, count: Math.max(mode, FEWEST_MODES) } : undefined,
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
});
