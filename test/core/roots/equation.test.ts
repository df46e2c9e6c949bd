import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Evaluator } from '../../../core/roots/arithmetic/evaluator';
import { narrowed } from '../../../core/roots/arithmetic/wide-disc';
import { readConstant } from '../../../core/roots/constant';
import { EquationError } from '../../../core/roots/equation/error';
import { Formula } from '../../../core/roots/equation/formula';
import { parseEquation } from '../../../core/roots/equation/parser';
import { QuotientBuilder } from '../../../core/roots/equation/quotient';
import { EQUATION_PRESETS } from '../../../core/studies/roots/equations';
import { refusalOf, solve } from './solve';

describe('constants', () => {
  const realFunctions = 'sin cos tan sinh cosh tanh exp sqrt log log10 log2 asin acos atan asinh atanh abs'.split(' ');

  it.each([
    ...realFunctions.map((name) => [`${name}(0.3)`, Math[name](0.3), 0]),
    ['acosh(2) + arctan(-1)', Math.acosh(2) - Math.PI / 4, 0],
    ['sec(1)*cot(1)/csc(1) + sech(1)*coth(1)/csch(1)', 2, 0],
    ['-2^2', -4, 0],
    ['2^3^2', 512, 0],
    ['2^-1 + 8/4/2 - 1 - 1', -0.5, 0],
    ['2**0.5', Math.SQRT2, 0],
    ['2pi(1 + 1)', 4 * Math.PI, 0],
    ['2e + 2e1 + 2exp(0)', 2 * Math.E + 22, 0],
    ['-1.5E-1 + .5j', -0.15, 0.5],
    ['sqrt(-4) + ln(-1)', 0, 2 + Math.PI],
    ['i^i', Math.exp(-Math.PI / 2), 0],
    ['e^(i*pi) + acos(1)', -1, 0],
    ['abs(3+4i) + i*arg(-i) + conj(re(2+i) + im(3i)*i)', 7, -3 - Math.PI / 2],
    ['SIN^2(1) + [cos{1}]²', 1, 0],
    ['（１２−２）×π÷√(4)', 5 * Math.PI, 0],
    ['10⁻²', 0.01, 0],
  ])('%s', (text, re, im) => {
    const value = readConstant(text);
    expect(Math.hypot(value.re - re, value.im - im)).toBeLessThanOrEqual(4e-16 * Math.hypot(re, im));
  });
});

describe('a mistake is pointed at', () => {
  it.each([
    ['sin(z', '(', /never closed/],
    ['sin(z))', ')', /closes nothing/],
    ['(z]', ']', /Close "\("/],
    ['z +* 2', '*', /missing before/],
    ['z + ', '', /ends too soon/],
    ['z 2', '2', /operator is missing/],
    ['1.2.3z', '.3', /operator is missing/],
    ['z = 1 = 2', '=', /one "="/],
    ['tanj(z)', 'tanj', /Did you mean "tanh?"/],
    ['sinz', 'sinz', /Write sin\(z\)/],
    ['sin z', 'sin', /brackets/],
    ['x^2 - 1', 'x', /variable is z/],
    ['z - 0,5', ',', /decimals with a point/],
    ['sin(2z)/2z', '2z', /could be read as/],
    ['e^2z', 'e^2z', /could be read as/],
    ['z + constructor(z)', 'constructor', /not a known name/],
    ['1 + sqrt(z)', 'sqrt(z)', /^sqrt has a branch cut/],
    ['z*log(z + 9)', 'log(z + 9)', /^log has a branch cut/],
    ['z^1.5 - 1', 'z^1.5', /branch cut/],
    ['z^z', 'z^z', /branch cut/],
    ['abs(z) - 1', 'abs(z)', /^abs is not analytic/],
    ['1/(z - z)', '(z - z)', /divides by zero/],
    ['z - tan(pi/2)', 'tan(pi/2)', /divides by zero/],
    ['z - log(0)', 'log(0)', /no finite value/],
    ['(z^100)^100', '(z^100)^100', /limit of 5000/],
    ['z - 1e99999', '1e99999', /exponent/],
  ])('%s', (equation, part, message) => {
    const error = refusalOf(equation);
    expect(error.message).toMatch(message);
    expect(equation.slice(error.span.start, error.span.end)).toBe(part);
  });
});

describe('limits', () => {
  it.each(['(', '-', 'z^', 'sin('])('refuse deep nesting of %s', (opening) =>
    expect(refusalOf(`${opening.repeat(2000)}z`).message).toMatch(/nested more than 100 deep/),
  );

  it('refuse a long text, and take a long sum within the limit', () => {
    expect(refusalOf('z+'.repeat(5001)).message).toMatch(/limit is 10000/);
    expect(solve(`${'z+'.repeat(4000)}4000`, 2).roots).toMatchObject([{ re: expect.closeTo(-1, 12) }]);
  });
});

it('solves or refuses every mutation of a preset', () => {
  const piece = fc.constantFrom(...'()+-*/^=.,zie0129 ²π[<', '', 'tan(', 'sqrt(', 'exp(', '1e9', '/z', '\0', '\ud83d');
  const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(2), piece), { minLength: 1, maxLength: 3 });
  let solved = 0;
  fc.assert(
    fc.property(fc.constantFrom(...EQUATION_PRESETS), edits, ({ equation }, changes) => {
      const text = changes.reduce(
        (now, [at, cut, added]) => now.slice(0, at % now.length) + added + now.slice((at % now.length) + cut),
        equation,
      );
      try {
        const { roots } = solve(text, 2);
        expect(roots.filter(({ re, im }) => !(Math.hypot(re, im) <= 2 + 1e-9))).toEqual([]);
        solved++;
      } catch (error) {
        if (!(error instanceof EquationError)) throw error;
        expect(error.span?.start ?? 0).toBeLessThanOrEqual(text.length);
      }
    }),
    { seed: 6, numRuns: 1000 },
  );
  expect(solved).toBeGreaterThan(50);
});

it('bounds the rounding: the double-precision disc holds the value at 512 bits', () => {
  const part = fc.double({ min: -900, max: 900, noNaN: true }).map((value) => Number(value.toFixed(6)) + 0.1);
  fc.assert(
    fc.property(fc.constantFrom(...EQUATION_PRESETS), part, part, ({ equation }, re, im) => {
      const evaluator = new Evaluator(new Formula());
      const builder = new QuotientBuilder(evaluator);
      const term = evaluator.formula.slope(builder.numerator(builder.build(parseEquation(equation))));
      const quick = evaluator.inDoubles([term])({ re, im })[term];
      const exact = narrowed(evaluator.inBits(512, [term], evaluator.arithmetic(512).point({ re, im }))[term]);
      const scale = 2 ** (exact.exponent - quick.exponent);
      const error = Math.hypot(quick.re - scale * exact.re, quick.im - scale * exact.im);
      expect(error).toBeLessThanOrEqual(quick.radius + scale * exact.radius);
    }),
    { seed: 16, numRuns: 200 },
  );
});
