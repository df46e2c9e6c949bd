// One mode over the grid of two parameters, as a plot and as a table.
import type { Parameter } from '../../core/parameters/parameters';
import { brief } from '../../core/presentation/numbers';
import type { Table } from '../../core/presentation/table';
import { frequencyOf, periodOf } from '../../core/results/frequency';
import type { AnalysisResults } from '../../main/analyses/contract';
import type { Plot } from '../plot/plot';
import { alphaAxis } from './alpha-axis';
import { cellBackdrop, contourBackdrop } from './contours';

type MapResult = AnalysisResults['map'];

export interface MapView {
  readonly mode: number;
  readonly quantity: 'period' | 'frequency';
}

export const MAP_UNITS = { period: 's', frequency: 'Hz' };

/** NaN where the mode is not there, or has no period. */
export const mapValue = (eigenvalue: number | null | undefined, quantity: MapView['quantity']): number =>
  quantity === 'period' ? (periodOf(eigenvalue ?? 0) ?? NaN) : frequencyOf(eigenvalue ?? NaN);

/** "from 0.81 to 0.88 s" */
function mapSpan({ eigenvalues }: MapResult, { mode, quantity }: MapView): string {
  const values = Float64Array.from(eigenvalues.flat(), (modes) => mapValue(modes[mode - 1], quantity))
    .filter(Number.isFinite)
    .sort();
  if (values.length === 0) return 'none anywhere';
  const least = brief(values[0], 5);
  const most = brief(values[values.length - 1], 5);
  return least === most ? `${least} ${MAP_UNITS[quantity]} throughout` : `${least} to ${most} ${MAP_UNITS[quantity]}`;
}

export function mapPlot(result: MapResult, axes: readonly Parameter[], view: MapView): Plot {
  const { x, y, eigenvalues } = result;
  const { mode, quantity } = view;
  const values = eigenvalues.flat().map((modes) => mapValue(modes[mode - 1], quantity));
  const hasCells = axes.some(({ property }) => property === 'section');
  return {
    title: `${quantity === 'period' ? 'Period' : 'Frequency'} of mode ${mode}: ${mapSpan(result, view)}`,
    x: alphaAxis(axes[0], [x[0], x[x.length - 1]]),
    y: alphaAxis(axes[1], [y[0], y[y.length - 1]]),
    series: hasCells ? [] : [{ label: 'As modelled', x: [0], y: [0], style: 'crosses', colour: 'text' }],
    backdrop: (hasCells ? cellBackdrop : contourBackdrop)({ x, y, values }),
  };
}

export function mapTable(
  { x, y, eigenvalues, baseline }: MapResult,
  axes: readonly Parameter[],
  { quantity }: MapView,
): Table {
  return {
    title: 'Map',
    columns: [
      ...axes.map((parameter) => ({ label: alphaAxis(parameter, [0, 0]).label })),
      ...baseline.map((_, j) => ({ label: `Mode ${j + 1}`, unit: MAP_UNITS[quantity] })),
    ],
    rows: eigenvalues.flatMap((row, i) =>
      row.map((modes, j) => [
        x[j],
        y[i],
        ...baseline.map((_, k) => mapValue(modes[k], quantity)).map((value) => (Number.isNaN(value) ? null : value)),
      ]),
    ),
  };
}
