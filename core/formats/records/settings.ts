// What the user says of a record, and the refusal that asks for it.
import { z } from 'zod';
import { InputError } from '../../model/problems';
import { worded } from '../../presentation/message';
import type { Question } from '../../presentation/messages/records';
import { UNIT_NAMES } from './units';

export const LAYOUTS = ['columns', 'rows'] as const;

export const recordSettingsSchema = z.object({
  unit: z.enum(UNIT_NAMES).optional(),
  /** Seconds. */
  dt: z.number().positive().optional(),
  /** Counted from 1. */
  channel: z.int().min(1).optional(),
  /** Of a table with no time column: each column a component, or one component running along the rows. */
  layout: z.enum(LAYOUTS).optional(),
  scale: z.number().optional(),
  /** Scales to this peak, in m/s². */
  peak: z.number().positive().optional(),
});
export type RecordSettings = Readonly<z.infer<typeof recordSettingsSchema>>;

/** The file can be read once the user has said these. */
export class MissingSettings extends InputError {
  constructor(readonly missing: readonly Question[]) {
    super(
      { code: 'records.unstated', missing },
      missing.map((question) => ({
        path: [question],
        message: worded({ code: 'records.unstated', missing: [question] }),
      })),
    );
  }
}
