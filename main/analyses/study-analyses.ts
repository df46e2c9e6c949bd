// The sweep, and the study that follows the slider.
import { meshOf, shapeOf } from '../../core/frame/shapes';
import type { Shape, SweepResult } from '../../core/model/results';
import { depthChange, depthStep, depthStudy, verifyStep } from '../../core/reanalysis/depth-study';
import { determinantCurve } from '../../core/reanalysis/determinant-curve';
import type { Analysis } from './context';
import { modesResult } from './frame-analyses';
import { stopwatch } from './stopwatch';

/** Where a slider is likely to go, and how often. */
const SLIDER = { alphas: [-1, -0.8, 1, 3], expectedSteps: 50 };

export const sweep: Analysis<'sweep'> = ({ model, vary, count, method, alphas, verify }, { held, report, scratch }) => {
  const lap = stopwatch();
  const { baseline, cached } = held.baseline(model, count, report);
  const baselineSeconds = lap();
  const study = depthStudy(
    scratch,
    baseline,
    { vary, method, alphas, expectedSteps: alphas.length, withShapes: false },
    report,
  );
  const prepare = lap();
  let steps: SweepResult['steps'] = alphas.map((alpha, index) => {
    report('Sweeping', index / alphas.length);
    return depthStep(study, alpha);
  });
  const seconds = { baseline: baselineSeconds, prepare, steps: lap() };
  if (verify) {
    steps = steps.map((step, index) => {
      report('Verifying', index / steps.length);
      return { ...step, verification: { ...verifyStep(study, step), seconds: lap() } };
    });
  }

  // A warning that every step shares with the baseline is said once.
  const unmodified = baseline.solution();
  const warnings = [...unmodified.warnings, ...study.warnings];
  for (const { alpha, warnings: own, verification } of steps) {
    for (const warning of own) if (!unmodified.warnings.includes(warning)) warnings.push(`At α = ${alpha}: ${warning}`);
    if (verification?.agrees === false)
      warnings.push(
        `At α = ${alpha}: a fresh solve differs by ${verification.difference.toExponential(1)}. Do not rely on this step.`,
      );
  }
  return {
    baseline: unmodified.eigenvalues,
    steps,
    dofs: baseline.frame.structure.size,
    changedDofs: study.changedDofs,
    cached,
    seconds,
    warnings,
  };
};

export const openStudy: Analysis<'openStudy'> = ({ model, vary, count, method }, { held, report }) => {
  const lap = stopwatch();
  const { baseline, cached } = held.baseline(model, count, report);
  const result = modesResult(baseline, cached, lap());
  const study = held.open((arena) =>
    depthStudy(arena, baseline, { vary, method, ...SLIDER, withShapes: true }, report),
  );
  const { changedDofs, warnings } = study;
  return {
    baseline: result,
    mesh: meshOf(baseline.frame.structure),
    changedDofs,
    method: study.method,
    seconds: { baseline: result.seconds, prepare: lap() },
    warnings,
  };
};

/** A mode's sign is arbitrary, and a flip between two ticks would make the picture jump. */
function following(last: Shape | undefined, shape: Shape): Shape {
  const part = shape.elements.length ? 'elements' : 'nodes';
  let overlap = 0;
  if (last) for (let i = 0; i < shape[part].length; i++) overlap += shape[part][i] * last[part][i];
  return overlap < 0
    ? { nodes: shape.nodes.map((value) => -value), elements: shape.elements.map((value) => -value) }
    : shape;
}

export const step: Analysis<'step'> = ({ alpha, mode }, { held, report, scratch }) => {
  const lap = stopwatch();
  const live = held.liveStudy;
  const { detail, ...solution } = live.study.solve(scratch, depthChange(live.study, alpha), report);
  const { modes, structure, shape } = detail();
  const drawn =
    mode <= modes.length ? (live.lastShape = following(live.lastShape, shapeOf(structure, shape(mode - 1)))) : null;
  return { ...solution, alpha, modes, shape: drawn, seconds: lap() };
};

export const trace: Analysis<'trace'> = ({ alphas }, { held, report }) => ({
  steps: alphas.map((alpha, index) => {
    report('Sweeping', index / alphas.length);
    return depthStep(held.liveStudy.study, alpha);
  }),
});

export const determinant: Analysis<'determinant'> = ({ alpha, fromMode, toMode }, { held }) => {
  const { study } = held.liveStudy;
  if (!study.reanalysis) return null;
  const { eigenvalues, method } = depthStep(study, alpha);
  if (method === 'fresh' || eigenvalues.length === 0) return null;
  return determinantCurve(study.reanalysis.equation, eigenvalues, fromMode - 1, toMode - 1);
};

export const verify: Analysis<'verify'> = ({ alpha }, { held, report }) => {
  const { study } = held.liveStudy;
  const solved = depthStep(study, alpha);
  const lap = stopwatch();
  return { ...verifyStep(study, solved, report), seconds: lap() };
};
