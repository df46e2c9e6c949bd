import type { ImportOptions } from '../../core/formats/import-options';

/** An import that has just been made, and can be made again in its place with another unit or tolerance. */
export interface ImportReview {
  readonly title: string;
  readonly notes: readonly string[];
  /** Gives the new notes. If it throws, the model is as it was. */
  again(options: ImportOptions): Promise<readonly string[]>;
}

export const importing = $state<{ review?: ImportReview }>({});
