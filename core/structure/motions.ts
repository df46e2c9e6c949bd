// A motion is a displacement or rotation written as a combination of the unknowns. Supports, rigid floors, rigid ends,
// local axes and hinges all reduce to this, so nothing downstream knows about any of them.

export type Motion = number;
/** The motion that is always zero. */
export const HELD: Motion = 0;

export class MotionTable {
  /** Motion i has the terms from start[i] up to start[i + 1]. */
  readonly start: number[] = [0, 0];
  readonly unknown: number[] = [];
  readonly share: number[] = [];

  ofUnknown(unknown: number): Motion {
    this.unknown.push(unknown);
    this.share.push(1);
    return this.close();
  }

  /** Σ factors[i]·motions[offset + i] */
  combine(factors: ArrayLike<number>, motions: ArrayLike<Motion>, offset = 0): Motion {
    const { start, unknown, share } = this;
    const first = unknown.length;
    for (let i = 0; i < factors.length; i++) {
      if (factors[i] === 0) continue;
      const motion = motions[offset + i];
      for (let term = start[motion]; term < start[motion + 1]; term++) {
        const at = unknown.indexOf(unknown[term], first);
        if (at >= 0) share[at] += factors[i] * share[term];
        else {
          unknown.push(unknown[term]);
          share.push(factors[i] * share[term]);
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

  /** Gives the unknowns new numbers. The terms of those numbered −1 go. */
  renumber(numbers: Int32Array): void {
    const { start, unknown, share } = this;
    let next = 0;
    for (let motion = 0, term = 0; motion < start.length - 1; start[++motion] = next) {
      for (; term < start[motion + 1]; term++) {
        if (numbers[unknown[term]] < 0) continue;
        share[next] = share[term];
        unknown[next++] = numbers[unknown[term]];
      }
    }
    unknown.length = share.length = next;
  }

  private close(): Motion {
    return this.start.push(this.unknown.length) - 2;
  }
}
