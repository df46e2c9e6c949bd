// Damped modes as plots, for the screen and the report.
import type { DampedResult } from '../../core/studies/damping/damped';
import type { Plot, Series } from '../plot/plot';

/** Rays of the complex plane, each at one damping ratio. */
const RATIOS = [0.02, 0.05, 0.1, 0.2, 0.5];

export const ROOT_AXES = {
  x: { label: 'Real part', unit: '1/s' },
  y: { label: 'Imaginary part', unit: 'rad/s', min: 0 },
} as const;

/** Draws rays of equal damping ratio, and names them. */
export function ratioRays(roots: readonly { re: number; im: number }[]): Plot['backdrop'] {
  const left = Math.max(...roots.map(({ re }) => -re));
  const top = Math.max(...roots.map(({ im }) => im));
  if (!(left > 0 && top > 0)) return undefined;
  return ({ context, palette, x, y }) => {
    context.strokeStyle = palette.outline;
    context.fillStyle = palette.muted;
    context.setLineDash([3, 4]);
    let lastLabel = [Infinity, Infinity];
    for (const ratio of RATIOS) {
      const re = -ratio;
      const im = Math.sqrt(1 - ratio * ratio);
      const length = Math.min((0.95 * left) / ratio, (0.6 * top) / im);
      const label = [x(length * re), y(length * im)];
      if (Math.hypot(label[0] - lastLabel[0], label[1] - lastLabel[1]) < 36 || x(0) - label[0] < 30) continue;
      context.beginPath();
      context.moveTo(x(0), y(0));
      context.lineTo(x(9 * length * re), y(9 * length * im));
      context.stroke();
      context.fillText(`${100 * ratio}%`, label[0] + 4, label[1] - 2);
      lastLabel = label;
    }
  };
}

export function rootsPlot({ modes, overdamped, undampedFrequencies }: DampedResult): Plot {
  const undamped = undampedFrequencies.slice(0, modes.length).map((frequency) => 2 * Math.PI * frequency);
  const series: Series[] = [
    { label: 'Damped modes', x: modes.map(({ re }) => re), y: modes.map(({ im }) => im), style: 'points' },
    { label: 'Without damping', x: undamped.map(() => 0), y: undamped, style: 'rings', colour: 'muted' },
    { label: 'Overdamped', x: overdamped, y: overdamped.map(() => 0), style: 'crosses', colour: 1 },
  ];
  return {
    title: 'Complex plane',
    ...ROOT_AXES,
    series: series.filter(({ x }) => x.length),
    backdrop: ratioRays(modes),
  };
}

/** Each node's complex amplitude. Points on one line through the origin move in step. */
export function phasePlot({ shapes }: DampedResult, mode: number): Plot {
  const { re, im } = shapes?.[mode] ?? { re: { nodes: [] }, im: { nodes: [] } };
  const places = (dof: number): number[] => Array.from({ length: re.nodes.length / 6 }, (_, node) => 6 * node + dof);
  const size = (at: number): number => Math.hypot(re.nodes[at], im.nodes[at]);
  const largest = [0, 1, 2].flatMap(places).reduce((most, at) => Math.max(most, size(at)), 0) || 1;
  const series = ['ux', 'uy', 'uz'].map((label, dof): Series => {
    const moving = places(dof).filter((at) => size(at) > 1e-4 * largest);
    return {
      label,
      x: moving.map((at) => re.nodes[at] / largest),
      y: moving.map((at) => im.nodes[at] / largest),
      style: 'points',
      colour: dof,
    };
  });
  return {
    title: `Phases in mode ${mode + 1}`,
    x: { label: 'In phase' },
    y: { label: 'A quarter cycle ahead' },
    series: series.filter(({ x }) => x.length),
    equalScales: true,
  };
}
