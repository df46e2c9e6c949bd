import { InputError } from '../model/problems';
import type { Baseline } from '../reanalysis/baseline';
import { periodOf } from '../results/frequency';

/** The period of the mode, from 1, that a study is about. One that has none is refused. */
export function chosenPeriod({ modes: { eigenvalues } }: Baseline, mode: number): number {
  const { length } = eigenvalues;
  if (mode > length) throw new InputError({ code: 'design.noSuchMode', mode, existing: length });
  const period = periodOf(eigenvalues[mode - 1]);
  if (period !== null) return period;
  const flexible = eigenvalues.findIndex((value) => value > 0) + 1;
  throw new InputError({ code: 'design.rigidBodyMode', mode, flexible });
}
