// The paths and errors of the roots, as in figures 1 to 5 of Usuki et al.
import { brief } from '../../core/presentation/numbers';
import type { RootsResult } from '../../core/studies/roots/roots';
import type { Plot, Series } from '../plot/plot';

type Path = RootsResult['paths'][number];
type Point = { readonly re: number; readonly im: number };

/** Up to this many paths have colours of their own, and up to this many multiple roots a label. */
const FEW = 40;
const COLOURS = [0, 2, 3, 4, 5, 6, 7];
const GAP = { re: NaN, im: NaN };
/** Strays are followed this far, in radii. */
const REACH = 1.12;

const coordinates = (points: readonly Point[]): Pick<Series, 'x' | 'y'> => ({
  x: points.map(({ re }) => re),
  y: points.map(({ im }) => im),
});

/** A series for each colour, since there may be thousands of paths. Those of root `chosen` stand out. */
function pathSeries(paths: readonly Path[], chosen: number | undefined, trace: (path: Path) => Point[]): Series[] {
  const colours = paths.length > FEW ? COLOURS.slice(0, 1) : COLOURS;
  const line = (some: readonly Path[], look: Partial<Series>): Series => ({
    label: 'Path',
    ...coordinates(some.flatMap((path) => [...trace(path), GAP])),
    legend: false,
    ...look,
  });
  return [
    line(
      paths.filter(({ root }) => root === chosen),
      { label: `Path to root ${(chosen ?? 0) + 1}`, colour: 'selected', width: 2.4 },
    ),
    ...colours.map((colour, at) =>
      line(
        paths.filter(({ root }, k) => root !== chosen && k % colours.length === at),
        { colour, width: paths.length > FEW ? 0.5 : 1 },
      ),
    ),
  ];
}

export function pathsPlot({ roots, paths, center, radius }: RootsResult, chosen?: number): Plot {
  const circle = Array.from({ length: 181 }, (_, k) => ({
    re: center.re + radius * Math.cos((Math.PI * k) / 90),
    im: center.im + radius * Math.sin((Math.PI * k) / 90),
  }));
  const jumps = paths.flatMap(({ points }) =>
    points.flatMap((point, at) => (point.isPulledBack ? [points[at - 1], point, GAP] : [])),
  );
  const multiple = roots.filter(({ multiplicity }) => multiplicity > 1);
  const axis = (label: string, middle: number): Plot['x'] => ({
    label,
    min: middle - REACH * radius,
    max: middle + REACH * radius,
    format: (value) => brief(value, 10),
  });
  const series: (Series | false)[] = [
    { label: 'Root', ...coordinates(roots), style: 'points', colour: 'text', width: roots.length > FEW ? 2 : 3.5 },
    paths.length > 0 && {
      label: 'Start',
      ...coordinates(paths.map(({ points }) => points[0])),
      style: 'rings',
      colour: 'muted',
      width: paths.length > FEW ? 1 : 3,
    },
    ...pathSeries(paths, chosen, ({ points }) =>
      points.flatMap((point) => (point.isPulledBack ? [GAP, point] : point)),
    ),
    jumps.length > 0 && { label: 'Pull-back', ...coordinates(jumps), style: 'dashed', colour: 'faint', width: 1 },
    { label: 'Circle', ...coordinates(circle), colour: 'muted', width: 1, legend: false },
  ];
  return {
    title: 'Roots and their paths',
    x: axis('Re z', center.re),
    y: axis('Im z', center.im),
    equalScales: true,
    series: series.filter((entry) => entry !== false),
    marks: (multiple.length > FEW ? [] : multiple).map(({ re, im, multiplicity }) => ({
      x: re,
      y: im,
      label: `×${multiplicity}`,
      colour: 'text',
    })),
  };
}

/** The last step of each path ends within the root's small circle, and is drawn to that. */
export function errorPlot({ roots, paths }: RootsResult, chosen?: number): Plot {
  const errors = ({ points, root }: Path): Point[] => {
    if (root === null) return [];
    const { re, im, errorBound } = roots[root];
    return points.map((point, at) => ({
      re: at === points.length - 1 ? Math.max(point.iteration, points[at - 1].iteration + 1) : point.iteration,
      im: Math.log10(Math.max(Math.hypot(point.re - re, point.im - im), errorBound)),
    }));
  };
  return {
    title: 'Convergence',
    x: { label: 'Iteration', integer: true },
    y: { label: 'log₁₀ of the distance to the root', integer: true },
    series: pathSeries(paths, chosen, errors),
  };
}
