// Forward and backward substitution with L, a branch to a thread.
//
// Branches meet only in the rows of the trunk. Each has its own copies of those that it touches, past the end of the
// right-hand side: going forward they gather its share, and going back they hold the trunk's values.
import { Strip } from '../kernels/assembly/records';
import { kernels } from '../kernels/kernels';
import type { Arena } from '../kernels/memory';
import { isWorthSharing, runTasks, type Task } from '../kernels/threads';
import { branchesOf } from './branches';
import { forEachStrip } from './multifrontal';
import type { Front, SymbolicFactor } from './symbolic';

interface Strips {
  readonly address: number;
  readonly count: number;
}

export class Substitution {
  /** Of a right-hand side, with the copies. */
  readonly rows: number;
  private readonly size: number;
  private readonly trunk: Strips;
  private readonly branches: Strips[];
  /** The row that each copy is of. */
  private readonly copied: number[] = [];
  private readonly flops: number;

  constructor(arena: Arena, symbolic: SymbolicFactor, values: ReadonlyMap<Front, number>) {
    const { branches, trunk } = branchesOf(symbolic);
    const rows = branches.length ? arena.integers(symbolic.rows) : symbolic.rows;
    const stripsOf = (fronts: readonly Front[]): Strips => {
      const fields: number[] = [];
      for (const front of fronts) {
        let at = values.get(front) as number;
        forEachStrip(front, (offset, width) => {
          const strip = fields.length;
          fields.length += Strip.Fields;
          fields[strip + Strip.FirstColumn] = front.firstColumn + offset;
          fields[strip + Strip.Width] = width;
          fields[strip + Strip.RowsBelow] = front.size - offset - width;
          fields[strip + Strip.Rows] = rows.byteOffset + 4 * (front.rowsAt + offset + width);
          fields[strip + Strip.Values] = at;
          at += 8 * width * (front.size - offset);
        });
      }
      return { address: arena.integers(fields).byteOffset, count: fields.length / Strip.Fields };
    };
    this.size = symbolic.size;
    this.flops = 2 * symbolic.entries;
    for (const branch of branches) this.giveCopies(branch, rows);
    this.trunk = stripsOf(trunk);
    this.branches = branches.map(stripsOf);
    this.rows = this.size + this.copied.length;
  }

  /** x ← L⁻¹·x, where x has `width` values to a row: 1, or a panel's. */
  forward(x: Float64Array, width: number): void {
    const { size, copied, trunk } = this;
    const kernel = width === 1 ? 'forwardVector' : 'forwardPanel';
    x.fill(0, size * width, this.rows * width);
    this.runBranches(kernel, x, width);
    for (let copy = 0; copy < copied.length; copy++)
      for (let k = 0; k < width; k++) x[copied[copy] * width + k] += x[(size + copy) * width + k];
    kernels[kernel](trunk.address, trunk.count, x.byteOffset);
  }

  /** x ← L⁻ᵀ·x */
  backward(x: Float64Array, width: number): void {
    const { size, copied, trunk } = this;
    const kernel = width === 1 ? 'backwardVector' : 'backwardPanel';
    kernels[kernel](trunk.address, trunk.count, x.byteOffset);
    for (let copy = 0; copy < copied.length; copy++)
      for (let k = 0; k < width; k++) x[(size + copy) * width + k] = x[copied[copy] * width + k];
    this.runBranches(kernel, x, width);
  }

  private runBranches(kernel: `${'forward' | 'backward'}${'Vector' | 'Panel'}`, x: Float64Array, width: number): void {
    if (this.branches.length === 0) return;
    const tasks = this.branches.map(
      ({ address, count }): Task =>
        (own) =>
          own[kernel](address, count, x.byteOffset),
    );
    if (isWorthSharing(this.flops * width)) runTasks(tasks);
    else for (const task of tasks) task(kernels);
  }

  /** What a branch touches of the trunk is what its last front hands on. */
  private giveCopies(branch: readonly Front[], rows: Int32Array): void {
    const root = branch[branch.length - 1];
    const end = root.firstColumn + root.width;
    const copyOf = new Int32Array(this.size - end);
    for (const row of rows.subarray(root.rowsAt + root.width, root.rowsAt + root.size))
      copyOf[row - end] = this.size + this.copied.push(row) - 1;
    for (let at = branch[0].rowsAt; at < root.rowsAt + root.size; at++)
      if (rows[at] >= end) rows[at] = copyOf[rows[at] - end];
  }
}
