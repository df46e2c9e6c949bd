// Pieces that messages are made of.
import { closest, distance } from 'fastest-levenshtein';

/** The candidate that a word may be a slip for. */
export function nearestName(word: string, candidates: readonly string[]): string | undefined {
  if (candidates.length === 0) return undefined;
  const lower = word.normalize('NFKC').toLowerCase();
  const best = candidates.find((candidate) => candidate.toLowerCase() === lower) ?? closest(word, candidates);
  return distance(lower, best.toLowerCase()) <= Math.min(2, Math.floor(word.length / 2)) ? best : undefined;
}

export const didYouMean = (name: string | undefined): string => (name === undefined ? '' : ` Did you mean "${name}"?`);

/** ' Did you mean "x"?', or nothing when no candidate is near. */
export const suggestion = (word: string, candidates: readonly string[]): string =>
  didYouMean(nearestName(word, candidates));

/** '"a", "b" and 3 more' */
export function nameList(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map((name) => `"${name}"`);
  return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

/** A message inside another. */
export type Quoted = { readonly code: string };
/** Each wording's second argument, which words the messages that it quotes. */
export type Quote = (message: Quoted) => string;

/** "releases.to entry 2" */
export const fieldPath = (path: readonly (string | number)[]): string =>
  path
    .map((key, at) => (typeof key === 'number' ? ` entry ${key + 1}` : at ? `.${key}` : key))
    .join('')
    .trimStart();

export const capitalised = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());

export const mebibytes = (bytes: number): string => `${bytes / 2 ** 20} MiB`;

export const shortAlpha = (alpha: number): number => Number(alpha.toPrecision(6));
