import type { Matrix } from './matrix';

/** All that an iterative solver sees of a matrix. */
export interface Operator {
  readonly size: number;
  /** Y ← A·X */
  apply(x: Matrix, y: Matrix): void;
}

export type SymmetricOperator = Operator;
