// Block Lanczos with full reorthogonalisation and thick restarts, for the largest eigenvalues of a symmetric operator.
// It maintains A·V = V·T + Q·B, where [locked, V, Q] is orthonormal and Q is the next block.
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import type { SymmetricOperator } from '../linalg/operator';
import { extendBasis, projectOut } from '../linalg/orthonormal';
import { product } from '../linalg/products';
import type { Random } from '../linalg/random';
import { PANEL_WIDTH } from '../linalg/sparse';
import { ConvergenceError } from './convergence';
import { byFallingModulus, symmetricEigenpairs, type Eigenpairs } from './symmetric';

export interface LanczosRequest {
  readonly count: number;
  /** On each residual, relative to its eigenvalue. */
  readonly tolerance: number;
  /** Orthonormal eigenvectors that are already known, and are left out. */
  readonly locked: Matrix;
  readonly random: Random;
  /** Takes the largest by modulus, of an operator that has eigenvalues of both signs. */
  readonly byModulus?: boolean;
  /** The user's choices for `lanczosRoom`, the most restarts and the share that `extendBasis` is content with. */
  readonly subspace?: number;
  readonly maxIterations?: number;
  readonly reorthogonalise?: number;
  readonly onProgress?: (fraction: number) => void;
}

export interface LanczosResult extends Eigenpairs {
  readonly residuals: Float64Array;
  /** The Ritz value after the last one returned: a lower bound on that eigenvalue. 0 if there is none. */
  readonly next: number;
  /** Vectors that the operator was applied to. */
  readonly products: number;
  readonly restarts: number;
}

const BLOCK = PANEL_WIDTH;
/** T resolves eigenvalues only down to this share of its largest. Smaller ones wait for a run with these locked. */
const RANGE = 1e-6;
/** Eigenvalues this close are returned together. */
const CLUSTER = 1e-5;
const MOST_RESTARTS = 200;

/** The room that V gets, in columns. */
export function lanczosRoom(count: number): number {
  return BLOCK * Math.ceil((4 * count + 64) / BLOCK);
}

class Krylov {
  /** [locked, V, Q] */
  private readonly basis: Matrix;
  /** T, with B below it. Only the lower triangle is kept. */
  private readonly projection: Matrix;
  private readonly work: Matrix;
  private readonly offset: number;
  /** Columns of V and of Q. */
  size = 0;
  private width = 0;
  /** The first column of V that Q is coupled to. */
  private coupled = 0;
  private largest = 0;
  products = 0;

  constructor(
    arena: Arena,
    private readonly operator: SymmetricOperator,
    private readonly request: LanczosRequest,
    readonly room: number,
  ) {
    this.offset = request.locked.columns;
    this.basis = Matrix.zeros(arena, operator.size, this.offset + room + BLOCK);
    this.basis.columnRange(0, this.offset).assign(request.locked);
    this.projection = Matrix.zeros(arena, room + BLOCK, room);
    this.work = Matrix.zeros(arena, operator.size, BLOCK);
    this.fillBlock();
  }

  get isFull(): boolean {
    return this.width === 0 || this.size + this.width > this.room;
  }

  /** Moves Q into V, and finds the next Q. */
  step(): void {
    const { offset, size, width, coupled } = this;
    const end = offset + size + width;
    const w = this.work.columnRange(0, width);
    this.operator.apply(this.basis.columnRange(end - width, end), w);
    this.products += width;
    for (let j = 0; j < width; j++) this.largest = Math.max(this.largest, w.columnNorm(j));
    withScratch((scratch) => {
      const coefficients = Matrix.zeros(scratch, end + BLOCK, width);
      // The three-term recurrence takes out all but rounding, so one pass over the whole basis is then enough.
      projectOut(
        this.basis.columnRange(offset + coupled, end),
        w,
        coefficients.block(offset + coupled, 0, end - offset - coupled, width),
      );
      const { added } = extendBasis(
        this.basis,
        end,
        w,
        Number.EPSILON * this.largest,
        coefficients,
        this.request.reorthogonalise,
      );
      this.projection
        .block(size, size, width + added, width)
        .assign(coefficients.block(offset + size, 0, width + added, width));
      this.coupled = size;
      this.size = size + width;
      this.width = added;
    });
    this.fillBlock();
  }

  ritzPairs(arena: Arena): Eigenpairs & { coupling: Matrix } {
    const falling = symmetricEigenpairs(arena, this.projection.block(0, 0, this.size, this.size));
    const pairs = this.request.byModulus ? byFallingModulus(arena, falling) : falling;
    return {
      ...pairs,
      coupling: product(arena, this.projection.block(this.size, 0, this.width, this.size), pairs.vectors),
    };
  }

