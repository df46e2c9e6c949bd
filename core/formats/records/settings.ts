// What the user says of a record, and the refusal that asks for it.
import { z } from 'zod';
import { InputError } from '../../model/problems';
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

const QUESTIONS = {
  unit: 'its unit',
  dt: 'its time step',
  layout: 'whether each column is a component or one component runs along the rows',
};
export type Question = keyof typeof QUESTIONS;

/** The file can be read once the user has said these. */
export class MissingSettings extends InputError {
  constructor(readonly missing: readonly Question[]) {
    const sentence = (asked: readonly Question[]): string =>
      `The file does not state ${asked.map((question) => QUESTIONS[question]).join(' or ')}.`;
    super(
      sentence(missing),
      missing.map((question) => ({ path: [question], message: sentence([question]) })),
    );
  }
}
