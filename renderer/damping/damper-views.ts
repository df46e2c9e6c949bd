// A damper sizing as tables and plots, for the screen and the report.
import { brief, counted, duration, scientific, significant } from '../../core/presentation/numbers';
import { nameList } from '../../core/presentation/phrases';
import type { Table } from '../../core/presentation/table';
import {
  objectiveName,
  type DamperSettings,
  type DamperSizing,
  type DamperStep,
} from '../../core/results/damper-sizing';
import type { Mark, Plot, Series } from '../plot/plot';
import { percent, ratioRays, ROOT_AXES } from './damped-views';

/** With the best among them, by rising c. */
export const stepsOf = ({ steps, best }: DamperSizing): DamperStep[] =>
  [...steps.filter(({ c }) => c !== best.c), best].sort((a, b) => a.c - b.c);

export function damperTable(sizing: DamperSizing): Table {
  const { best, unit, responses } = sizing;
  return {
    title: 'Damping against c',
    columns: [
      { label: 'c', unit },
      { label: 'Best' },
      ...(responses ? [{ label: 'Peak', format: (value: number) => significant(value, 4) }] : []),
      ...best.modes.flatMap((_, j) => [
        { group: `Mode ${j + 1}`, label: 'ζ', unit: '%', format: percent },
        { group: `Mode ${j + 1}`, label: 'f', unit: 'Hz' },
      ]),
    ],
    rows: [sizing.without, ...stepsOf(sizing)].map((step) => [
      step.c,
      step === best ? 'best' : '',
      ...(responses ? [step.peak] : []),
      ...step.modes.flatMap(({ dampingRatio, frequency, im }) => [100 * dampingRatio, im ? frequency : null]),
    ]),
  };
}

function againstC(sizing: DamperSizing): Pick<Plot, 'x' | 'marks'> {
  const { steps, best, current, unit } = sizing;
  const marks: Mark[] = [{ x: best.c, label: 'Best', colour: 'success' }];
  if (current && Math.abs(current / best.c - 1) > 1e-3)
    marks.push({ x: current, label: 'Model', colour: 'muted', dashed: true });
  return { x: { label: 'c', unit, log: true, min: steps[0].c, max: steps[steps.length - 1].c }, marks };
}

function perMode(
  steps: readonly DamperStep[],
  point: (step: DamperStep, mode: DamperStep['modes'][number]) => [number, number],
): Series[] {
  return steps[0].modes.map((_, j) => {
    const points = steps.map((step) => point(step, step.modes[j]));
    return { label: `Mode ${j + 1}`, x: points.map(([x]) => x), y: points.map(([, y]) => y), legend: j < 8 };
  });
}

export const ratioPlot = (sizing: DamperSizing): Plot => ({
  title: 'Damping ratio',
  ...againstC(sizing),
  y: { label: 'Damping ratio', unit: '%', min: 0 },
  series: perMode(stepsOf(sizing), ({ c }, { dampingRatio }) => [c, 100 * dampingRatio]),
});

/** Branches end where they reach the real axis, since an overdamped root may run far along it. */
export function locusPlot(sizing: DamperSizing): Plot {
  const steps = [sizing.without, ...stepsOf(sizing)];
  const at = (label: string, { modes }: DamperStep, look: Pick<Series, 'style' | 'colour' | 'width'>): Series => {
    const shown = modes.filter(({ im }) => im > 0);
    return { label, x: shown.map(({ re }) => re), y: shown.map(({ im }) => im), ...look };
  };
  const branches = perMode(steps, (_, { re, im }) => (im > 0 ? [re, im] : [NaN, NaN])).map((branch) => ({
    ...branch,
    legend: false,
  }));
  return {
    title: 'Root locus',
    ...ROOT_AXES,
    series: [
      ...branches,
      at('c = 0', sizing.without, { style: 'rings', colour: 'muted' }),
      at('Best', sizing.best, { style: 'points', colour: 'success', width: 4 }),
    ],
    backdrop: ratioRays(steps.flatMap(({ modes }) => modes.filter(({ im }) => im > 0))),
  };
}

export function peakPlot(sizing: DamperSizing): Plot {
  const steps = stepsOf(sizing);
  const y = steps.map(({ peak = NaN }) => (Number.isFinite(peak) ? peak : NaN));
  return {
    title: 'Resonant peak',
    ...againstC(sizing),
    y: { label: 'Peak / static', log: true },
    series: [{ label: 'Peak', x: steps.map(({ c }) => c), y, legend: false }],
  };
}

export const responsePlot = ({ responses = [], best, unit }: DamperSizing): Plot => ({
  title: 'Frequency response',
  x: { label: 'Frequency', unit: 'Hz' },
  y: { label: 'Amplitude / static', min: 0 },
  series: responses.map(({ c, frequency, amplification }, k) => ({
    label: `${brief(c, 3)} ${unit}${c === best.c ? ', best' : ''}`,
    x: frequency,
    y: amplification,
    ...(c === best.c ? { colour: 'success', width: 2.5 } : { colour: k / 2, style: 'dashed' }),
  })),
});

/** "12.30% in mode 1, from 2.00% without" */
export function gainInWords({ objective, mode }: DamperSettings, { best, without }: DamperSizing): string {
  const ratio = ({ modes }: DamperStep): string =>
    `${percent(100 * (objective === 'mode' ? modes[mode - 1].dampingRatio : Math.min(...modes.map(({ dampingRatio }) => dampingRatio))))}%`;
  if (objective !== 'peak')
    return `${ratio(best)} in ${objective === 'mode' ? `mode ${mode}` : 'the least damped mode'}, from ${ratio(without)} at c\u00a0=\u00a00`;
  return `a peak of ${brief(best.peak ?? NaN)} times the static displacement, from ${brief(without.peak ?? NaN)} at c\u00a0=\u00a00`;
}

export const damperEvidence = ({ dofs, basisSize, errorBound, seconds }: DamperSizing): [string, string][] => [
  ['Basis', `${counted(basisSize, 'shape')} for ${counted(dofs, 'DOF')}`],
  ['Estimated error', scientific(errorBound, 1)],
  ['Time', duration(seconds)],
];

export const damperFacts = (settings: DamperSettings, sizing: DamperSizing): [string, string][] => [
  ['Dashpots', nameList(settings.vary)],
  ['Aim', objectiveName(settings)],
  ['Best c', `${brief(sizing.best.c)} ${sizing.unit}`],
  ['It gives', gainInWords(settings, sizing)],
  ...damperEvidence(sizing),
];
