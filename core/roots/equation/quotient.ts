// Clears the poles: writes an expression as N/D, where neither has a pole, so that the argument principle counts zeros.
import type { Evaluator } from '../arithmetic/evaluator';
import { EQUATION_LIMITS } from '../limits';
import { EquationError, type Span } from './error';
import type { Formula, Term } from './formula';
import { BRANCHED, MEROMORPHIC, NOT_ANALYTIC, pi } from './functions';
import type { Expression, Operand } from './parser';

/** A product of factors without poles, each with its power. Those of negative power are the denominator. */
export type Factors = ReadonlyMap<Term, number>;

/** A function whose argument has a denominator. Where that has a pole, the function has an essential singularity. */
export interface Nested {
  readonly argument: Factors;
  readonly span: Span;
}

export const raised = (factors: Factors, exponent: number): Factors =>
  new Map(exponent === 0 ? [] : [...factors].map(([term, power]) => [term, power * exponent]));

function multiplied(a: Factors, b: Factors): Factors {
  const product = new Map(a);
  for (const [term, power] of b)
    if (product.set(term, (a.get(term) ?? 0) + power).get(term) === 0) product.delete(term);
  return product;
}

export class QuotientBuilder {
  /** Inner ones first. */
  readonly nested: Nested[] = [];
  private readonly formula: Formula;

  constructor(private readonly evaluator: Evaluator) {
    this.formula = evaluator.formula;
  }

  /** The product of the factors of positive power. */
  numerator(factors: Factors): Term {
    const { formula } = this;
    let product = formula.one;
    for (const [term, power] of factors) if (power > 0) product = formula.multiply(product, formula.power(term, power));
    return product;
  }

  /** The numerator without its exponentials, which have no zeros. */
  vanishingPart(factors: Factors): Term {
    return this.numerator(new Map([...factors].filter(([term]) => this.formula.steps[term].operation !== 'exp')));
  }

  value(factors: Factors): Term {
    return this.formula.divide(this.numerator(factors), this.numerator(raised(factors, -1)));
  }

  build(expression: Expression): Factors {
    const factors = this.factorsOf(expression);
    if ([...factors.values()].every((power) => Math.abs(power) <= EQUATION_LIMITS.equationPower)) return factors;
    throw new EquationError({ code: 'roots.powerTooHigh', limit: EQUATION_LIMITS.equationPower }, expression);
  }

  private factorsOf(expression: Expression): Factors {
    const { formula } = this;
    switch (expression.kind) {
      case 'z':
        return this.single(formula.z);
      case 'pi':
        return this.single(pi(formula));
      case 'e':
        return this.single(formula.step('exp', formula.one));
      case 'number':
      case 'imaginary':
        if (Math.abs(Number(expression.digits.split('e')[1])) > EQUATION_LIMITS.numberExponent)
          throw new EquationError(
            { code: 'roots.exponentOutOfRange', limit: EQUATION_LIMITS.numberExponent },
            expression,
          );
        return this.single(formula.times(expression.digits, expression.kind === 'number' ? formula.one : formula.i));
      case 'sum':
        return expression.operands.map((operand) => this.summand(operand)).reduce((a, b) => this.added(a, b));
      case 'product':
        return expression.operands
          .map(({ isInverted, value }) =>
            isInverted ? raised(this.divisor(this.build(value), value), -1) : this.build(value),
          )
          .reduce(multiplied);
      case 'power':
        return this.power(this.build(expression.base), this.build(expression.exponent), expression);
      case 'call':
        return this.call(expression.name, this.build(expression.argument), expression);
    }
  }

  private single(term: Term): Factors {
    return new Map(term === this.formula.one ? [] : [[term, 1]]);
  }

  private isConstant(factors: Factors): boolean {
    return [...factors.keys()].every((term) => this.formula.isConstant(term));
  }

  private summand({ isInverted, value }: Operand): Factors {
    return multiplied(this.single(this.formula.number(isInverted ? '-1' : '1')), this.build(value));
  }

  /** Over the least common denominator, so that few zeros of N only cancel poles. */
  private added(a: Factors, b: Factors): Factors {
    const common = new Map<Term, number>();
    for (const [term, power] of [...a, ...b]) if (-power > (common.get(term) ?? 0)) common.set(term, -power);
    const sum = this.formula.add(this.numerator(multiplied(a, common)), this.numerator(multiplied(b, common)));
    return multiplied(this.single(sum), raised(common, -1));
  }

  private divisor(factors: Factors, span: Span): Factors {
    if (this.evaluator.vanishes(this.vanishingPart(factors)))
      throw new EquationError({ code: 'roots.divisionByZero' }, span);
    return factors;
  }

  private power(base: Factors, exponent: Factors, span: Span): Factors {
    const { formula, evaluator } = this;
    const whole = this.isConstant(exponent) ? evaluator.wholeNumber(this.value(exponent)) : undefined;
    if (whole !== undefined && (Math.abs(whole) <= EQUATION_LIMITS.equationPower || !this.isConstant(base)))
      return raised(whole < 0 ? this.divisor(base, span) : base, whole);
    if (!this.isConstant(base)) {
      throw new EquationError({ code: 'roots.branchedPower' }, span);
    }
    if (evaluator.vanishes(this.value(base))) throw new EquationError({ code: 'roots.powerOfZero' }, span);
    return this.call('exp', multiplied(exponent, this.single(formula.step('log', this.value(base)))), span);
  }

  private call(name: string, argument: Factors, span: Span): Factors {
    const { formula } = this;
    const x = this.value(argument);
    const parts = MEROMORPHIC.get(name);
    if (parts) {
      if (!formula.isConstant(this.vanishingPart(raised(argument, -1)))) this.nested.push({ argument, span });
      const [above, below] = parts.map((rule) => this.single(rule(formula, x)));
      return multiplied(above, raised(this.divisor(below, span), -1));
    }
    const rule = BRANCHED.get(name) ?? NOT_ANALYTIC.get(name);
    if (!rule || !formula.isConstant(x)) {
      throw new EquationError(
        { code: BRANCHED.has(name) ? 'roots.branchedFunction' : 'roots.notAnalytic', name },
        span,
      );
    }
    const term = rule(formula, x);
    if (!this.evaluator.constant(term)) throw new EquationError({ code: 'roots.noFiniteValue', name }, span);
    return this.single(term);
  }
}
