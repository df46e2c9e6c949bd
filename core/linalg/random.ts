import type { Matrix } from './matrix';

/** Start vectors come from a seeded generator (xorshift), so that every run gives the same digits. */
export class Random {
  constructor(private state: number = 0x2545f491) {}

  /** Uniform in [−1, 1). */
  next(): number {
    let x = this.state;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state = x;
    // The multiplication hides the generator's linear structure.
    return Math.imul(x, 0x9e3779b1) / 2 ** 31;
  }

  fill(matrix: Matrix): Matrix {
    for (let j = 0; j < matrix.columns; j++) for (let i = 0; i < matrix.rows; i++) matrix.set(i, j, this.next());
    return matrix;
  }
}
