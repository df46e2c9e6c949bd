/** Hz, from an eigenvalue ω². */
export function frequencyOf(eigenvalue: number): number {
  return Math.sqrt(eigenvalue) / (2 * Math.PI);
}

/** Seconds; null for a rigid-body mode. */
export function periodOf(eigenvalue: number): number | null {
  return eigenvalue > 0 ? 1 / frequencyOf(eigenvalue) : null;
}

/** How many of these rising eigenvalues are of zero frequency. */
export function zerosIn(rising: ArrayLike<number>): number {
  let zeros = 0;
  while (rising[zeros] === 0) zeros++;
  return zeros;
}
