// A study as plots: frequency against α, and det Q(λ) as in figures 1 and 2 of Kashiwagi et al.
import { parameterName, type Parameter } from '../../core/parameters/parameters';
import { inFollowedOrder } from '../../core/results/following';
import { frequencyOf } from '../../core/results/frequency';
import type { DeterminantCurve, Mode, Step } from '../../core/results/results';
import type { OpenedStudy } from '../../core/studies/sweep/live-study';
import type { Mark, Plot, Series } from '../plot/plot';

/** Fewer points are traced where each is dear. */
export function traceAlphas(
  { min, max, range }: { min: number; max: number; range: { isWhole: boolean } },
  { method, changedDofs, baseline }: OpenedStudy,
): number[] {
  const afresh = method === 'fresh' || method === 'full';
  const fine = afresh ? (baseline.dofs <= 1000 ? 40 : baseline.dofs <= 10_000 ? 10 : 4) : changedDofs <= 24 ? 80 : 20;
  const cells = range.isWhole ? max - min : fine;
  return Array.from({ length: cells + 1 }, (_, at) =>
    Number((min + ((max - min) * at) / (cells || 1)).toPrecision(12)),
  );
}

/** In rank order, or followed order where the step has it. NaN for a mode that is not there. */
export const frequenciesOf = ({ eigenvalues, followed }: Pick<Step, 'eigenvalues' | 'followed'>): number[] =>
  inFollowedOrder(eigenvalues, followed).map((eigenvalue) => frequencyOf(eigenvalue ?? NaN));

/** As they are, or as per cent from the baseline's. Rounding is dropped, or the axis would magnify it for a mode at rest. */
export const plotted = (frequencies: number[], baseline?: readonly Mode[]): number[] =>
  frequencies.map((frequency, at) =>
    Number(baseline ? (100 * (frequency / (baseline[at]?.frequency || NaN) - 1)).toFixed(6) : frequency.toPrecision(8)),
  );

/** A series for each of `modes`, which count from 1; `chosen` stands out. With `baseline`, changes are plotted. */
export function frequencyPlot(
  parameter: Parameter,
  steps: readonly Step[],
  modes: readonly number[],
  chosen: number,
  baseline?: readonly Mode[],
): Plot {
  const x = steps.map(({ alpha }) => alpha);
  const rows = steps.map((step) => plotted(frequenciesOf(step), baseline));
  const picks = parameter.property === 'section';
  return {
    title: 'Frequency against α',
    x: { label: `α, ${parameterName(parameter)}`, integer: picks },
    y: baseline ? { label: 'Change in frequency', unit: '%' } : { label: 'Frequency', unit: 'Hz' },
    series: modes.map((mode) => ({
      label: `Mode ${mode}`,
      x,
      y: rows.map((row) => row[mode - 1] ?? NaN),
      style: picks || steps.length < 12 ? 'line-points' : 'line',
      // Followed modes cross, so neighbours need colours of their own.
      colour: mode === chosen ? 'selected' : steps[0]?.followed ? [0, 2, 3, 4, 7][mode % 5] : 'accent',
      width: mode === chosen ? 2.4 : modes.length > 20 ? 0.9 : 1.3,
      legend: false,
    })),
  };
}

/** The curve runs off to infinity at each pole, so the axis is set by its values midway between them. */
function determinantRange({ branches }: DeterminantCurve): [number, number] {
  const middles = branches.map(({ determinant }) => determinant[determinant.length >> 1]).filter(Number.isFinite);
  const sizes = middles.map(Math.abs).sort((a, b) => a - b);
  const reach = Number((2.5 * (sizes[Math.floor(0.75 * sizes.length)] || 1)).toPrecision(1));
  return [-reach, reach];
}

export function determinantPlot(curve: DeterminantCurve): Plot {
  const { branches, poles, roots } = curve;
  const [min, max] = determinantRange(curve);
  // Far beyond the axis, a value is cut short so that the canvas can still draw its line.
  const cut = (value: number): number => Math.max(50 * min, Math.min(50 * max, value));
  const line: Series = {
    label: 'det Q(λ)',
    x: branches.flatMap(({ eigenvalue }) => [...eigenvalue, eigenvalue[eigenvalue.length - 1]]),
    y: branches.flatMap(({ determinant }) => [...determinant.map(cut), NaN]),
  };
  return {
    title: 'det Q(λ)',
    x: { label: 'λ = ω²', unit: 'rad²/s²' },
    y: { label: 'det Q', min, max },
    series: [
      line,
      {
        label: 'Poles: baseline modes',
        x: poles.flatMap((pole) => [pole, pole, pole]),
        y: poles.flatMap(() => [min, max, NaN]),
        style: 'dashed',
        colour: 'muted',
        width: 1,
      },
      { label: 'Roots: modified modes', x: roots, y: roots.map(() => 0), style: 'rings', colour: 'selected' },
    ],
  };
}

/** The slider's place, with a dot on the chosen mode's curve. */
export const cursorMarks = (alpha: number, frequencies: readonly number[], chosen: number): Mark[] => [
  { x: alpha, colour: 'text' },
  ...(Number.isFinite(frequencies[chosen - 1])
    ? [{ x: alpha, y: frequencies[chosen - 1], colour: 'selected' } as const]
    : []),
];
