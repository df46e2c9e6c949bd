// How a step was solved and how far it can be trusted, in words.
import { hasCode, type Message } from '../../core/presentation/message';
import { counted, scientific } from '../../core/presentation/numbers';
import type { Assurance, SweepMethod, Verification } from '../../core/results/results';

export const METHOD_NAMES: Record<SweepMethod, string> = {
  auto: 'Automatic',
  rational: 'Rational iteration',
  bisection: 'Bisection',
  dense: 'Dense reduced solve',
  fresh: 'Fresh sparse solve',
  full: 'Full dense solve',
};

export function countText({ accountedFor }: Assurance, count: number): string {
  if (count === 0) return 'no modes';
  if (!accountedFor) return `${counted(count, 'mode')}, not confirmed by a count`;
  return count === 1 ? 'the 1 mode accounted for' : `all ${counted(count, 'mode')} accounted for`;
}

/** Rounded up, as a bound must be. */
export function boundText({ errorBound }: Assurance): string {
  const power = 10 ** Math.floor(Math.log10(errorBound));
  return scientific(
    errorBound > 0 && errorBound < Infinity ? Math.ceil(errorBound / power - 1e-9) * power : errorBound,
    1,
  );
}

/** For the report. `of` names what the bound is on. */
export const assuranceFacts = (assurance: Assurance, count: number, of = 'ω²'): [string, string][] => [
  ['Sturm count', countText(assurance, count)],
  [`Relative error of ${of}`, `at most ${boundText(assurance)}`],
];

export const verificationText = ({ agrees, difference }: Verification): string =>
  `a fresh solve ${agrees ? 'agrees to' : 'DIFFERS by'} ${scientific(difference, 2)}`;

/** That fewer modes exist than were asked for is no news where the screen chose the count, or says how many there are. */
export const isShortOfModes = (warning: Message): boolean => hasCode(warning, 'structure.fewerModes');
