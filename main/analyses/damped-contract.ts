import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import type { Message } from '../../core/presentation/message';
import { damperSettingsSchema, type DampedMode, type DamperSizing } from '../../core/results/damper-sizing';
import type { Assurance, Mesh, Shape } from '../../core/results/results';

export const DAMPED_INPUTS = {
  damped: z.object({
    model: z.unknown(),
    count: z.int().min(1).max(LIMITS.dampedModes),
    /** How many of the modes come back with a shape to draw. */
    shapeCount: z.int().min(0).default(0),
  }),
  damper: damperSettingsSchema.extend({ model: z.unknown() }),
} as const;

export interface DampedResult extends Assurance {
  /** `complexity` is 0 where all the mass moves in step, and 1 for a travelling wave. */
  readonly modes: (DampedMode & {
    readonly period: number;
    readonly dampedFrequency: number;
    readonly complexity: number;
  })[];
  readonly overdamped: number[];
  /** The frequencies of the frame without any damping, as far as they were solved. */
  readonly undampedFrequencies: number[];
  readonly method: 'closed-form' | 'state-space';
  readonly dofs: number;
  readonly basisSize: number;
  readonly mesh?: Mesh;
  /** The motion is Re[(re + i·im)·e^(μt)], with the phase that makes the real part largest. */
  readonly shapes?: { readonly re: Shape; readonly im: Shape }[];
  readonly seconds: number;
  readonly warnings: Message[];
}

export interface DampedResults {
  damped: DampedResult;
  damper: DamperSizing;
}
