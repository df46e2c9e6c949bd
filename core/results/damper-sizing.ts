// What is asked of a damper sizing, and what comes back.
import type { Message } from '../presentation/message';
import type { Watch } from './response';
import type { Assurance } from './results';

export interface DamperSettings {
  /** Links, which all get the same c. */
  readonly vary: readonly string[];
  readonly count: number;
  /** The most damping in one mode; in the least damped of the listed modes; or the lowest resonant peak. */
  readonly objective: 'mode' | 'least' | 'peak';
  /** Among the modes that oscillate without these dashpots, from 1. */
  readonly mode: number;
  /** Where the harmonic force acts, and the displacement is taken. */
  readonly watch?: Watch;
  /** The range of c; automatic where left out. */
  readonly from?: number;
  readonly to?: number;
  readonly steps: number;
}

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
