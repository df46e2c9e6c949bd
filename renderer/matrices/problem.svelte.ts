import type { SavedOf } from '../../core/studies/descriptor';
import { EIGEN, POLYEIG, slotLabel, type MatrixEigenResult } from '../../core/studies/matrices/eigen';
import { isModelCopy, outdatedWarnings } from '../../core/studies/matrices/model-copies';
import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { Run } from '../results';
import { studyRun, type StudyInput } from '../results/study-run.svelte';
import { matrices } from './library';

/** Up to this many bytes of matrices, a problem solves by itself. */
const SMALL_BYTES = 300_000;

type Problem = typeof EIGEN | typeof POLYEIG;

export class MatrixProblem {
  readonly descriptor: Problem;
  choices: SavedOf<Problem>;
  /** The eigenvalue whose vector is shown, from 0. */
  selected = $state(0);
  table = $state<'values' | 'vector'>('values');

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
    this.choices = $state(descriptor.study.settings.parse({}));
    this.run = studyRun(descriptor, () => $state.snapshot(this.choices), { vectors: true });
  }

  show(selected: number, table = this.table): void {
    this.selected = selected;
    this.table = table;
  }

  label(slot: number): string {
    return slotLabel(this.descriptor.name, slot);
  }
}

export const pencil = new MatrixProblem(EIGEN);
export const polynomial = new MatrixProblem(POLYEIG);
