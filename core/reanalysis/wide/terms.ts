// K and M of any design as those of the reference plus a few fixed matrices, each times a weight.
// The terms are found from the designs themselves: whatever the terms so far leave of a sample becomes the next.
import type { Arena } from '../../kernels/memory';
import type { ChangeSet } from '../../structure/change-set';
import { QUANTITIES, type Kinds, type Quantity } from './kinds';
import { Yardstick, type Sample } from './yardstick';

export type Samples = Record<Quantity, Sample>;

export interface Term {
  readonly quantity: Quantity;
  /** Of unit length, and orthogonal to the others. The reference's own K and M have none. */
  readonly direction?: Sample;
}

export interface Fit {
  /** One for each term. */
  readonly weights: number[];
  /** What the terms leave of each sample. */
  readonly left: Samples;
}

/** Takes a unit direction out of a vector, and returns its share. */
function takeOut(vector: Sample, direction: Sample): number {
  let share = 0;
  for (let i = 0; i < vector.length; i++) share += vector[i] * direction[i];
  for (let i = 0; i < vector.length; i++) vector[i] -= share * direction[i];
  return share;
}

export class Terms {
  readonly list: Term[] = QUANTITIES.map((quantity) => ({ quantity }));
  readonly yardsticks: Record<Quantity, Yardstick>;

  constructor(arena: Arena, kinds: Kinds, reference: ChangeSet) {
    this.yardsticks = {
      stiffness: new Yardstick(arena, kinds.stiffness, 'stiffness', reference),
      mass: new Yardstick(arena, kinds.mass, 'mass', reference),
    };
  }

  get origin(): Samples {
    return { stiffness: this.yardsticks.stiffness.origin, mass: this.yardsticks.mass.origin };
  }

  measure(design: ChangeSet): Samples | undefined {
    const stiffness = this.yardsticks.stiffness.measure(design);
    const mass = stiffness && this.yardsticks.mass.measure(design);
    return mass && { stiffness, mass };
  }

  /** The logarithm of the largest ratio between two designs' elements, roughly. */
  distance(a: Samples, b: Samples): number {
    const ratios = QUANTITIES.flatMap((quantity) => [
      this.yardsticks[quantity].roughRatio(a[quantity], b[quantity]),
      this.yardsticks[quantity].roughRatio(b[quantity], a[quantity]),
    ]);
    return -Math.log(Math.max(Math.min(...ratios), 0));
  }

  fit(samples: Samples): Fit {
    const { origin } = this;
    const change = (quantity: Quantity): Sample => samples[quantity].map((value, i) => value - origin[quantity][i]);
    const left = { stiffness: change('stiffness'), mass: change('mass') };
    return {
      weights: this.list.map(({ quantity, direction }) => (direction ? takeOut(left[quantity], direction) : 1)),
      left,
    };
  }

  /** Adds terms, the most needed first, until none of these designs is left with more than `error`, or there are `most`. */
  cover(designs: readonly Samples[], error: number, most: number): void {
    const fits = designs.map((samples) => this.fit(samples));
    for (const quantity of QUANTITIES) {
      const lefts = fits.map(({ left }) => left[quantity]);
      while (this.list.length < most) {
        const sizes = lefts.map((left) => this.yardsticks[quantity].size(left));
        const largest = Math.max(...sizes);
        if (!(largest > error)) break;
        const worst = lefts[sizes.indexOf(largest)].slice();
        for (const term of this.list) if (term.direction && term.quantity === quantity) takeOut(worst, term.direction);
        const length = Math.sqrt(worst.reduce((sum, value) => sum + value * value, 0));
        const direction = worst.map((value) => value / length);
        this.list.push({ quantity, direction });
        for (const left of lefts) takeOut(left, direction);
      }
    }
  }
}
