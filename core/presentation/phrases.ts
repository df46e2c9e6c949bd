// Pieces that messages are made of.
import { closest, distance } from 'fastest-levenshtein';

/** ' Did you mean "x"?', or nothing when no candidate is near. */
export function suggestion(word: string, candidates: readonly string[]): string {
  if (candidates.length === 0) return '';
  const lower = word.normalize('NFKC').toLowerCase();
  const best = candidates.find((candidate) => candidate.toLowerCase() === lower) ?? closest(word, candidates);
  const near = distance(lower, best.toLowerCase()) <= Math.min(2, Math.floor(word.length / 2));
  return near ? ` Did you mean "${best}"?` : '';
}

/** '"a", "b" and 3 more' */
export function nameList(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map((name) => `"${name}"`);
  return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

/** A message inside another. */
export type Quoted = { readonly code: string } | string;
/** Each wording's second argument, which words the messages that it quotes. */
export type Quote = (message: Quoted) => string;
