// A motion is a displacement or rotation written as a combination of the unknowns. Supports, rigid floors, rigid ends,
// local axes and hinges all reduce to this, so nothing downstream knows about any of them.

export type Motion = number;
/** The motion that is always zero. */
export const HELD: Motion = 0;

/** What is left of two terms that cancel to this is rounding, and would couple unknowns that are apart. */
const CANCELLED = 1e-14;

export class MotionTable {
  /** Motion i has the terms from start[i] up to start[i + 1]. */
  readonly start: number[] = [0, 0];
  readonly unknown: number[] = [];
  readonly share: number[] = [];

  /** False where it is held, or all its unknowns were dropped as idle. */
  moves(motion: Motion): boolean {
    return this.start[motion] < this.start[motion + 1];
  }

  ofUnknown(unknown: number): Motion {
    this.unknown.push(unknown);
    this.share.push(1);
    return this.close();
  }

  /** Σ factors[i]·motions[offset + i] */
  combine(factors: ArrayLike<number>, motions: ArrayLike<Motion>, offset = 0): Motion {
    const { start, unknown, share } = this;
    const first = unknown.length;
    let only = -1;
    let used = 0;
    for (let i = 0; i < factors.length; i++) if (factors[i] !== 0 && motions[offset + i] !== HELD && ++used) only = i;
    if (used === 1 && factors[only] === 1) return motions[offset + only];

    for (let i = 0; i < factors.length; i++) {
      if (factors[i] === 0) continue;
      const motion = motions[offset + i];
      for (let term = start[motion]; term < start[motion + 1]; term++) {
        const added = factors[i] * share[term];
        const at = unknown.indexOf(unknown[term], first);
        if (at < 0) {
          unknown.push(unknown[term]);
          share.push(added);
        } else if (Math.abs((share[at] += added)) <= CANCELLED * Math.abs(added)) {
          unknown.splice(at, 1);
          share.splice(at, 1);
        }
      }
    }
    return unknown.length === first ? HELD : this.close();
  }

  value(motion: Motion, x: ArrayLike<number>): number {
    let sum = 0;
    for (let term = this.start[motion]; term < this.start[motion + 1]; term++)
      sum += this.share[term] * x[this.unknown[term]];
    return sum;
  }

  /** Adds a force that works through this motion to a load vector. */
  distribute(motion: Motion, force: number, loads: Float64Array): void {
    for (let term = this.start[motion]; term < this.start[motion + 1]; term++)
      loads[this.unknown[term]] += this.share[term] * force;
  }

  /** Adds value·share² for each unknown: the motion's part of a diagonal, free of cancellation. */
  weigh(motion: Motion, value: number, diagonal: Float64Array): void {
    for (let term = this.start[motion]; term < this.start[motion + 1]; term++)
      diagonal[this.unknown[term]] += value * this.share[term] ** 2;
  }

  /** The values of some motions, written into `u`. */
  gather(motions: readonly Motion[], x: ArrayLike<number>, u: Float64Array): Float64Array {
    for (let i = 0; i < motions.length; i++) u[i] = this.value(motions[i], x);
    return u;
  }

  /** Adds factor·forces, one for each of these motions, to a load vector. */
  scatter(motions: readonly Motion[], forces: Float64Array, loads: Float64Array, factor = 1): void {
    for (let i = 0; i < motions.length; i++)
      if (forces[i] !== 0) this.distribute(motions[i], factor * forces[i], loads);
  }

  /** The same motions on unknowns with new numbers. The terms of those numbered −1 go. */
  renumbered(numbers: Int32Array): MotionTable {
    const { start, unknown, share } = this;
    const table = new MotionTable();
    for (let motion = 1; motion < start.length - 1; motion++) {
      for (let term = start[motion]; term < start[motion + 1]; term++) {
        if (numbers[unknown[term]] < 0) continue;
        table.unknown.push(numbers[unknown[term]]);
        table.share.push(share[term]);
      }
      table.close();
    }
    return table;
  }

  /** Writes each unknown as the combination of new ones that `termsOf` gives, in place. */
  substitute(termsOf: (unknown: number) => Iterable<readonly [number, number]>): void {
    const start = this.start.slice();
    const unknown = this.unknown.splice(0);
    const share = this.share.splice(0);
    this.start.length = 2;
    for (let motion = 1; motion < start.length - 1; motion++) {
      const sums = new Map<number, number>();
      for (let term = start[motion]; term < start[motion + 1]; term++)
        for (const [other, factor] of termsOf(unknown[term]))
          sums.set(other, (sums.get(other) ?? 0) + factor * share[term]);
      for (const [other, sum] of sums) {
        if (sum === 0) continue;
        this.unknown.push(other);
        this.share.push(sum);
      }
      this.close();
    }
  }

  private close(): Motion {
    return this.start.push(this.unknown.length) - 2;
  }
}
