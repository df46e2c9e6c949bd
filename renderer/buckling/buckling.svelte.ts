import * as z from 'zod';
import { BUCKLING } from '../../core/studies/buckling';
import { modeNumber } from '../../core/studies/fields';
import { choicesOf, keptView } from '../project/choices.svelte';
import { studyRun } from '../results/study-run.svelte';
import { loadCase } from '../statics/statics.svelte';

/** Shapes are large, and no one looks through more. */
export const MOST_FACTORS = 100;

/** The load case is that of the Statics screen. */
export const choices = choicesOf(BUCKLING);
export const shown = keptView('buckling', { mode: modeNumber.default(1), coloured: z.boolean().default(false) });

export const buckling = studyRun(
  BUCKLING,
  () => (loadCase() === undefined ? undefined : { case: loadCase()!, count: choices.count }),
  { shapeCount: MOST_FACTORS },
);
