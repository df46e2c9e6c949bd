// A function T without poles, as the solver sees it: T′/T and the argument of T, to a tolerance that is guaranteed.
import { reciprocal, scaled, times, type Complex } from '../linalg/complex';
import { sizeOf, type Disc } from './arithmetic/disc';
import { FEWEST_BITS, type Evaluator } from './arithmetic/evaluator';
import { magnitudeOf, mayBeZero, narrowed, uncertaintyOf, type WideDisc } from './arithmetic/wide-disc';
import type { Term } from './equation/formula';
import { EQUATION_LIMITS } from './limits';

export interface Sample {
  /** T′/T */
  readonly ratio: Complex;
  readonly angle: number;
}

export class Analytic {
  readonly isConstant: boolean;
  private readonly slope: Term;
  private readonly inDoubles: (z: Complex) => readonly Disc[];
  private lastBits = FEWEST_BITS;

  /** T′/T is negligible where it is small beside 1/`length`. */
  constructor(
    readonly evaluator: Evaluator,
    private readonly term: Term,
    private readonly length: number,
  ) {
    this.isConstant = evaluator.formula.isConstant(term);
    this.slope = evaluator.formula.slope(term);
    this.inDoubles = evaluator.inDoubles([term, this.slope]);
  }

  /** In double precision. Undefined where the bound ΔT on its rounding is above tolerance·|T|: the paper's test (16). */
  quickly(z: Complex, tolerance: number): Sample | undefined {
    const values = this.inDoubles(z);
    return this.sample(values[this.term], values[this.slope], tolerance);
  }

  /** With as many bits as it takes. Undefined where T cannot be told from zero with the most. */
  at(z: Complex, tolerance: number): Sample | undefined {
    return (
      this.quickly(z, tolerance) ??
      this.widening(
        Math.max(FEWEST_BITS, this.lastBits / 2),
        this.evaluator.arithmetic(FEWEST_BITS).point(z),
        (value, slope) => this.sample(narrowed(value), narrowed(slope), tolerance),
      )
    );
  }

  /** Newton's T/T′, correct to `bits`, at a point that is given to `pointBits`. */
  correction(z: WideDisc, pointBits: number, bits: number): WideDisc | undefined {
    return this.widening(2 ** Math.ceil(Math.log2(pointBits + bits)), z, (value, slope, used) => {
      if (mayBeZero(slope) || Math.max(uncertaintyOf(value), uncertaintyOf(slope)) > -bits) return undefined;
      const arithmetic = this.evaluator.arithmetic(used);
      return arithmetic.multiply(value, arithmetic.invert(slope));
    });
  }

  /** log₂ of the largest over the smallest of the values that T is made from at z. */
  range(z: Complex): number {
    const { evaluator, term } = this;
    const values = evaluator.inBits(1024, [term], evaluator.arithmetic(1024).point(z)) ?? [];
    const magnitudes = evaluator.formula
      .stepsFor([term])
      .flatMap((used) => (values[used] && !mayBeZero(values[used]) ? magnitudeOf(values[used]) : []));
    return magnitudes.reduce((a, b) => Math.max(a, b), 0) - magnitudes.reduce((a, b) => Math.min(a, b), 0);
  }

  private widening<Result>(
    first: number,
    z: WideDisc,
    accept: (value: WideDisc, slope: WideDisc, bits: number) => Result | undefined,
  ): Result | undefined {
    const { evaluator, term, slope } = this;
    for (let bits = first; bits <= EQUATION_LIMITS.equationBits; bits *= 2) {
      const values = evaluator.inBits(bits, [term, slope], z);
      const result = values && accept(values[term], values[slope], bits);
      if (result === undefined) continue;
      this.lastBits = bits;
      evaluator.bitsUsed = Math.max(evaluator.bitsUsed, bits);
      return result;
    }
    return undefined;
  }

  private sample(value: Disc, slope: Disc, tolerance: number): Sample | undefined {
    const size = sizeOf(value);
    const scale = 2 ** (slope.exponent - value.exponent);
    const isAccurate =
      value.radius < tolerance * size &&
      (slope.radius <= tolerance * sizeOf(slope) || slope.radius * scale <= (tolerance * size) / this.length);
    if (!isAccurate) return undefined;
    const ratio = sizeOf(slope) === 0 ? { re: 0, im: 0 } : scaled(times(slope, reciprocal(value)), scale);
    return Number.isFinite(ratio.re + ratio.im) ? { ratio, angle: Math.atan2(value.im, value.re) } : undefined;
  }
}
