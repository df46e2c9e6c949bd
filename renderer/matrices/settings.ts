// A matrix problem as it is saved in a project, under the kind "eigen" or "polyeig".
import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import {
  EIGEN_METHODS,
  POLYNOMIAL_METHODS,
  solverSettingsSchema,
  SPECTRUM_ENDS,
} from '../../core/results/matrix-settings';

export const problemSchema = z.object({
  /** Names of the project's matrices. An empty one is none. */
  matrices: z
    .array(z.string())
    .min(2)
    .max(LIMITS.polynomialDegree + 1),
  count: z.int().min(1).max(LIMITS.denseOrder),
  which: z.enum(SPECTRUM_ENDS),
  method: z.enum([...EIGEN_METHODS, ...POLYNOMIAL_METHODS]),
  settings: solverSettingsSchema,
});

export type ProblemKind = 'eigen' | 'polyeig';
export type ProblemSettings = z.output<typeof problemSchema>;

export const slotLabel = (kind: ProblemKind, slot: number): string =>
  kind === 'eigen' ? 'AB'[slot] : `A${String(slot).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit])}`;
