import type { Matrix } from './matrix';

/** All that an iterative solver sees of a matrix. */
export interface SymmetricOperator {
  readonly size: number;
  /** Y ← A·X */
  apply(x: Matrix, y: Matrix): void;
}
