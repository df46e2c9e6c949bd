// The rational functions (25) and (31) of Kashiwagi et al., fitted in t, which is 0 at one point and 1 at another.
// Both are N(t)/q(t) with q quadratic, so N/f must pass for a quadratic. That leaves equations in N alone,
// in place of the paper's 4×4 and 5×5 systems.

export interface FitPoints {
  /** f(0)/f(1) */
  readonly ratio: number;
  /** f′/f at 0 and at 1. */
  readonly slope0: number;
  readonly slope1: number;
}

/** The root d of (t − d)/q(t), from q(1) − q(0) = (q′(0) + q′(1))/2. */
export function singleRoot({ ratio, slope0, slope1 }: FitPoints): number {
  return (1 - ratio - ratio * slope1) / (2 * (1 - ratio) - slope0 - ratio * slope1);
}

export interface PairFit {
  /** Where the slope vanishes between the two roots: equation (38). */
  readonly turn: number;
  /** The roots are centre ± halfGap. */
  readonly centre: number;
  readonly halfGap: number;
  readonly isReal: boolean;
}

/** (t²/2 − d·t + e)/q(t), through a third point t at which f(0)/f(t) is `thirdRatio`. */
export function pairOfRoots({ ratio, slope0, slope1 }: FitPoints, t: number, thirdRatio: number): PairFit {
  // For N = 1, t and t²/2: q(0), q′(0), q(1), q′(1) and q(t).
  const parts = [
    [1, -slope0, ratio, -ratio * slope1, thirdRatio],
    [0, 1, ratio, ratio * (1 - slope1), thirdRatio * t],
    [0, 0, ratio / 2, ratio * (1 - slope1 / 2), (thirdRatio * t * t) / 2],
  ];
  const slopes = parts.map(([q0, s0, q1, s1]) => 2 * (q1 - q0) - s0 - s1);
  const values = parts.map(([q0, , q1, s1, qt]) => q1 + s1 * (t - 1) + (q0 - q1 + s1) * (t - 1) ** 2 - qt);
  const determinant = slopes[1] * values[0] - slopes[0] * values[1];
  const d = (slopes[2] * values[0] - slopes[0] * values[2]) / determinant;
  const e = (slopes[2] * values[1] - slopes[1] * values[2]) / determinant;

  const q = (which: number): number => e * parts[0][which] - d * parts[1][which] + parts[2][which];
  const a = q(0) - q(2) + q(3);
  const b = q(3) - 2 * a;
  const c = q(0);
  // (38), measured from d, where it is (a·d + b/2)·s² + (q(d) − 2a·N(d))·s − q′(d)·N(d) = 0.
  const numerator = e - (d * d) / 2;
  const lean = a * d + b / 2;
  const linear = (a * d + b) * d + c - 2 * a * numerator;
  const discriminant = Math.max(linear * linear + 8 * lean * lean * numerator, 0);
  const turn = d + ((4 * lean * numerator) / (linear + Math.sign(linear) * Math.sqrt(discriminant)) || 0);
  return { turn, centre: d, halfGap: Math.sqrt(2 * Math.abs(numerator)), isReal: numerator <= 0 };
}
