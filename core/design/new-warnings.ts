import { worded, type Message } from '../presentation/message';

/** A warning's first sentence says what is wrong. The rest, such as where a mechanism moves most, shifts with α. */
export const gistOf = (warning: Message): string => worded(warning).split('. ')[0];

/** Those of a step that the unmodified frame does not have too. */
export function newWarnings(own: readonly Message[], unmodified: readonly Message[]): Message[] {
  return own.filter((warning) => !unmodified.some((known) => gistOf(known) === gistOf(warning)));
}
