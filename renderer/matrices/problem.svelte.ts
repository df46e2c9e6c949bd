import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import {
  EIGEN_METHODS,
  POLYNOMIAL_METHODS,
  solverSettingsSchema,
  SPECTRUM_ENDS,
} from '../../core/model/matrix-settings';
import type { AnalysisInput } from '../../main/analyses/contract';
import { analyse } from '../host';
import { offerSection, Run } from '../results';
import { matrices } from './library';
import { eigenvalueTable, matrixFacts, spectrumPlot } from './matrix-views';

export const problemSchema = z.object({
  /** Names of the project's matrices. An empty one is none. */
  matrices: z
    .array(z.string())
    .min(2)
    .max(LIMITS.polynomialDegree + 1),
  count: z.int().min(1).max(LIMITS.denseOrder),
  which: z.enum(SPECTRUM_ENDS),
  method: z.enum([...EIGEN_METHODS, ...POLYNOMIAL_METHODS]),
  settings: solverSettingsSchema,
});

/** Up to this many bytes of matrices, a problem solves by itself. */
const SMALL_BYTES = 300_000;

export class MatrixProblem {
  readonly kind: 'eigen' | 'polyeig';
  choices = $state<z.output<typeof problemSchema>>({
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

  constructor(kind: MatrixProblem['kind'], title: string, slots: number) {
    this.kind = kind;
    this.choices.matrices = new Array(slots).fill('');
    offerSection(kind, () => {
      const result = this.run.current;
      if (!result) return undefined;
      const given = this.records.flatMap((record, k): [string, string][] =>
        record ? [[this.label(k), record.name]] : [],
      );
      const facts = [...given, ...matrixFacts(result)];
      return {
        title,
        blocks: [
          { facts },
          { table: eigenvalueTable(result) },
          { plot: spectrumPlot(result) },
          { warnings: result.warnings },
        ],
      };
    });
  }

  show(selected: number, table = this.table): void {
    [this.selected, this.table] = [selected, table];
  }

  label(slot: number): string {
    return this.kind === 'eigen' ? 'AB'[slot] : `A${String(slot).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit])}`;
  }
}

export const pencil = new MatrixProblem('eigen', 'Matrix eigenvalues', 2);
export const polynomial = new MatrixProblem('polyeig', 'Polynomial eigenvalues', 3);
