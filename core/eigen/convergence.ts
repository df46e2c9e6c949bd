import { worded, type Message } from '../presentation/message';

/** An iteration ended without a result that it can vouch for. */
export class ConvergenceError extends Error {
  constructor(readonly reason: Message) {
    super(worded(reason));
    this.name = 'ConvergenceError';
  }
}

/** The work that a solver did. Each method adds to the counts that apply to it. */
export class Tally {
  /** Jacobi's passes over the matrix, and its rotations. */
  sweeps = 0;
  rotations = 0;
  /** QR and QL steps. */
  singleShifts = 0;
  doubleShifts = 0;
  /** Vectors that the operator was applied to. */
  products = 0;
  restarts = 0;
  balanceLoops = 0;
}

/** Kuroda's table 3-1. Whatever is left out is chosen by the method. */
export interface Settings {
  /** ① The most loops of one balancing. */
  readonly balanceLoops?: number;
  /** ② Whether the matrix is balanced first. */
  readonly balance?: boolean;
  /** ③ Sweeps for Jacobi, QR steps on one eigenvalue, restarts for Lanczos and Arnoldi, or steps of the power method. */
  readonly maxIterations?: number;
  /** ④ The relative size at which an off-diagonal entry or a residual counts as zero. */
  readonly tolerance?: number;
  /** ⑤ QR leaves out the elimination of an entry below this share of the tolerance. */
  readonly elimination?: number;
  /** ⑥ The order of the small matrix of Lanczos and Arnoldi. */
  readonly subspace?: number;
  /** ⑦ How often Arnoldi's small matrix is balanced. */
  readonly subspaceBalances?: number;
  /** ⑧ A vector is orthogonalised again when a pass leaves less than this share of it. */
  readonly reorthogonalise?: number;
}

export interface Control extends Settings {
  readonly tally?: Tally;
  readonly onProgress?: (fraction: number) => void;
}
