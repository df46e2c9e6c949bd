import type { Model } from './schema';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** What to compute, never the results. Names are unique within a project. */
export interface SavedStudy {
  readonly name: string;
  /** Says which screen reads `settings`: "sweep". A kind this release does not know is kept as it is. */
  readonly kind: string;
  readonly settings: Json;
}

/** A file taken into the project byte for byte, with how to read it. Names are unique within a project. */
export interface ImportedRecord {
  readonly name: string;
  /** "ground-motion", "spectrum", "matrix". */
  readonly kind: string;
  readonly fileName: string;
  readonly bytes: Uint8Array;
  /** What the file does not say itself, such as its unit or time step. */
  readonly settings: Json;
}

/** What is set on the screens now: by group, the fields that the user has changed. A group this release does not know is kept. */
export type Screens = Readonly<Record<string, Readonly<Record<string, Json | undefined>>>>;

/** Everything a project file holds. The model fits the schema, but may have problems still to mend. */
export interface Project {
  readonly model: Model;
  readonly studies: readonly SavedStudy[];
  readonly records: readonly ImportedRecord[];
  readonly screens?: Screens;
}
