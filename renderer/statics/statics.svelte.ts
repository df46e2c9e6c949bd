import { worded } from '../../core/presentation/message';
import { STATICS, type StaticsTables } from '../../core/studies/statics';
import { doc } from '../document/document.svelte';
import { notify } from '../host';
import { studyRun } from '../results/study-run.svelte';

export const choices = $state({ case: '', table: 'displacements' as keyof StaticsTables, colours: 'none' });
doc.onCarry(({ id }) => (choices.case = id('loadCases', choices.case)));

/** The chosen load case while the model has it, or else its first. */
export const loadCase = (): string | undefined =>
  (doc.model.loadCases.find(({ id }) => id === choices.case) ?? doc.model.loadCases[0])?.id;

export function recallCase(id: string): void {
  choices.case = id;
  if (loadCase() !== id) notify(worded({ code: 'studies.lostLoadCase', id, shown: loadCase() ?? '' }), 'warning');
}

export const statics = studyRun(STATICS, () => (loadCase() === undefined ? undefined : { case: loadCase()! }));
