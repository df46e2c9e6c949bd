import { doc } from '../document/document.svelte';
import { analyse, notify } from '../host';
import { Run } from '../results';
import type { StaticsTables } from './statics-tables';

export const choices = $state({ case: '', table: 'displacements' as keyof StaticsTables, colours: 'none' });
doc.onCarry(({ id }) => (choices.case = id('loadCases', choices.case)));

/** The chosen load case while the model has it, or else its first. */
export const loadCase = (): string | undefined =>
  (doc.model.loadCases.find(({ id }) => id === choices.case) ?? doc.model.loadCases[0])?.id;

export function recallCase(id: string): void {
  choices.case = id;
  if (loadCase() !== id) notify(`The model no longer has load case “${id}”, so “${loadCase()}” is shown.`, 'warning');
}

export const statics = new Run(
  () => (loadCase() === undefined ? undefined : { model: doc.model, case: loadCase()! }),
  (input, options) => analyse('statics', input, options),
);
