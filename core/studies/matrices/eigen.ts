// Eigenvalues of A x = λ B x, and of a matrix polynomial.
import * as z from 'zod';
import type { Tally } from '../../eigen/convergence';
import type { ComplexVector } from '../../eigen/eigenpair';
import type { Method } from '../../eigen/matrices/solve';
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import type { Message } from '../../presentation/message';
import { bound, counted, duration, fixed, significant, subscript } from '../../presentation/numbers';
import { capitalised } from '../../presentation/phrases';
import { fixedColumn, type Column, type Fact, type Table } from '../../presentation/table';
import { resultType, studyAnalysis, type Sources } from '../descriptor';
import type { Evidence } from '../evidence';
import { matrixSourceSchema, type MatrixSource } from './matrix-files';
import { EIGEN_METHODS, POLYNOMIAL_METHODS, solverSettingsSchema, SPECTRUM_ENDS } from './solver-settings';

export interface MatrixEigenvalue {
  readonly re: number;
  readonly im: number;
  /** The backward error ‖P(λ)·x‖ / Σ |λ|ᵏ·‖Aₖ‖. */
  readonly residual: number;
  /** An estimate of the absolute error. */
  readonly error: number;
}

export interface MatrixEigenResult {
  readonly eigenvalues: MatrixEigenvalue[];
  /** Of length 1, with the largest entry real and positive. */
  readonly vectors?: ComplexVector[];
  readonly method: Method;
  readonly size: number;
  readonly symmetric: boolean;
  /** Every eigenvalue was computed, or a Sturm count confirms that none is missing. */
  readonly accountedFor: boolean;
  /** How many eigenvalues are infinite; null where the method does not tell. */
  readonly infinite: number | null;
  readonly shifts: number[];
  readonly iterations: Record<keyof Tally, number>;
  readonly seconds: number;
  readonly warnings: Message[];
}

const precise = (label: string): Column => ({ label, format: (value) => (value ? significant(value, 10) : '0') });
const rough = (label: string): Column => ({ label, format: (value) => bound(value, 1) });

export const eigenvalueTable = ({ eigenvalues }: MatrixEigenResult): Table => ({
  title: 'Eigenvalues',
  columns: [
    { label: 'No.' },
    precise('Real'),
    precise('Imaginary'),
    { label: 'Modulus', format: significant },
    rough('Error'),
    rough('Residual'),
  ],
  rows: eigenvalues.map(({ re, im, error, residual }, j) => [j + 1, re, im, Math.hypot(re, im), error, residual]),
});

export function vectorTable({ vectors }: MatrixEigenResult, index: number): Table {
  const { re = [], im = [] } = vectors?.[index] ?? {};
  const part = (label: string): Column => ({ label, format: (value) => fixed(value, 10) });
  return {
    title: `Eigenvector ${index + 1}`,
    columns: [{ label: 'Row' }, part('Real'), part('Imaginary')],
    rows: Array.from(re, (value, i) => [i + 1, value, im[i]]),
  };
}

function everyVector({ vectors = [], size }: MatrixEigenResult): Table {
  const parts = vectors.flatMap(({ re, im }, at) => {
    const name = `x${at + 1}`;
    if (!im.some(Boolean)) return [{ label: name, values: re }];
    return [
      { label: `${name} re`, values: re },
      { label: `${name} im`, values: im },
    ];
  });
  return {
    title: 'Eigenvectors',
    columns: [{ label: 'Row' }, ...parts.map(({ label }) => fixedColumn(label, 10))],
    rows: Array.from({ length: size }, (_, i) => [i + 1, ...parts.map(({ values }) => values[i])]),
  };
}

const kindOf = ({ size, symmetric }: MatrixEigenResult): string =>
  `order ${size}, ${symmetric ? 'symmetric' : 'nonsymmetric'}`;

function solutionTables(result: MatrixEigenResult): Table[] {
  const values = { ...eigenvalueTable(result), title: `Eigenvalues: ${kindOf(result)}` };
  return result.vectors ? [values, everyVector(result)] : [values];
}

