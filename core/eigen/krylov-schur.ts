// What Arnoldi and the power method share. It maintains A·V = V·H + v·bᵀ with [V, v] orthonormal; columns whose b is
// zero span an invariant subspace, which is a valid deflation for any matrix.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import { modulus } from '../linalg/complex';
import { Matrix } from '../linalg/matrix';
import type { Operator } from '../linalg/operator';
import { product } from '../linalg/products';
import { Random } from '../linalg/random';
import type { Control } from './convergence';
import { combineColumns, mapVectors, type Eigenpair } from './eigenpair';
import { generalEigenpairs } from './general';
import { blockEigenvalue, blockSize, frobeniusNorm, schurForm, type Schur } from './schur';
import { sortSchur } from './schur-order';

const TOLERANCE = 1e-13;
/** A pass that leaves less than this share of a vector is repeated. */
const ENOUGH_LEFT = 0.5;

/** H's Schur form by falling modulus, with what each of its rows has reached. */
export interface Ritz extends Schur {
  readonly coupling: Matrix;
  readonly moduli: number[];
  readonly residuals: number[];
  /** How many leading rows have converged. */
  readonly converged: number;
}

/** The first row from `count` on that does not cut a complex pair. */
export function wholeBlocks({ t }: Schur, count: number): number {
  return count >= t.rows ? t.rows : count - 1 + blockSize(t, count - 1);
}

export class KrylovSchur {
  /** Columns of V. */
  size = 0;
  private readonly basis: Matrix;
  /** H, with bᵀ below it. */
  private readonly projection: Matrix;
  private readonly random = new Random();
  /** The largest residual that has been taken as zero, relative to its eigenvalue. */
  private neglected = 0;

  constructor(
    private readonly arena: Arena,
    private readonly operator: Operator,
    room: number,
    private readonly control: Control,
  ) {
    this.basis = Matrix.zeros(arena, operator.size, room + 2);
    this.projection = Matrix.zeros(arena, room + 1, room);
    this.reseed();
  }

  /** v, which the next step starts from. */
  get next(): Float64Array {
    return this.basis.column(this.size);
  }

  /** Arnoldi's steps (Kuroda's figure 2-1), until V has this many columns. */
  extend(columns: number): void {
    while (this.size < columns) {
      this.applyTo(this.size++);
      if (!this.orthonormalise(this.size, this.projection.column(this.size - 1))) this.reseed();
    }
  }

  /** v ← A·v with V's part taken out, where V is invariant. */
  powerStep(): void {
    const { size, basis } = this;
    this.applyTo(size);
    this.next.set(basis.column(size + 1));
    if (!this.orthonormalise(size)) this.reseed();
  }

  /** Forgets the columns from `size` on, and goes on from this vector. */
  rewind(size: number, next: Float64Array): void {
    this.projection.columnRange(size, this.size).clear();
    this.size = size;
    this.next.set(next);
  }

  ritz(arena: Arena, sorted: number): Ritz {
    const { size, projection } = this;
    const { tolerance = TOLERANCE, tally, elimination } = this.control;
    const schur = schurForm(arena, projection.block(0, 0, size, size).copy(arena), { tally, elimination });
    sortSchur(schur, sorted);
    const coupling = product(arena, projection.block(size, 0, 1, size), schur.q);
    const moduli: number[] = [];
    const residuals: number[] = [];
    for (let k = 0; k < size; k = moduli.length) {
      const rows = blockSize(schur.t, k);
      for (let row = 0; row < rows; row++) {
        moduli.push(modulus(blockEigenvalue(schur.t, k)));
        residuals.push(frobeniusNorm(coupling.columnRange(k, k + rows)));
      }
    }
    const rounding = Number.EPSILON * frobeniusNorm(schur.t);
    const open = residuals.findIndex((residual, k) => !(residual <= tolerance * moduli[k] + rounding));
    return { ...schur, coupling, moduli, residuals, converged: open < 0 ? size : open };
  }

  /** Shrinks V to its first Schur vectors. */
  truncate({ t, q, coupling }: Ritz, keep: number): void {
    const { basis, projection, size } = this;
    withScratch((scratch) =>
      basis.columnRange(0, keep).assign(product(scratch, basis.columnRange(0, size), q.columnRange(0, keep))),
    );
    basis.column(keep).set(basis.column(size));
    projection.columnRange(0, size).clear();
    projection.block(0, 0, keep, keep).assign(t);
    projection.block(keep, 0, 1, keep).assign(coupling);
    this.size = keep;
  }

  /** Keeps converged Schur vectors as exact, and starts afresh outside them, where copies of their eigenvalues may be. */
  lock(ritz: Ritz, keep: number): void {
    this.truncate(ritz, keep);
    this.projection.block(keep, 0, 1, keep).clear();
    for (let k = 0; k < keep; k++)
      this.neglected = Math.max(
        this.neglected,
        Math.min(ritz.residuals[k] / ritz.moduli[k] || 0, this.control.tolerance ?? TOLERANCE),
      );
    this.reseed();
  }

  /** Of V, once all of it is locked. */
  eigenpairs(): Eigenpair[] {
    const { arena, size, basis } = this;
    const { subspaceBalances = 0, balanceLoops = 5, tally } = this.control;
    const small = this.projection.block(0, 0, size, size).copy(arena);
    const pairs = generalEigenpairs(arena, small, {
      balance: subspaceBalances > 0,
      balanceLoops: subspaceBalances * balanceLoops,
      tally,
    });
    return mapVectors(pairs, (y) => combineColumns(basis.columnRange(0, size), y)).map((pair) => ({
      ...pair,
      error: pair.error + this.neglected * modulus(pair),
    }));
  }

  private applyTo(j: number): void {
    this.operator.apply(this.basis.columnRange(j, j + 1), this.basis.columnRange(j + 1, j + 2));
    if (this.control.tally) this.control.tally.products++;
  }

  private reseed(): void {
    const { basis, size } = this;
    if (size >= basis.rows) return;
    do this.random.fill(basis.columnRange(size, size + 1));
    while (!this.orthonormalise(size));
  }

  /** Of column j against those before it. False where nothing but rounding is left. */
  private orthonormalise(j: number, shares?: Float64Array): boolean {
    const { basis } = this;
    const n = basis.rows;
    const w = basis.addressOf(0, j);
    let norm = basis.columnNorm(j);
    for (let pass = 0; pass < 3; pass++) {
      for (let i = j - 1; i >= 0; i--) {
        const share = kernels.dot(n, basis.addressOf(0, i), w);
        kernels.axpy(n, -share, basis.addressOf(0, i), w);
        if (shares) shares[i] += share;
      }
      const before = norm;
      norm = basis.columnNorm(j);
      if (j >= n || norm < 1e-140) return false;
      if (norm < (this.control.reorthogonalise ?? ENOUGH_LEFT) * before) continue;
      basis.scaleColumn(j, 1 / norm);
      if (shares) shares[j] = norm;
      return true;
    }
    return false;
  }
}
