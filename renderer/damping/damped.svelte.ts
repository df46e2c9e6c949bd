import * as z from 'zod';
import { DAMPED } from '../../core/studies/damping/damped';
import { oneOf } from '../../core/studies/fields';
import { choicesOf, keptView } from '../project/choices.svelte';
import { studyRun } from '../results/study-run.svelte';

/** Shapes of a large frame are the bulk of the result. */
const MOST_SHAPES = 60;

export const choices = choicesOf(DAMPED);

export const shown = keptView('damped', {
  /** From 0. */
  mode: z.int().min(0).default(0),
  table: oneOf('modes', 'overdamped'),
  plot: oneOf('roots', 'phases'),
});

export const damped = studyRun(DAMPED, () => ({ count: choices.count }), { shapeCount: MOST_SHAPES });
