import type { ComplexVector } from '../../core/eigen/eigenpair';
import { modulus } from '../../core/linalg/complex';
import { meshOf, shapeOf } from '../../core/frame/shapes';
import type { Structure } from '../../core/frame/structure';
import { frequencyOf } from '../../core/model/frequency';
import type { Shape } from '../../core/model/results';
import type { Baseline } from '../../core/reanalysis/baseline';
import { solveDampedModes } from '../../core/reanalysis/damped/modes';
import { dampingRatioOf } from '../../core/reanalysis/damped/reduced';
import { sizeDamper } from '../../core/reanalysis/damped/sizing';
import type { Analysis } from './context';
import { stopwatch } from './stopwatch';

/** An estimated error above this earns a warning. */
const PROMISED_ACCURACY = 1e-6;

/** Turned to the phase at which the translations are largest. */
function drawable(structure: Structure, { re, im }: ComplexVector): { re: Shape; im: Shape } {
  const weight = (i: number): number => (structure.unknowns.dof[i] < 3 ? 1 : 1e-9);
  const sum = (term: (i: number) => number): number => re.reduce((total, _, i) => total + weight(i) * term(i), 0);
  const angle =
    Math.atan2(
      sum((i) => 2 * re[i] * im[i]),
      sum((i) => re[i] ** 2 - im[i] ** 2),
    ) / 2;
  const length = Math.sqrt(sum((i) => re[i] ** 2 + im[i] ** 2));
  const [cos, sin] = [Math.cos(angle) / length, Math.sin(angle) / length];
  return {
    re: shapeOf(
      structure,
      re.map((value, i) => cos * value + sin * im[i]),
    ),
    im: shapeOf(
      structure,
      im.map((value, i) => cos * value - sin * re[i]),
    ),
  };
}

function withCautions(
  baseline: Baseline,
  { warnings, errorBound }: { warnings: string[]; errorBound: number },
): string[] {
  // How many modes exist is for the damped solution to say.
  const undamped = baseline.solution().warnings.filter((warning) => !warning.startsWith('Only '));
  const isRough = errorBound > PROMISED_ACCURACY && errorBound > 2 * baseline.modes.errorBound;
  const rough = `The roots may be in error by ${errorBound.toExponential(0)} of their modulus. Extremely stiff dashpots cause this, and so does modal or Caughey damping beside dashpots on a large frame.`;
  return [...undamped, ...warnings, ...(isRough ? [rough] : [])];
}

export const damped: Analysis<'damped'> = ({ model, count, shapeCount }, { held, report, scratch }) => {
  const lap = stopwatch();
  const { baseline } = held.baseline(model, count, report);
  const { structure } = baseline.frame;
  const { modes, undamped, ...solution } = solveDampedModes(scratch, baseline, count, report);
  return {
    modes: modes.map((root) => {
      const [{ re, im, complexity }, frequency] = [root, modulus(root) / (2 * Math.PI)];
      return {
        re,
        im,
        frequency,
        dampingRatio: dampingRatioOf(root),
        period: 1 / frequency,
        dampedFrequency: im / (2 * Math.PI),
        complexity,
      };
    }),
    ...solution,
    undampedFrequencies: Array.from(undamped, frequencyOf),
    dofs: structure.size,
    mesh: shapeCount ? meshOf(structure) : undefined,
    shapes: shapeCount ? modes.slice(0, shapeCount).map(({ shape }) => drawable(structure, shape())) : undefined,
    seconds: lap(),
    warnings: withCautions(baseline, solution),
  };
};

export const damper: Analysis<'damper'> = ({ model, ...settings }, { held, report, scratch }) => {
  const lap = stopwatch();
  const { baseline } = held.baseline(model, Math.max(settings.count, settings.mode), report);
  const sizing = sizeDamper(scratch, baseline, settings, report);
  return { ...sizing, seconds: lap(), warnings: withCautions(baseline, sizing) };
};