  ritzVectors(arena: Arena, pairs: Eigenpairs, count: number): Matrix {
    return product(
      arena,
      this.basis.columnRange(this.offset, this.offset + this.size),
      pairs.vectors.columnRange(0, count),
    );
  }

  /** Shrinks V to its best Ritz vectors, which makes T diagonal. */
  restart(pairs: Eigenpairs & { coupling: Matrix }, keep: number): void {
    const { offset, size, width } = this;
    withScratch((scratch) =>
      this.basis.columnRange(offset, offset + keep).assign(this.ritzVectors(scratch, pairs, keep)),
    );
    this.basis
      .columnRange(offset + keep, offset + keep + width)
      .assign(this.basis.columnRange(offset + size, offset + size + width));
    this.projection.clear();
    for (let j = 0; j < keep; j++) this.projection.set(j, j, pairs.values[j]);
    this.projection.block(keep, 0, width, keep).assign(pairs.coupling);
    this.coupled = 0;
    this.size = keep;
  }

  /** A block that has lost rank has met an invariant subspace; random vectors lead out of it. */
  private fillBlock(): void {
    const end = this.offset + this.size + this.width;
    const missing = Math.min(BLOCK - this.width, this.operator.size - end);
    if (missing === 0) return;
    const fresh = this.request.random.fill(this.work.columnRange(0, missing));
    this.width += withScratch(
      (scratch) => extendBasis(this.basis, end, fresh, 0, Matrix.zeros(scratch, end + BLOCK, missing)).added,
    );
  }
}

/** How many of the leading Ritz values to converge: those asked for and the rest of their cluster, within range. */
function wantedAmong(values: Float64Array, count: number, most: number): number {
  let wanted = Math.min(count, values.length);
  while (wanted < Math.min(most, values.length) && values[wanted] > (1 - CLUSTER) * values[wanted - 1]) wanted++;
  while (wanted > 1 && values[wanted - 1] < RANGE * values[0]) wanted--;
  return wanted;
}

/**
 * The largest eigenpairs that are not locked, falling. There are fewer than asked for where they span a wide range.
 * Copies of an eigenvalue beyond the block's width can be missed: only a Sturm count can tell.
 */
export function largestEigenpairs(arena: Arena, operator: SymmetricOperator, request: LanczosRequest): LanczosResult {
  const { count, tolerance, locked, onProgress, maxIterations = MOST_RESTARTS } = request;
  const room = Math.max(request.subspace ?? lanczosRoom(count), count + 4 * BLOCK);
  const free = operator.size - locked.columns;
  return withScratch((scratch) => {
    const krylov = new Krylov(scratch, operator, request, Math.min(room, free));
    // The first look comes where convergence is first likely; each one costs a dense eigensolution.
    let nextLook = 3 * count + 2 * BLOCK;
    for (let restarts = 0; restarts <= maxIterations;) {
      krylov.step();
      onProgress?.(1 - Math.exp(-krylov.products / (2 * count + 32)));
      if (krylov.size < nextLook && !krylov.isFull) continue;

      const result = withScratch((look): LanczosResult | undefined => {
        const pairs = krylov.ritzPairs(look);
        const wanted = wantedAmong(
          request.byModulus ? pairs.values.map(Math.abs) : pairs.values,
          count,
          count + 2 * BLOCK,
        );
        const values = pairs.values.slice(0, wanted);
        const residuals = values.map((_, j) => pairs.coupling.columnNorm(j));
        const worst = residuals.reduce((most, residual, j) => Math.max(most, residual / Math.abs(values[j]) || 0), 0);
        if (worst <= tolerance) {
          const next = Math.max(pairs.values[wanted] ?? 0, 0);
          return {
            values,
            residuals,
            next,
            vectors: krylov.ritzVectors(arena, pairs, wanted),
            products: krylov.products,
            restarts,
          };
        }
        if (krylov.isFull) {
          krylov.restart(pairs, Math.min(wanted + Math.ceil(wanted / 2) + BLOCK, krylov.room - 2 * BLOCK));
          restarts++;
        }
        // A block gains about a digit and a half.
        nextLook = krylov.size + BLOCK * Math.max(1, Math.floor(Math.log10(worst / tolerance) / 1.5));
        return undefined;
      });
      if (result) return result;
    }
    throw new ConvergenceError({ code: 'solvers.lanczosStalled', restarts: maxIterations });
  });
}
