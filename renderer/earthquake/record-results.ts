// A record and its spectra as plots and a table.
import type { GroundMotion } from '../../core/formats/records';
import type { Model } from '../../core/model/schema';
import { gravity, GRAVITY } from '../../core/model/units';
import { brief, counted } from '../../core/presentation/numbers';
import type { Table } from '../../core/presentation/table';
import type {
  DesignSpectrum,
  ResponseSpectrum,
  SpectrumAnalysisResult,
  SpectrumComponent,
} from '../../core/results/response';
import type { AnalysisResults } from '../../main/analyses/contract';
import type { Plot, Series } from '../plot/plot';
import { peakLabel } from './motions';
import { againstTime } from './plots';

export type Ordinate = Exclude<keyof ResponseSpectrum, 'dampingRatio'>;

export const ORDINATES: Record<Ordinate, { label: string; unit: string; per: number }> = {
  pseudoAcceleration: { label: 'Pseudo-acceleration', unit: 'g', per: GRAVITY },
  pseudoVelocity: { label: 'Pseudo-velocity', unit: 'm/s', per: 1 },
  displacement: { label: 'Displacement', unit: 'm', per: 1 },
  velocity: { label: 'Relative velocity', unit: 'm/s', per: 1 },
  absoluteAcceleration: { label: 'Absolute acceleration', unit: 'g', per: GRAVITY },
};

const dampingLabel = ({ dampingRatio }: ResponseSpectrum): string => `${brief(100 * dampingRatio)}% damping`;

export function tracePlot({ acceleration, dt, peak, peakTime }: GroundMotion): Plot {
  const signed = acceleration[Math.round(peakTime / dt)] / GRAVITY;
  return {
    title: 'Ground acceleration',
    x: { label: 'Time', unit: 's', min: 0, max: (acceleration.length - 1) * dt },
    y: { label: 'Acceleration', unit: 'g' },
    series: [{ label: 'Record', legend: false, width: 1, ...againstTime(acceleration, dt, 1 / GRAVITY) }],
    marks: peak > 0 ? [{ x: peakTime, y: signed, colour: 'text' }] : [],
  };
}

export function recordFacts({ format, title, acceleration, dt, peak, peakTime }: GroundMotion): [string, string][] {
  return [
    ['Peak', `${peakLabel(peak)} at ${brief(peakTime, 5)} s`],
    [
      'Length',
      `${counted(acceleration.length, 'sample')} at ${brief(dt, 6)} s, ${brief((acceleration.length - 1) * dt, 5)} s`,
    ],
    ['Format', format],
    ...(title ? [['Title', title] as [string, string]] : []),
  ];
}

export function spectraPlot({ periods, spectra }: AnalysisResults['spectrum'], ordinate: Ordinate, log: boolean): Plot {
  const { label, unit, per } = ORDINATES[ordinate];
  return {
    title: `${label} spectrum`,
    x: { label: 'Period', unit: 's', log, min: log ? periods[0] : 0, max: periods[periods.length - 1] },
    y: { label, unit, min: 0 },
    series: spectra.map((spectrum) => ({
      label: dampingLabel(spectrum),
      x: periods,
      y: spectrum[ordinate].map((value) => value / per),
    })),
  };
}

export function spectraTable({ periods, spectra }: AnalysisResults['spectrum'], ordinate: Ordinate): Table {
  const { label, unit, per } = ORDINATES[ordinate];
  return {
    title: `${label} spectrum`,
    columns: [
      { label: 'Period', unit: 's', format: brief },
      ...spectra.map(({ dampingRatio }) => ({ group: label, label: `${brief(100 * dampingRatio)}%`, unit })),
    ],
    rows: periods.map((period, i) => [period, ...spectra.map((spectrum) => spectrum[ordinate][i] / per)]),
  };
}

/** Each mode at the ordinate that it was given, on the spectrum where one was typed. */
export function modesOnSpectrumPlot(
  { units }: Model,
  components: readonly SpectrumComponent[],
  result: SpectrumAnalysisResult,
): Plot {
  const periods = result.modes.map(({ period }) => period ?? NaN);
  const longest = Math.max(...periods.filter(Number.isFinite));
  const curve = ({ periods: x, accelerations }: DesignSpectrum): Pick<Series, 'x' | 'y'> => {
    const y = Array.from(accelerations, (value) => value / GRAVITY);
    return { x: [0, ...Array.from(x), Math.max(x[x.length - 1], 1.1 * longest)], y: [y[0], ...y, y[y.length - 1]] };
  };
  return {
    title: 'Modes on the spectrum',
    x: { label: 'Period', unit: 's', min: 0 },
    y: { label: 'Pseudo-acceleration', unit: 'g', min: 0 },
    series: components.flatMap((component, c): Series[] => [
      ...('periods' in component
        ? [{ label: `Spectrum along ${component.direction}`, colour: c, ...curve(component) }]
        : []),
      {
        label: `Modes, along ${component.direction}`,
        style: 'rings',
        colour: c,
        x: periods,
        y: result.spectralAccelerations.map((own) => own[c] / gravity(units)),
      },
    ]),
  };
}
