import { InputError } from '../../core/model/problems';
import { EQUATION_PRESETS, type EquationFault } from '../../core/studies/roots/equations';
import type { RootsSettings } from '../../core/studies/roots/roots';
import { analyse } from '../host';
import { Run } from '../results';

export const settings: RootsSettings = $state({ equation: '', radius: '', center: '0', method: 'auto', preset: '' });

/** `isTyping` holds the search back until a field is left or Enter is pressed. `fault` is that of the last refusal. */
export const editing = $state({ isTyping: false, root: 0, fault: undefined as EquationFault | undefined });

export function usePreset(id: string): void {
  const preset = EQUATION_PRESETS.find((entry) => entry.id === id);
  if (preset) recall({ ...settings, equation: preset.equation, radius: `${preset.radius}`, center: '0', preset: id });
}

export function recall(saved: RootsSettings): void {
  Object.assign(settings, saved);
  Object.assign(editing, { isTyping: false, root: 0 });
}

usePreset(EQUATION_PRESETS[0].id);

export const search = new Run(
  () => (settings.equation.trim() ? { ...settings } : undefined),
  (input, options) =>
    analyse('roots', { ...input, paths: true }, options).catch((error: unknown) => {
      editing.fault = error instanceof InputError ? (error.problems[0]?.path as EquationFault | undefined) : undefined;
      throw error;
    }),
);
