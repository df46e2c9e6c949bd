import type { AnalysisInput } from '../../main/analyses/contract';
import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { Run } from '../results';
import { matrices } from './library';
import { isModelCopy, outdatedWarnings } from './model-copies';
import { slotLabel, type ProblemKind, type ProblemSettings } from './settings';

/** Up to this many bytes of matrices, a problem solves by itself. */
const SMALL_BYTES = 300_000;

export class MatrixProblem {
  readonly kind: ProblemKind;
  choices = $state<ProblemSettings>({
    matrices: [],
    count: 6,
    which: 'smallest',
    method: 'auto',
    settings: {},
  });
  /** The eigenvalue whose vector is shown, from 0. */
  selected = $state(0);
  table = $state<'values' | 'vector'>('values');

  readonly records = $derived(this.choices.matrices.map((name) => matrices().find((record) => record.name === name)));
  readonly isSmall = $derived(
    this.records.reduce((bytes, record) => bytes + (record?.bytes.length ?? 0), 0) < SMALL_BYTES,
  );

  readonly run = new Run(
    () => {
      const given = this.kind === 'eigen' && !this.records[1] ? this.records.slice(0, 1) : this.records;
      const sources = given.flatMap((record) => (record ? [{ name: record.name, content: record.bytes }] : []));
      return sources.length === given.length
        ? { ...$state.snapshot(this.choices), matrices: sources, vectors: true }
        : undefined;
    },
    (input, options) => analyse(this.kind, input as AnalysisInput<typeof this.kind>, options),
  );

  /** Warnings of the chosen matrices that were copied from the model and are no longer its own. */
  readonly outdated = new Run(
    () => (this.records.some(isModelCopy) ? { model: doc.model, copies: this.records.filter(isModelCopy) } : undefined),
    async ({ model, copies }, options) => {
      const now = await analyse('exportMatrices', { model }, options).catch(() => undefined);
      return outdatedWarnings(copies, now?.files);
    },
  );

  constructor(kind: ProblemKind, slots: number) {
    this.kind = kind;
    this.choices.matrices = new Array(slots).fill('');
  }

  show(selected: number, table = this.table): void {
    this.selected = selected;
    this.table = table;
  }

  label(slot: number): string {
    return slotLabel(this.kind, slot);
  }
}

export const pencil = new MatrixProblem('eigen', 2);
export const polynomial = new MatrixProblem('polyeig', 3);
