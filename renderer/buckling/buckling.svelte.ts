import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { Run } from '../results';

/** Shapes are large, and no one looks through more. */
export const MOST_FACTORS = 100;

export const choices = $state({ case: '', count: 6, mode: 1, coloured: false });

/** The chosen load case while the model has it, or else its first. */
export const loadCase = (): string | undefined =>
  (doc.model.loadCases.find(({ id }) => id === choices.case) ?? doc.model.loadCases[0])?.id;

export const buckling = new Run(
  () => (loadCase() === undefined ? undefined : { model: doc.model, case: loadCase()!, count: choices.count }),
  (input, options) => analyse('buckling', { ...input, shapeCount: MOST_FACTORS }, options),
);
