// A study as it is saved in a project, under the kind "sweep".
import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import { parameterSchema } from '../../core/parameters/parameters';
import { SWEEP_METHODS } from '../../core/results/results';

const alpha = z.number().min(-1).max(LIMITS.alpha);
const count = z.int().min(1).max(LIMITS.modes);
const design = { parameters: z.array(parameterSchema).max(LIMITS.parameters), setting: z.array(alpha) };

export const slidersSchema = z.object({ ...design, ranges: z.array(z.tuple([alpha, alpha])).default([]) });
const variantSchema = z.object({ ...design, name: z.string() });

export const studySchema = slidersSchema.extend({
  count,
  method: z.enum(SWEEP_METHODS).default('auto'),
  mode: count.default(1),
  follow: z.boolean().default(false),
  variants: z.array(variantSchema).default([]),
});

export type SliderSettings = z.output<typeof slidersSchema>;
export type Variant = z.output<typeof variantSchema>;
export type StudySettings = z.output<typeof studySchema>;
