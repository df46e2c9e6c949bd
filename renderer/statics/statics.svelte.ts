import * as z from 'zod';
import { worded } from '../../core/presentation/message';
import { oneOf } from '../../core/studies/fields';
import { STATICS } from '../../core/studies/statics';
import { doc } from '../document/document.svelte';
import { notify } from '../host';
import { choicesOf, keptView } from '../project/choices.svelte';
import { studyRun } from '../results/study-run.svelte';

const choices = choicesOf(STATICS);

export const shown = keptView('statics', {
  table: oneOf('displacements', 'reactions', 'memberForces'),
  colours: z.string().default('none'),
});

/** The chosen load case while the model has it, or else its first. */
export const loadCase = (): string | undefined =>
  (doc.model.loadCases.find(({ id }) => id === choices.case) ?? doc.model.loadCases[0])?.id;

export function chooseCase(id: string): void {
  choices.case = id;
  if (loadCase() !== id) notify(worded({ code: 'studies.lostLoadCase', id, shown: loadCase() ?? '' }), 'warning');
}

export const statics = studyRun(STATICS, () => (loadCase() === undefined ? undefined : { case: loadCase()! }));
