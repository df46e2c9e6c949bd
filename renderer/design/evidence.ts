import type { Assurance } from '../../core/model/results';
import { scientific } from '../results/format';

export type Facts = [string, string][];

export const errorBoundText = ({ errorBound }: Assurance): string => scientific(Math.max(errorBound, Number.EPSILON));

export const evidenceFacts = (result: Assurance): Facts => [
  ['Inertia count', result.accountedFor ? 'every mode accounted for' : 'NOT confirmed'],
  ['Relative error of the eigenvalues', `at most ${errorBoundText(result)}`],
];
