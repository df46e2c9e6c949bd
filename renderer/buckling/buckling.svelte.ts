import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { Run } from '../results';
import { loadCase } from '../statics/statics.svelte';

/** Shapes are large, and no one looks through more. */
export const MOST_FACTORS = 100;

/** The load case is that of the Statics screen. */
export const choices = $state({ count: 6, mode: 1, coloured: false });

export const buckling = new Run(
  () => (loadCase() === undefined ? undefined : { model: doc.model, case: loadCase()!, count: choices.count }),
  (input, options) => analyse('buckling', { ...input, shapeCount: MOST_FACTORS }, options),
);
