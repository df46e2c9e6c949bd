// Modes in followed order: each keeps the number that its shape has in the unmodified frame.

/** Where one mode of the unmodified frame has gone. */
export interface Followed {
  /** Its rank now, from 1. Null where its shape is no longer among the modes listed. */
  readonly mode: number | null;
  readonly eigenvalue: number | null;
  /** The modal assurance criterion, from 0 to 1. For a repeated mode it is that of the subspace. */
  readonly mac: number;
}

/** A list in rank order, rearranged. Without `followed` it stays as it is. */
export function inFollowedOrder<Entry>(ranked: readonly Entry[], followed?: readonly Followed[]): (Entry | null)[] {
  return followed ? followed.map(({ mode }) => (mode === null ? null : (ranked[mode - 1] ?? null))) : [...ranked];
}
