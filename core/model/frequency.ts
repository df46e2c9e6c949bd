/** Hz, from an eigenvalue ω². */
export function frequencyOf(eigenvalue: number): number {
  return Math.sqrt(eigenvalue) / (2 * Math.PI);
}

/** Seconds; null for a rigid-body mode. */
export function periodOf(eigenvalue: number): number | null {
  return eigenvalue > 0 ? 1 / frequencyOf(eigenvalue) : null;
}
