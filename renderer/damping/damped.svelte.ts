import { DAMPED } from '../../core/studies/damping/damped';
import { studyRun } from '../results/study-run.svelte';

/** Shapes of a large frame are the bulk of the result. */
const MOST_SHAPES = 60;

export const choices = $state({
  count: 10,
  /** From 0. */
  mode: 0,
  table: 'modes' as 'modes' | 'overdamped',
  plot: 'roots' as 'roots' | 'phases',
});

export const damped = studyRun(DAMPED, () => ({ count: choices.count }), { shapeCount: MOST_SHAPES });
