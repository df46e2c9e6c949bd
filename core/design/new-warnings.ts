/** A warning's first sentence says what is wrong. The rest, such as where a mechanism moves most, shifts with α. */
export const gistOf = (warning: string): string => warning.split('. ')[0];

/** Those of a step that the unmodified frame does not have too. */
export function newWarnings(own: readonly string[], unmodified: readonly string[]): string[] {
  return own.filter((warning) => !unmodified.some((known) => gistOf(known) === gistOf(warning)));
}
