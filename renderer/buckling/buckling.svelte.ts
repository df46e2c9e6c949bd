import { BUCKLING } from '../../core/studies/buckling';
import { studyRun } from '../results/study-run.svelte';
import { loadCase } from '../statics/statics.svelte';

/** Shapes are large, and no one looks through more. */
export const MOST_FACTORS = 100;

/** The load case is that of the Statics screen. */
export const choices = $state({ count: 6, mode: 1, coloured: false });

export const buckling = studyRun(
  BUCKLING,
  () => (loadCase() === undefined ? undefined : { case: loadCase()!, count: choices.count }),
  { shapeCount: MOST_FACTORS },
);
