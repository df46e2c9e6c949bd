// What the user says of a record, and the refusal that asks for it.
import * as z from 'zod';
import { InputError } from '../../model/problems';
import type { Json } from '../../model/project';
import { worded, type Message } from '../../presentation/message';
import type { Question, Resampling } from '../../presentation/messages/records';
import { UNIT_NAMES } from './units';

export const LAYOUTS = ['columns', 'rows'] as const;

export type Layout = (typeof LAYOUTS)[number];

export const recordSettingsSchema = z.object({
  unit: z.enum(UNIT_NAMES).optional(),
  /** Seconds. */
  dt: z.number().positive().optional(),
  /** Counted from 1. */
  channel: z.int().min(1).optional(),
  /** Of a table with no time column: each column a component, or one component running along the rows. */
  layout: z.enum(LAYOUTS).optional(),
  /** The even step to resample at, in seconds. */
  resample: z.number().positive().optional(),
  scale: z.number().optional(),
  /** Scales to this peak, in m/s². */
  peak: z.number().positive().optional(),
  /**
   * Of a record in a project from before titles were read. Its channels keep the numbers that its studies use, and the unit and
   * step that the user gave stand, with a warning, against what the file is now seen to state.
   */
  firstEdition: z.boolean().optional(),
});
export type RecordSettings = Readonly<z.infer<typeof recordSettingsSchema>>;

const EDITION = 2;

/** What a project keeps beside a record's bytes. */
export const settingsToStore = (settings: RecordSettings): Json =>
  JSON.parse(JSON.stringify({ ...settings, edition: EDITION })) as Json;

export function storedSettings(stored: Json): RecordSettings {
  const firstEdition = !z.object({ edition: z.number() }).safeParse(stored).success;
  return { ...recordSettingsSchema.safeParse(stored).data, firstEdition };
}

/** The file can be read once the user has said these. */
export class MissingSettings extends InputError {
  constructor(
    readonly missing: readonly Question[],
    readonly resampling?: Resampling,
  ) {
    const asking = (asked: readonly Question[]): Message => ({ code: 'records.unstated', missing: asked, resampling });
    super(
      asking(missing),
      missing.map((question) => ({ path: [question], message: worded(asking([question])) })),
    );
  }
}
