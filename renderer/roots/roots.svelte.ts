import * as z from 'zod';
import { InputError } from '../../core/model/problems';
import { EQUATION_PRESETS, type EquationFault, type EquationPreset } from '../../core/studies/roots/equations';
import { ROOTS_IN_CIRCLE, type RootsSettings } from '../../core/studies/roots/roots';
import { analyse } from '../host';
import { choicesOf, keptView, recallInto } from '../project/choices.svelte';
import { Run } from '../results';

const settingsOf = ({ id, equation, radius }: EquationPreset): Omit<RootsSettings, 'method'> => ({
  equation,
  radius: String(radius),
  center: '0',
  preset: id,
});

export const settings = choicesOf(ROOTS_IN_CIRCLE, settingsOf(EQUATION_PRESETS[0]));
export const shown = keptView('roots', { root: z.int().min(0).default(0) });

/** `isTyping` holds the search back until a field is left or Enter is pressed. `fault` is that of the last refusal. */
export const editing = $state({ isTyping: false, fault: undefined as EquationFault | undefined });

export function usePreset(id: string): void {
  const preset = EQUATION_PRESETS.find((entry) => entry.id === id);
  if (preset) recall({ ...settings, ...settingsOf(preset) });
}

export function recall(saved: RootsSettings): void {
  recallInto(settings, saved);
  editing.isTyping = false;
  shown.root = 0;
}

export const search = new Run(
  () => (settings.equation.trim() ? { ...settings } : undefined),
  (input, options) =>
    analyse('roots', { ...input, paths: true }, options).catch((error: unknown) => {
      editing.fault = error instanceof InputError ? (error.problems[0]?.path as EquationFault | undefined) : undefined;
      throw error;
    }),
);
