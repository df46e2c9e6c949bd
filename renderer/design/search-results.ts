// The results of a search along α, as tables and plots.
import type { Model } from '../../core/model/schema';
import type { Parameter } from '../../core/parameters/parameters';
import { Variation, withBraces } from '../../core/parameters/variation';
import { brief, fixed } from '../../core/presentation/numbers';
import type { Table } from '../../core/presentation/table';
import type { AnalysisResults } from '../../main/analyses/contract';
import type { Mark, Plot } from '../plot/plot';
import { readingOf } from '../study/reading';
import { alphaAxis } from './alpha-axis';

type Target = AnalysisResults['target'];
type Band = AnalysisResults['avoid'];

/** A table whose every row is a place for the slider. */
export interface Places {
  readonly table: Table;
  readonly alphas: readonly number[];
}

const DECIMALS = 6;
const asShown = (alpha: number): number => Number(alpha.toFixed(DECIMALS));
const alphaColumn = (label: string): Table['columns'][number] => ({ label, format: (alpha) => fixed(alpha, DECIMALS) });

/** The solutions, or where there are none the nearest that the range comes. */
export function targetPlaces(result: Target, model: Model, parameter: Parameter, period: number): Places {
  const { solutions, tangents, plateaus, reachable } = result;
  const noteOn = (alpha: number): string => {
    const plateau = plateaus.find(([from, to]) => from <= alpha && alpha <= to);
    if (plateau) return `any α from ${brief(plateau[0])} to ${brief(plateau[1])}`;
    if (tangents.includes(alpha)) return 'touches the target and turns back';
    return alpha === result.alpha && solutions.length > 1 ? 'the smallest change' : '';
  };
  const rows: [number, number, string][] =
    solutions.length || !reachable
      ? solutions.map((alpha) => [alpha, period, noteOn(alpha)])
      : (['shortest', 'longest'] as const).map((end) => [
          reachable[end].alpha,
          reachable[end].period,
          `the ${end} reachable`,
        ]);
  const columns = [alphaColumn('α'), { label: 'Design' }, { label: 'Period', unit: 's' }, { label: 'Note' }];
  const variation = new Variation(withBraces(model, [parameter]), [parameter]);
  return {
    table: {
      title: solutions.length ? 'Solutions' : 'No solution: what is reachable',
      columns,
      rows: rows.map(([alpha, ...rest]) => [alpha, readingOf(variation, alpha), ...rest]),
    },
    alphas: rows.map(([alpha]) => asShown(alpha)),
  };
}

/** A thin member's own mode has a period many times the frame's. */
const isWide = (values: readonly number[]): boolean => Math.max(...values) > 20 * Math.min(...values);

export function targetPlot(
  { curve, solutions, range }: Target,
  parameter: Parameter,
  mode: number,
  period: number,
): Plot {
  const isWhole = parameter.property === 'section';
  const periods = curve.map((point) => point.period);
  return {
    title: `Period of mode ${mode} against α`,
    x: alphaAxis(parameter, range),
    y: { label: 'Period', unit: 's', log: isWide([...periods, period]) },
    series: [
      {
        label: `Mode ${mode}`,
        x: curve.map(({ alpha }) => alpha),
        y: periods,
        style: isWhole ? 'points' : 'line',
        width: isWhole ? 4 : 2,
      },
      { label: 'Target', x: range, y: [period, period], style: 'dashed', colour: 'muted' },
      {
        label: 'Solution',
        x: solutions,
        y: solutions.map(() => period),
        style: 'rings',
        colour: 'success',
        legend: solutions.length > 0,
      },
    ],
  };
}

export function bandPlaces({ ranges }: Band): Places {
  const rows = ranges.map(({ from, to, inside }) => [
    from,
    to,
    inside ? inside.map((mode) => `mode ${mode}`).join(', ') || 'none: clear' : 'not solved',
  ]);
  return {
    table: {
      title: 'Ranges of α',
      columns: [alphaColumn('From α'), alphaColumn('To α'), { label: 'Modes in the band' }],
      rows,
    },
    alphas: ranges.map(({ from, to }) => asShown((from + to) / 2)),
  };
}

const MOST_IN_LEGEND = 8;

export function bandPlot({ band, range, clear, curves, alphas }: Band, parameter: Parameter): Plot {
  const isWhole = parameter.property === 'section';
  // Only the nearest mode on each side is drawn, so the axis stops close to the band.
  const room = (band[1] - band[0]) / 4;
  const min = Math.max(0, band[0] - room);
  const max = band[1] + room;
  const inSight = curves.filter(({ frequencies }) =>
    frequencies.some((each) => each !== null && each >= min && each <= max),
  );
  const pad = isWhole ? 0.5 : 0;
  return {
    title: 'Frequencies against α',
    x: alphaAxis(parameter, range),
    y: { label: 'Frequency', unit: 'Hz', min, max },
    series: inSight.map(({ mode, frequencies }) => ({
      label: `Mode ${mode}`,
      x: alphas,
      y: frequencies.map((frequency) => frequency ?? NaN),
      style: isWhole ? 'points' : 'line',
      colour: mode - 1,
      legend: inSight.length <= MOST_IN_LEGEND,
    })),
    marks: [
      { y: band, colour: 'danger' },
      { y: band[0], colour: 'danger', label: 'band to avoid' },
      ...clear.flatMap(([from, to]): Mark[] => [
        { x: [from - pad, to + pad], y: [band[1], max], colour: 'success', label: 'clear' },
        { x: [from - pad, to + pad], y: [min, band[0]], colour: 'success' },
      ]),
    ],
  };
}
