import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { Run } from '../results';

/** Shapes of a large frame are the bulk of the result. */
const MOST_SHAPES = 60;

export const choices = $state({
  count: 10,
  /** From 0. */
  mode: 0,
  table: 'modes' as 'modes' | 'overdamped',
  plot: 'roots' as 'roots' | 'phases',
});

export const damped = new Run(
  () => ({ model: doc.model, count: choices.count, shapeCount: MOST_SHAPES }),
  (input, options) => analyse('damped', input, options),
);
