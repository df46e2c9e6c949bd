// An equation as it is saved in a project, under the kind "roots". The circle is kept as it was typed.
import * as z from 'zod';
import { EQUATION_PRESETS, ROOT_METHODS, type EquationPreset } from '../../core/studies/roots/equations';

export const rootsSchema = z.object({
  equation: z.string(),
  radius: z.string(),
  center: z.string(),
  method: z.enum(ROOT_METHODS).default('auto'),
  /** The preset last chosen, since two can share an equation. */
  preset: z.string().default(''),
});

export type RootsSettings = z.output<typeof rootsSchema>;

/** While the equation is still the preset's. */
export const presetOf = ({ preset, equation }: RootsSettings): EquationPreset | undefined =>
  EQUATION_PRESETS.find((entry) => entry.id === preset && entry.equation === equation);

export const METHOD_NAMES = { auto: 'Automatic', paper: 'As published' } as const;
