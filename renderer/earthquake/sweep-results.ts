// The response against α as plots and tables.
import type { Model } from '../../core/model/schema';
import { parameterName, type Parameter } from '../../core/parameters/parameters';
import { brief, change, fixed, significant } from '../../core/presentation/numbers';
import type { Table } from '../../core/presentation/table';
import type { DesignResponse, ResponseSweepResult } from '../../core/results/response';
import { responseUnit } from '../../core/studies/earthquake/labels';
import type { Plot } from '../plot/plot';

const MEASURES = [
  { key: 'drift', label: 'Largest drift ratio', short: 'Drift ratio', quantity: 'drift' },
  {
    key: 'roofAcceleration',
    label: 'Roof acceleration, absolute',
    short: 'Acceleration',
    quantity: 'absoluteAcceleration',
  },
  { key: 'baseShear', label: 'Base shear', short: 'Shear', quantity: 'shear' },
  { key: 'roofDisplacement', label: 'Roof displacement', short: 'Displacement', quantity: 'displacement' },
] as const;
export type Measure = (typeof MEASURES)[number];
export const PLOTTED = MEASURES.slice(0, 3);

export function measurePlot(
  { units }: Model,
  parameter: Parameter,
  { baseline, steps }: ResponseSweepResult,
  measure: Measure,
): Plot {
  const x = steps.map(({ alpha }) => alpha);
  return {
    title: measure.label,
    x: {
      label: `α, ${parameterName(parameter)}`,
      integer: parameter.property === 'section',
      min: x[0],
      max: x[x.length - 1],
    },
    y: { label: measure.short, unit: responseUnit(measure.quantity, units) },
    series: baseline.directions.map(({ direction }, d) => ({
      label: `Along ${direction}`,
      legend: baseline.directions.length > 1,
      style: 'line-points',
      // The second colour is too like that of the slider's mark.
      colour: d && d + 1,
      x,
      y: steps.map(({ directions }) => directions[d]?.[measure.key] ?? NaN),
    })),
  };
}

export function stepTable({ units }: Model, { baseline, steps }: ResponseSweepResult): Table {
  const several = baseline.directions.length > 1;
  return {
    title: 'Response against α',
    columns: [
      { label: 'α', format: brief },
      ...baseline.directions.flatMap(({ direction }) => {
        const group = several ? `Along ${direction}` : undefined;
        const columns = MEASURES.map(({ label, quantity }) => ({
          group,
          label,
          unit: responseUnit(quantity, units),
          format: significant,
        }));
        return [...columns, { group, label: 'Drift in storey' }];
      }),
      { label: 'Period 1', unit: 's' },
      { label: 'Damping 1', unit: '%', format: (value) => fixed(value, 2) },
    ],
    rows: steps.map(({ alpha, directions, period, dampingRatio }) => [
      alpha,
      ...baseline.directions.flatMap((_, d) => [
        ...MEASURES.map(({ key }) => directions[d]?.[key] ?? null),
        directions[d]?.driftStorey ?? null,
      ]),
      period,
      dampingRatio === null ? null : 100 * dampingRatio,
    ]),
  };
}

/** The design at the sliders beside the unmodified frame. */
export function comparisonTable({ units }: Model, baseline: DesignResponse, now: DesignResponse | undefined): Table {
  const row = (
    label: string,
    unit: string,
    before: number | null,
    after: number | null = null,
  ): (string | number | null)[] => [
    unit ? `${label} (${unit})` : label,
    before,
    after,
    before && after !== null ? 100 * (after / before - 1) : null,
  ];
  const percent = (ratio?: number | null): number | null =>
    ratio === null || ratio === undefined ? null : 100 * ratio;
  const format = (value: number): string => significant(value, 4);
  return {
    title: 'Response at the sliders',
    columns: [
      { label: 'Peak' },
      { label: 'Baseline', format },
      { label: 'Modified', format },
      { label: 'Change', unit: '%', format: change },
    ],
    rows: [
      ...baseline.directions.flatMap((before, d) =>
        MEASURES.filter(({ key }) => before[key] !== null).map(({ key, label, quantity }) => {
          const name = baseline.directions.length > 1 ? `${label}, ${before.direction}` : label;
          return row(name, responseUnit(quantity, units), before[key], now?.directions[d]?.[key]);
        }),
      ),
      row('Period of mode 1', 's', baseline.period, now?.period),
      row('Damping of mode 1', '%', percent(baseline.dampingRatio), percent(now?.dampingRatio)),
    ],
  };
}
