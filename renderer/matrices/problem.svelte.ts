import * as z from 'zod';
import type { SavedOf } from '../../core/studies/descriptor';
import { oneOf } from '../../core/studies/fields';
import { EIGEN, POLYEIG, slotLabel, type MatrixEigenResult } from '../../core/studies/matrices/eigen';
import { isModelCopy, outdatedWarnings } from '../../core/studies/matrices/model-copies';
import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { choicesOf, keptView, type Choices } from '../project/choices.svelte';
import { Run } from '../results';
import { studyRun, type StudyInput } from '../results/study-run.svelte';
import { matrices } from './library';

/** Up to this many bytes of matrices, a problem solves by itself. */
const SMALL_BYTES = 300_000;

type Problem = typeof EIGEN | typeof POLYEIG;

export class MatrixProblem {
  readonly descriptor: Problem;
  readonly choices: Choices<Problem['study']['settings']>;
  /** `selected` is the eigenvalue whose vector is shown, from 0. */
  readonly shown: { selected: number; table: 'values' | 'vector' };

  readonly records = $derived.by(() =>
    this.choices.matrices.map((name) => matrices().find((record) => record.name === name)),
  );
  readonly isSmall = $derived(
    this.records.reduce((bytes, record) => bytes + (record?.bytes.length ?? 0), 0) < SMALL_BYTES,
  );

  readonly run: Run<StudyInput<Problem>, MatrixEigenResult>;

  /** Warnings of the chosen matrices that were copied from the model and are no longer its own. */
  readonly outdated = new Run(
    () => (this.records.some(isModelCopy) ? { model: doc.model, copies: this.records.filter(isModelCopy) } : undefined),
    async ({ model, copies }, options) => {
      const now = await analyse('exportMatrices', { model }, options).catch(() => undefined);
      return outdatedWarnings(copies, now?.files);
    },
  );

  constructor(descriptor: Problem) {
    this.descriptor = descriptor;
    this.choices = choicesOf(descriptor);
    this.shown = keptView(descriptor.name, { selected: z.int().min(0).default(0), table: oneOf('values', 'vector') });
    this.run = studyRun(descriptor, () => this.settings, { vectors: true });
  }

  get settings(): SavedOf<Problem> {
    return { ...this.choices } as SavedOf<Problem>;
  }

  show(selected: number, table = this.shown.table): void {
    Object.assign(this.shown, { selected, table });
  }

  label(slot: number): string {
    return slotLabel(this.descriptor.name, slot);
  }
}

export const pencil = new MatrixProblem(EIGEN);
export const polynomial = new MatrixProblem(POLYEIG);
