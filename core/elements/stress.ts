// The membrane forces that give an element its geometric stiffness, tension positive. A bar has n11 alone.

export interface Stress {
  readonly n11: number;
  readonly n22: number;
  readonly n12: number;
}

export const axialStress = (force: number): Stress => ({ n11: force, n22: 0, n12: 0 });
export const NO_STRESS = axialStress(0);

export const isStressed = ({ n11, n22, n12 }: Stress): boolean => n11 !== 0 || n22 !== 0 || n12 !== 0;

/** The smaller principal force. */
export function leastForce({ n11, n22, n12 }: Stress): number {
  return n12 === 0 ? Math.min(n11, n22) : (n11 + n22) / 2 - Math.hypot((n11 - n22) / 2, n12);
}

/** The stress with the same principal directions, and each principal force changed. */
export function mapStress({ n11, n22, n12 }: Stress, change: (force: number) => number): Stress {
  if (n12 === 0) return { n11: change(n11), n22: change(n22), n12 };
  const centre = (n11 + n22) / 2;
  const radius = Math.hypot((n11 - n22) / 2, n12);
  const most = change(centre + radius);
  const least = change(centre - radius);
  const scale = (most - least) / (2 * radius);
  const mean = (most + least) / 2;
  return { n11: mean + scale * (n11 - centre), n22: mean + scale * (n22 - centre), n12: scale * n12 };
}

export const stressSum = (a: Stress, b: Stress): Stress => ({
  n11: a.n11 + b.n11,
  n22: a.n22 + b.n22,
  n12: a.n12 + b.n12,
});

/** The larger principal force, by magnitude. */
export const stressSize = ({ n11, n22, n12 }: Stress): number =>
  Math.abs(n11 + n22) / 2 + Math.hypot((n11 - n22) / 2, n12);
