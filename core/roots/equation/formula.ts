// A straight-line program in which each distinct step appears once, after the steps that it uses.

/** A step, by its place in the formula. */
export type Term = number;

/** Those of the second line are for constants alone. */
export type Operation = ('z' | 'number' | 'i' | 'add' | 'multiply' | 'invert' | 'exp') | ('log' | 'sqrt' | 'conjugate');

export interface Step {
  readonly operation: Operation;
  readonly a: Term;
  readonly b: Term;
  /** Of a number: decimal, and taken exactly. */
  readonly digits: string;
  readonly isConstant: boolean;
}

const NONE = -1;

export class Formula {
  readonly steps: Step[] = [];
  private readonly known = new Map<string, Term>();
  private readonly slopes: Term[] = [];
  readonly zero = this.number('0');
  readonly one = this.number('1');
  readonly i = this.step('i');
  readonly z = this.step('z');

  step(operation: Operation, a = NONE, b = NONE, digits = ''): Term {
    const key = `${operation} ${a} ${b} ${digits}`;
    let term = this.known.get(key);
    if (term === undefined) {
      const isConstant = operation !== 'z' && [a, b].every((used) => used === NONE || this.isConstant(used));
      this.known.set(key, (term = this.steps.push({ operation, a, b, digits, isConstant }) - 1));
    }
    return term;
  }

  isConstant(term: Term): boolean {
    return this.steps[term].isConstant;
  }

  number(digits: string): Term {
    return this.step('number', NONE, NONE, digits);
  }

  add(a: Term, b: Term): Term {
    return a === this.zero ? b : b === this.zero ? a : this.step('add', Math.min(a, b), Math.max(a, b));
  }

  multiply(a: Term, b: Term): Term {
    if (a === this.zero || b === this.zero) return this.zero;
    return a === this.one ? b : b === this.one ? a : this.step('multiply', Math.min(a, b), Math.max(a, b));
  }

  times(digits: string, a: Term): Term {
    return this.multiply(this.number(digits), a);
  }

  subtract(a: Term, b: Term): Term {
    return this.add(a, this.times('-1', b));
  }

  divide(a: Term, b: Term): Term {
    return b === this.one ? a : this.multiply(a, this.step('invert', b));
  }

  /** By squaring; `exponent` is positive. */
  power(base: Term, exponent: number): Term {
    if (exponent === 1) return base;
    const half = this.power(base, exponent >> 1);
    return this.multiply(this.multiply(half, half), exponent & 1 ? base : this.one);
  }

  /** d/dz, which takes the place of the paper's formula (14). */
  slope(term: Term): Term {
    const { slopes } = this;
    while (slopes.length <= term) {
      const own = slopes.length;
      const { operation, a, b, isConstant } = this.steps[own];
      if (isConstant) slopes.push(this.zero);
      else if (operation === 'z') slopes.push(this.one);
      else if (operation === 'add') slopes.push(this.add(slopes[a], slopes[b]));
      else if (operation === 'multiply')
        slopes.push(this.add(this.multiply(slopes[a], b), this.multiply(a, slopes[b])));
      else if (operation === 'exp') slopes.push(this.multiply(slopes[a], own));
      else slopes.push(this.times('-1', this.multiply(this.multiply(slopes[a], own), own)));
    }
    return slopes[term];
  }

  /** The steps that `results` need, in order, leaving out those that `isDone`. */
  stepsFor(results: readonly Term[], isDone: (term: Term) => boolean = () => false): Term[] {
    const needed = new Set(results.filter((term) => !isDone(term)));
    for (const term of needed) {
      const { a, b } = this.steps[term];
      for (const used of [a, b]) if (used !== NONE && !isDone(used)) needed.add(used);
    }
    return [...needed].sort((a, b) => a - b);
  }
}
