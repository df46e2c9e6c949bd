// Solves with P·A·Pᵀ = L·D·Lᵀ. Where A is positive definite, A = R·Rᵀ with R = Pᵀ·L·√D, and the halves apply alone.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import type { Matrix } from './matrix';
import { eliminate, type Combination, type Pivots } from './multifrontal';
import type { SymmetricOperator } from './operator';
import { forEachPanel, multiplyPanel, PANEL_WIDTH, permuted, type SparseMatrix } from './sparse';
import { Substitution } from './substitution';
import type { SymbolicFactor } from './symbolic';

export class SparseFactor {
  readonly size: number;
  readonly pivots: Pivots;
  private readonly diagonal: Float64Array;
  private readonly inverseRoots: number;
  private readonly lower: Substitution;
  private readonly panel: Float64Array;

  constructor(
    arena: Arena,
    readonly symbolic: SymbolicFactor,
    combination: Combination,
    onProgress?: (fraction: number) => void,
  ) {
    const { pivots, values, negatives, raised, smallest } = eliminate(arena, symbolic, combination, true, onProgress);
    this.size = symbolic.size;
    this.pivots = { negatives, raised, smallest };
    this.diagonal = pivots;
    this.inverseRoots = arena.doubles(pivots.map((pivot) => 1 / Math.sqrt(pivot))).byteOffset;
    this.lower = new Substitution(arena, symbolic, values);
    this.panel = arena.doubles(PANEL_WIDTH * this.lower.rows);
  }

  /** B ← A⁻¹·B */
  solve(b: Matrix): Matrix {
    if (b.columns === 1) return this.solveOne(b);
    const { order } = this.symbolic;
    const { panel, diagonal } = this;
    forEachPanel(b.columns, (first, count) => {
      this.move(kernels.gatherPanel, b, first, count, order.byteOffset, 0);
      this.lower.forward(panel, PANEL_WIDTH);
      for (let at = 0; at < PANEL_WIDTH * diagonal.length; at++) panel[at] /= diagonal[at >> 3];
      this.lower.backward(panel, PANEL_WIDTH);
      this.move(kernels.scatterPanel, b, first, count, order.byteOffset, 0);
    });
    return b;
  }

  /** B ← R⁻¹·B */
  forward(b: Matrix): Matrix {
    forEachPanel(b.columns, (first, count) => {
      this.move(kernels.gatherPanel, b, first, count, this.symbolic.order.byteOffset, 0);
      this.lower.forward(this.panel, PANEL_WIDTH);
      this.move(kernels.scatterPanel, b, first, count, 0, this.inverseRoots);
    });
    return b;
  }

  /** Y ← R⁻ᵀ·Y */
  backward(y: Matrix): Matrix {
    forEachPanel(y.columns, (first, count) => {
      this.move(kernels.gatherPanel, y, first, count, 0, this.inverseRoots);
      this.lower.backward(this.panel, PANEL_WIDTH);
      this.move(kernels.scatterPanel, y, first, count, this.symbolic.order.byteOffset, 0);
    });
    return y;
  }

  /** R⁻¹·B·R⁻ᵀ, whose eigenvalues are the θ of B·x = θ·A·x, with x = R⁻ᵀ·y. */
  standardForm(arena: Arena, b: SparseMatrix): SymmetricOperator {
    const ordered = permuted(arena, b, this.symbolic.order);
    const apply = (x: Matrix, y: Matrix): void =>
      withScratch((scratch) => {
        const source = scratch.doubles(this.panel.length);
        forEachPanel(x.columns, (first, count) => {
          kernels.gatherPanel(
            this.size,
            count,
            x.addressOf(0, first),
            8 * x.stride,
            0,
            this.inverseRoots,
            source.byteOffset,
          );
          this.lower.backward(source, PANEL_WIDTH);
          multiplyPanel(ordered, source.byteOffset, this.panel.byteOffset);
          this.lower.forward(this.panel, PANEL_WIDTH);
          this.move(kernels.scatterPanel, y, first, count, 0, this.inverseRoots);
        });
      });
    return { size: this.size, apply };
  }

  private solveOne(b: Matrix): Matrix {
    const { size, panel, diagonal } = this;
    const { order } = this.symbolic;
    for (let i = 0; i < size; i++) panel[i] = b.data[order[i]];
    this.lower.forward(panel, 1);
    for (let i = 0; i < size; i++) panel[i] /= diagonal[i];
    this.lower.backward(panel, 1);
    for (let i = 0; i < size; i++) b.data[order[i]] = panel[i];
    return b;
  }

  private move(
    kernel: typeof kernels.gatherPanel,
    matrix: Matrix,
    first: number,
    count: number,
    order: number,
    scales: number,
  ): void {
    kernel(this.size, count, matrix.addressOf(0, first), 8 * matrix.stride, order, scales, this.panel.byteOffset);
  }
}
