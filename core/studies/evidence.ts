// How far a result can be trusted, in the words of every status line, terminal and report.
import { hasCode, type Message } from '../presentation/message';
import { bound, counted, percentage, roundedUp } from '../presentation/numbers';
import { capitalised } from '../presentation/phrases';
import { PEAK_TOLERANCE, type PeakError } from '../results/response';
import type { Assurance, Verification } from '../results/results';

export interface Evidence {
  /** The check that vouches for the result, or fails to. */
  readonly verdict?: { readonly good: boolean; readonly text: string };
  /** Its accuracy, and then how it was solved. Each is a phrase. */
  readonly remarks: readonly string[];
}

/** With no count, of however many modes were solved. */
export function countText({ accountedFor }: Pick<Assurance, 'accountedFor'>, count?: number): string {
  if (count === 0) return 'no modes';
  const modes = count === undefined ? 'modes' : counted(count, 'mode');
  if (!accountedFor) return `${modes}, NOT confirmed by a count`;
  return `${count === 1 ? 'the' : 'all'} ${modes} accounted for`;
}

/** In place of a count and a bound. */
export const PROVISIONAL_TEXT = 'not yet proven: periods may be longer';

/** No solver can vouch for more than double precision. */
export const accuracyText = ({ errorBound }: Pick<Assurance, 'errorBound'>): string =>
  `relative error at most ${bound(Math.max(errorBound, Number.EPSILON))}`;

/** Where `errorBound` is not proven. */
export const estimateText = (result: Pick<Assurance, 'errorBound'>): string => `${accuracyText(result)} (estimated)`;

/** Of eigenvalues that an inertia count has checked. */
export const countedEvidence = (result: Assurance, count: number | undefined, ...remarks: string[]): Evidence => ({
  verdict: { good: result.accountedFor && count !== 0, text: countText(result, count) },
  remarks: [accuracyText(result), ...remarks],
});

export function peakEvidence({ estimatedError }: { estimatedError: PeakError }, ...remarks: string[]): Evidence {
  const error = Math.max(estimatedError.displacement, estimatedError.acceleration, 1e-4);
  const text = `relative error of peaks at most ${percentage(roundedUp(error))} (estimated)`;
  return { verdict: { good: error <= PEAK_TOLERANCE, text }, remarks };
}

/** "All 3 modes accounted for; relative error at most 5.1×10⁻¹⁰." Empty where there is nothing to say. */
export function evidenceSentence({ verdict, remarks }: Evidence): string {
  const phrases = verdict ? [verdict.text, ...remarks] : remarks;
  return phrases.length ? `${capitalised(phrases.join('; '))}.` : '';
}

export const verificationText = ({ agrees, difference }: Verification): string =>
  `a fresh solve ${agrees ? 'agrees to' : 'DIFFERS by'} ${bound(difference)}`;

/** That fewer modes exist than were asked for is no news where the screen chose the count, or says how many there are. */
export const isShortOfModes = (warning: Message): boolean => hasCode(warning, 'structure.fewerModes');
