// Runs a formula in disc arithmetic: in double precision, or with as many bits as are asked for.
import { scaled, type Complex } from '../../linalg/complex';
import { Budget } from '../budget';
import type { Formula, Term } from '../equation/formula';
import * as double from './disc';
import { Imprecise, magnitudeOf, mayBeZero, narrowed, uncertaintyOf, WideArithmetic, type WideDisc } from './wide-disc';

export const FEWEST_BITS = 128;
/** What is zero to this many bits is taken to be zero. */
const ZERO_BITS = 4096;
/** No equation that is typed has a root at both. */
const PROBES = [
  { re: 0.6180339887498949, im: 0.2718281828459045 },
  { re: -0.0014142135623731, im: 0.0017320508075689 },
];

interface Precision {
  readonly arithmetic: WideArithmetic;
  /** By term. Those of constants stay. */
  readonly values: WideDisc[];
}

export class Evaluator {
  /** The most bits that a function of z has needed. */
  bitsUsed = 53;
  private readonly precisions = new Map<number, Precision>();

  /** `scale` is a size of z at which the formula can be evaluated. */
  constructor(
    readonly formula: Formula,
    private readonly scale = 1,
    readonly budget = new Budget(),
  ) {}

  arithmetic(bits: number): WideArithmetic {
    return this.precision(bits).arithmetic;
  }

  /** A function that gives, by term, the values at z of all that `results` need. The array is reused. */
  inDoubles(results: readonly Term[]): (z: Complex) => readonly double.Disc[] {
    const { formula } = this;
    const values: double.Disc[] = new Array(formula.steps.length);
    const terms = formula.stepsFor(results, (term) => formula.isConstant(term));
    const used = [...results, ...terms.flatMap((term) => [formula.steps[term].a, formula.steps[term].b])];
    for (const term of new Set(used)) {
      if (!formula.steps[term]?.isConstant) continue;
      const value = this.constant(term);
      values[term] = value ? narrowed(value) : double.disc(0, 0, Infinity, 0);
    }
    return (z) => {
      this.budget.spend(terms.length);
      for (const term of terms) {
        const { operation, a, b } = formula.steps[term];
        if (operation === 'multiply') values[term] = double.multiply(values[a], values[b]);
        else if (operation === 'add') values[term] = double.add(values[a], values[b]);
        else if (operation === 'exp') values[term] = double.exp(values[a]);
        else if (operation === 'invert') values[term] = double.invert(values[a]);
        else values[term] = double.disc(z.re, z.im, 0, 0);
      }
      return values;
    };
  }

  /** The values at z, by term, of all that `results` need; undefined where these bits are too few. The array is reused. */
  inBits(bits: number, results: readonly Term[], z?: WideDisc): readonly WideDisc[] | undefined {
    const { formula } = this;
    const { arithmetic, values } = this.precision(bits);
    const cost = 70 * (1 + (bits / 1024) ** 1.6);
    try {
      for (const term of formula.stepsFor(results, (used) => formula.isConstant(used) && used in values)) {
        const { operation, a, b, digits } = formula.steps[term];
        this.budget.spend(
          cost *
            (operation === 'exp'
              ? Math.sqrt(bits)
              : operation === 'log' || operation === 'sqrt'
                ? 10 * Math.sqrt(bits)
                : 1),
        );
        if (operation === 'z') values[term] = arithmetic.rounded(z as WideDisc);
        else if (operation === 'i') values[term] = arithmetic.i;
        else if (operation === 'number') values[term] = arithmetic.decimal(digits);
        else if (operation === 'conjugate') values[term] = { ...values[a], im: -values[a].im };
        else values[term] = arithmetic[operation](values[a], values[b]);
      }
    } catch (failure) {
      if (failure instanceof Imprecise) return undefined;
      throw failure;
    }
    return values;
  }

  /** To 100 bits, or as a disc around zero. Undefined where it has no finite value. */
  constant(term: Term): WideDisc | undefined {
    let value: WideDisc | undefined;
    for (let bits = 2 * FEWEST_BITS; bits <= ZERO_BITS; bits *= 4) {
      value = this.inBits(bits, [term])?.[term];
      if (value && uncertaintyOf(value) < -100) break;
    }
    return value;
  }

  wholeNumber(term: Term): number | undefined {
    const { formula } = this;
    const value = this.constant(term);
    if (!value) return undefined;
    if (magnitudeOf(value) > 50) return Infinity;
    const { re, exponent } = narrowed(value);
    const nearest = Math.round(re * 2 ** exponent);
    return this.vanishes(formula.subtract(term, formula.number(`${nearest}`))) ? nearest : undefined;
  }

  /** Whether the term is zero for every z. */
  vanishes(term: Term): boolean {
    for (let bits = 2 * FEWEST_BITS; bits <= ZERO_BITS; bits *= 4) {
      for (const probe of PROBES) {
        const value = this.inBits(bits, [term], this.arithmetic(bits).point(scaled(probe, this.scale)))?.[term];
        if (value ? !mayBeZero(value) : bits === ZERO_BITS) return false;
      }
    }
    return true;
  }

  private precision(bits: number): Precision {
    let precision = this.precisions.get(bits);
    if (!precision) this.precisions.set(bits, (precision = { arithmetic: new WideArithmetic(bits), values: [] }));
    return precision;
  }
}