/** The work that a solver did, in words: "4 sweeps, 612 rotations". */
function workDone(iterations: Readonly<Record<string, number>>): string {
  const nouns: Record<string, string> = {
    sweeps: 'sweep',
    rotations: 'rotation',
    singleShifts: 'single-shift step',
    doubleShifts: 'double-shift step',
    products: 'product',
    restarts: 'restart',
    balanceLoops: 'balancing loop',
  };
  const done = Object.entries(iterations).filter(([, count]) => count > 0);
  return done.map(([name, count]) => counted(count, nouns[name])).join(', ') || 'no iteration needed';
}

const solutionEvidence = ({ method, iterations, accountedFor, seconds }: MatrixEigenResult): Evidence => ({
  verdict: accountedFor ? { good: true, text: 'none is missing' } : undefined,
  remarks: [`${capitalised(method)}: ${workDone(iterations)}, in ${duration(seconds)}`],
});

export type ProblemKind = 'eigen' | 'polyeig';

export const slotLabel = (kind: ProblemKind, slot: number): string =>
  kind === 'eigen' ? 'AB'[slot] : `A${subscript(slot)}`;

const slotFacts = (kind: ProblemKind, matrices: readonly MatrixSource[]): Fact[] =>
  matrices.map(({ name }, slot) => [slotLabel(kind, slot), name]);

/** The project's matrices of these names. B may be left out. */
function namedMatrices(kind: ProblemKind, names: readonly string[], { records }: Sources): MatrixSource[] {
  return names
    .filter((name, slot) => name || kind !== 'eigen' || slot === 0)
    .map((name, slot) => {
      const record = records.find((entry) => entry.kind === 'matrix' && entry.name === name);
      if (record) return { name, content: record.bytes };
      throw new InputError(
        name ? { code: 'studies.noMatrix', name } : { code: 'studies.emptySlot', slot: slotLabel(kind, slot) },
      );
    });
}

const MOST_MATRICES = LIMITS.polynomialDegree + 1;
const common = z.object({
  count: z.int().min(1).max(LIMITS.denseOrder).default(6),
  which: z.enum(SPECTRUM_ENDS).default('smallest'),
  settings: solverSettingsSchema.default({}),
});
const pencil = common.extend({ method: z.enum(EIGEN_METHODS).default('auto') });
const polynomial = common.extend({ method: z.enum(POLYNOMIAL_METHODS).default('auto') });
const vectors = z.boolean().default(false);
/** Of the project's matrices. An empty name is none. */
const names = z.array(z.string()).min(2).max(MOST_MATRICES);

export const EIGEN = studyAnalysis({
  name: 'eigen',
  title: 'Matrix eigenvalues',
  needs: 'nothing',
  /** `matrices` are A, or A and B. */
  settings: pencil.extend({ matrices: z.array(matrixSourceSchema).min(1).max(2), vectors }),
  result: resultType<MatrixEigenResult>(),
  study: {
    kind: 'eigen',
    settings: pencil.extend({ matrices: names.default(['', '']) }),
    request: (saved, sources) => ({ ...saved, matrices: namedMatrices('eigen', saved.matrices, sources) }),
  },
  facts: (_, { matrices }) => slotFacts('eigen', matrices),
  tables: solutionTables,
  evidence: solutionEvidence,
});

export const POLYEIG = studyAnalysis({
  name: 'polyeig',
  title: 'Polynomial eigenvalues',
  needs: 'nothing',
  /** `matrices` are A₀ to Aₘ. */
  settings: polynomial.extend({ matrices: z.array(matrixSourceSchema).min(2).max(MOST_MATRICES), vectors }),
  result: resultType<MatrixEigenResult>(),
  study: {
    kind: 'polyeig',
    settings: polynomial.extend({ matrices: names.default(['', '', '']) }),
    request: (saved, sources) => ({ ...saved, matrices: namedMatrices('polyeig', saved.matrices, sources) }),
  },
  facts: (_, { matrices }) => slotFacts('polyeig', matrices),
  tables: solutionTables,
  evidence: solutionEvidence,
});
