import * as z from 'zod';
import type { RootsResult as Roots } from '../../core/roots/roots';
import { ROOT_METHODS } from '../../core/studies/roots/equations';

/** A number, or a constant as it is typed: "4*pi", "2+3i". */
const constant = z.union([z.number(), z.string()]);

export const ROOTS_INPUTS = {
  roots: z.object({
    equation: z.string(),
    radius: constant,
    center: constant.default(0),
    method: z.enum(ROOT_METHODS).default('auto'),
    /** Also return where each estimate went. */
    paths: z.boolean().default(false),
  }),
} as const;

export type RootsResult = Roots & { readonly seconds: number };

export interface RootsResults {
  roots: RootsResult;
}
