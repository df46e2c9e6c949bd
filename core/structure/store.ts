export type StoredArrays = Readonly<Record<string, Float64Array>>;

/** Keeps derived data between runs. It may forget anything at any time. */
export interface DerivedStore {
  /** A digest of everything that determines the data. */
  key(parts: readonly (string | ArrayBufferView)[]): string;
  load(key: string): StoredArrays | undefined;
  save(key: string, arrays: StoredArrays): void;
}

/** Part of every key. Raise it when what is stored, or how it is computed, changes. */
export const SOLVER_VERSION = 'solver 3';
