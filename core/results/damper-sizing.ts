// What is asked of a damper sizing, which is also what a project saves of it, and what comes back.
import * as z from 'zod';
import { DOFS } from '../model/dofs';
import type { Message } from '../presentation/message';
import type { Assurance } from './results';

/** The most damping in one mode; in the least damped of the listed modes; or the lowest resonant peak. */
export const DAMPER_OBJECTIVES = ['mode', 'least', 'peak'] as const;
export const DAMPER_LIMITS = { modes: 100, steps: 1000, c: 1e30 } as const;

const coefficient = z
  .number()
  .min(1 / DAMPER_LIMITS.c)
  .max(DAMPER_LIMITS.c)
  .optional();

export const damperSettingsSchema = z.object({
  /** Links, which all get the same c. */
  vary: z.array(z.string()).min(1),
  count: z.int().min(1).max(DAMPER_LIMITS.modes).default(4),
  objective: z.enum(DAMPER_OBJECTIVES).default('mode'),
  /** Among the modes that oscillate without these dashpots, from 1. */
  mode: z.int().min(1).max(DAMPER_LIMITS.modes).default(1),
  /** Where the harmonic force acts, and the displacement is taken. */
  watch: z.object({ node: z.string(), dof: z.enum(DOFS) }).optional(),
  /** The range of c; automatic where left out. */
  from: coefficient,
  to: coefficient,
  steps: z.int().min(3).max(DAMPER_LIMITS.steps).default(61),
});
export type DamperSettings = z.output<typeof damperSettingsSchema>;

/** A root μ = re + i·im of (μ²M + μC + K)·x = 0. */
export interface DampedMode {
  readonly re: number;
  readonly im: number;
  /** |μ|/2π */
  readonly frequency: number;
  /** −re/|μ| */
  readonly dampingRatio: number;
}

export interface DamperStep {
  readonly c: number;
  /** Each is followed from c = 0. One that has become overdamped has im = 0 and the ratio 1. */
  readonly modes: DampedMode[];
  /** The greatest amplitude of the watched DOF over its static displacement. Infinite with no damping. */
  readonly peak?: number;
}

export interface DamperSizing extends Assurance {
  readonly steps: DamperStep[];
  readonly best: DamperStep;
  readonly without: DamperStep;
  /** Of the watched DOF, at the best c and at a third and three times that. */
  readonly responses?: { readonly c: number; readonly frequency: number[]; readonly amplification: number[] }[];
  /** c in the model; null where the links differ. */
  readonly current: number | null;
  readonly unit: string;
  readonly dofs: number;
  readonly basisSize: number;
  readonly seconds: number;
  readonly warnings: Message[];
}

export function objectiveName({
  objective,
  mode,
  watch,
}: Pick<DamperSettings, 'objective' | 'mode' | 'watch'>): string {
  if (objective === 'peak') return `the lowest resonant peak of ${watch?.node}:${watch?.dof}`;
  return `the most damping in ${objective === 'mode' ? `mode ${mode}` : 'the least damped mode'}`;
}
