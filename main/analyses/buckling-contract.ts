import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import type { BucklingResult } from '../../core/structure/buckling/buckling';

export type { BucklingResult };

export const BUCKLING_INPUTS = {
  buckling: z.object({
    model: z.unknown(),
    case: z.string(),
    count: z.int().min(1).max(LIMITS.modes),
    /** How many of the modes come back with a shape to draw. */
    shapeCount: z.int().min(0).default(0),
    checkDivisions: z.boolean().default(true),
  }),
} as const;

export interface BucklingResults {
  buckling: BucklingResult;
}
