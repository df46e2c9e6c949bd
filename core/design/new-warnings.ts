import { hasCode, type Message } from '../presentation/message';

/** What is wrong, without where a mechanism moves most, which shifts with α. */
export const gistOf = (warning: Message): string =>
  JSON.stringify(hasCode(warning, 'structure.unstable') ? [warning.code, warning.isHeld, warning.zeros] : warning);

/** Those of a step that the unmodified frame does not have too. */
export function newWarnings(own: readonly Message[], unmodified: readonly Message[]): Message[] {
  return own.filter((warning) => !unmodified.some((known) => gistOf(known) === gistOf(warning)));
}
