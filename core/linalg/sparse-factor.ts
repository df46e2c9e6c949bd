// Solves with P·A·Pᵀ = L·D·Lᵀ. Where A is positive definite, A = R·Rᵀ with R = Pᵀ·L·√D, and the halves apply alone.
import { Strip } from '../kernels/assembly/records';
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import type { Matrix } from './matrix';
import { eliminate, type Combination, type Pivots } from './multifrontal';
import type { SymmetricOperator } from './operator';
import { forEachPanel, multiplyPanel, PANEL_WIDTH, permuted, type SparseMatrix } from './sparse';
import type { SymbolicFactor } from './symbolic';

export class SparseFactor {
  readonly size: number;
  readonly pivots: Pivots;
  private readonly diagonal: Float64Array;
  private readonly inverseRoots: number;
  private readonly strips: number;
  private readonly stripCount: number;
  private readonly panel: Float64Array;

  constructor(
    arena: Arena,
    readonly symbolic: SymbolicFactor,
    combination: Combination,
    onProgress?: (fraction: number) => void,
  ) {
    const { pivots, strips, negatives, raised, smallest } = eliminate(arena, symbolic, combination, true, onProgress);
    this.size = symbolic.size;
    this.pivots = { negatives, raised, smallest };
    this.diagonal = pivots;
    this.inverseRoots = arena.doubles(pivots.map((pivot) => 1 / Math.sqrt(pivot))).byteOffset;
    this.strips = strips.byteOffset;
    this.stripCount = strips.length / Strip.Fields;
    this.panel = arena.doubles(PANEL_WIDTH * this.size);
  }

  /** B ← A⁻¹·B */
  solve(b: Matrix): Matrix {
    if (b.columns === 1) return this.solveOne(b);
    const { order } = this.symbolic;
    const { panel, diagonal } = this;
    forEachPanel(b.columns, (first, count) => {
      this.move(kernels.gatherPanel, b, first, count, order.byteOffset, 0);
      kernels.forwardPanel(this.strips, this.stripCount, panel.byteOffset);
      for (let at = 0; at < panel.length; at++) panel[at] /= diagonal[at >> 3];
      kernels.backwardPanel(this.strips, this.stripCount, panel.byteOffset);
      this.move(kernels.scatterPanel, b, first, count, order.byteOffset, 0);
    });
    return b;
  }

  /** B ← R⁻¹·B */
  forward(b: Matrix): Matrix {
    forEachPanel(b.columns, (first, count) => {
      this.move(kernels.gatherPanel, b, first, count, this.symbolic.order.byteOffset, 0);
      kernels.forwardPanel(this.strips, this.stripCount, this.panel.byteOffset);
      this.move(kernels.scatterPanel, b, first, count, 0, this.inverseRoots);
    });
    return b;
  }

  /** Y ← R⁻ᵀ·Y */
  backward(y: Matrix): Matrix {
    forEachPanel(y.columns, (first, count) => {
      this.move(kernels.gatherPanel, y, first, count, 0, this.inverseRoots);
      kernels.backwardPanel(this.strips, this.stripCount, this.panel.byteOffset);
      this.move(kernels.scatterPanel, y, first, count, this.symbolic.order.byteOffset, 0);
    });
    return y;
  }

  /** R⁻¹·B·R⁻ᵀ, whose eigenvalues are the θ of B·x = θ·A·x, with x = R⁻ᵀ·y. */
  standardForm(arena: Arena, b: SparseMatrix): SymmetricOperator {
    const ordered = permuted(arena, b, this.symbolic.order);
    const apply = (x: Matrix, y: Matrix): void =>
      withScratch((scratch) => {
        const source = scratch.bytes(this.panel.byteLength);
        forEachPanel(x.columns, (first, count) => {
          kernels.gatherPanel(this.size, count, x.addressOf(0, first), 8 * x.stride, 0, this.inverseRoots, source);
          kernels.backwardPanel(this.strips, this.stripCount, source);
          multiplyPanel(ordered, source, this.panel.byteOffset);
          kernels.forwardPanel(this.strips, this.stripCount, this.panel.byteOffset);
          this.move(kernels.scatterPanel, y, first, count, 0, this.inverseRoots);
        });
      });
    return { size: this.size, apply };
  }

  private solveOne(b: Matrix): Matrix {
    const { size, panel, diagonal } = this;
    const { order } = this.symbolic;
    for (let i = 0; i < size; i++) panel[i] = b.data[order[i]];
    kernels.forwardVector(this.strips, this.stripCount, panel.byteOffset);
    for (let i = 0; i < size; i++) panel[i] /= diagonal[i];
    kernels.backwardVector(this.strips, this.stripCount, panel.byteOffset);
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
