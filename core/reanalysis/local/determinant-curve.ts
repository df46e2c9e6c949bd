import type { DeterminantCurve } from '../../results/results';
import type { CondensedEquation } from './condensed-equation';

const POINTS_PER_BRANCH = 120;

/** det Q(λ) around modes `first` to `last` (from 0), for the design that the equation is set to. */
export function determinantCurve(
  equation: CondensedEquation,
  eigenvalues: readonly number[],
  first: number,
  last: number,
): DeterminantCurve {
  const allPoles = Array.from(equation.baselineTheta, (theta) => (theta > 0 ? 1 / theta - equation.shift : Infinity));
  const end = Math.min(last, eigenvalues.length - 1);
  const start = Math.min(first, end);
  const high = 1.04 * Math.max(eigenvalues[end], allPoles[end] < Infinity ? allPoles[end] : 0);
  const low = Math.max(
    0.8 * Math.min(eigenvalues[start], allPoles[start] ?? Infinity),
    1e-4 * high * +(eigenvalues[start] === 0),
  );
  const inRange = (value: number): boolean => value > low && value < high;
  const poles = allPoles.filter(inRange);
  const roots = eigenvalues.filter(inRange);
  if (!(low > 0 && high > low)) return { branches: [], poles, roots };

  const edges = [low, ...poles, high];
  const branches = edges.slice(1).flatMap((right, k) => {
    const left = edges[k];
    if (right - left < 1e-9 * right) return [];
    // Points crowd towards the poles, and each root gets one on either side, since it may hug a pole.
    const spread = Array.from(
      { length: POINTS_PER_BRANCH },
      (_, i) => left + ((right - left) * (1 + Math.tanh(12 * ((i + 0.5) / POINTS_PER_BRANCH - 0.5)))) / 2,
    );
    const beside = roots
      .filter((root) => root > left && root < right)
      .flatMap((root) => [-0.9, 0.9].map((side) => root + side * Math.min(root - left, right - root, 1e-3 * root)));
    const eigenvalue = [...spread, ...beside].sort((a, b) => a - b);
    const polesBelow = allPoles.filter((pole) => pole <= left).length;
    const determinant = eigenvalue.map((at) => {
      const { count, log } = equation.sample(at);
      return ((count - polesBelow) & 1 ? -1 : 1) * Math.exp(Math.min(log, 700));
    });
    return { eigenvalue, determinant };
  });
  return { branches, poles, roots };
}
