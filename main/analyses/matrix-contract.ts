import * as z from 'zod';
import type { Tally } from '../../core/eigen/convergence';
import type { ComplexVector } from '../../core/eigen/eigenpair';
import type { Method } from '../../core/eigen/matrices/solve';
import { LIMITS } from '../../core/model/limits';
import type { Message } from '../../core/presentation/message';
import {
  EIGEN_METHODS,
  POLYNOMIAL_METHODS,
  solverSettingsSchema,
  SPECTRUM_ENDS,
} from '../../core/results/matrix-settings';

/** A file's bytes, or pasted text. */
const matrix = z.object({
  name: z.string(),
  content: z.union([z.string(), z.instanceof(Uint8Array<ArrayBufferLike>)]),
});
export type MatrixSource = z.input<typeof matrix>;

const problem = z.object({
  count: z.int().min(1).max(LIMITS.denseOrder),
  which: z.enum(SPECTRUM_ENDS).default('smallest'),
  settings: solverSettingsSchema.default({}),
  vectors: z.boolean().default(false),
});

export const MATRIX_INPUTS = {
  /** A, or A and B. */
  eigen: problem.extend({ matrices: z.array(matrix).min(1).max(2), method: z.enum(EIGEN_METHODS).default('auto') }),
  /** A₀ to Aₘ. */
  polyeig: problem.extend({
    matrices: z
      .array(matrix)
      .min(2)
      .max(LIMITS.polynomialDegree + 1),
    method: z.enum(POLYNOMIAL_METHODS).default('auto'),
  }),
  describeMatrix: matrix,
  exportMatrices: z.object({ model: z.unknown() }),
} as const;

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

export interface MatrixResults {
  eigen: MatrixEigenResult;
  polyeig: MatrixEigenResult;
  describeMatrix: {
    readonly size: number;
    readonly entries: number;
    readonly symmetric: boolean;
    readonly format: string;
    readonly warnings: Message[];
  };
  exportMatrices: {
    /** Matrix Market, and the DOF map as CSV. */
    readonly files: Record<'K.mtx' | 'M.mtx' | 'C.mtx' | 'dofs.csv', string>;
    readonly dofs: number;
    readonly warnings: Message[];
  };
}
