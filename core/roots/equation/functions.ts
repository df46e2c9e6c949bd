// The functions that an equation may use, each in terms of exp, log and sqrt.
import type { Formula, Term } from './formula';

type Rule = (f: Formula, x: Term) => Term;

const exp: Rule = (f, x) => f.step('exp', x);
const log: Rule = (f, x) => f.step('log', x);
const sqrt: Rule = (f, x) => f.step('sqrt', x);
const conj: Rule = (f, x) => f.step('conjugate', x);
const byI: Rule = (f, x) => f.multiply(f.i, x);
const overI: Rule = (f, x) => f.times('-1', byI(f, x));

const cosh: Rule = (f, x) => f.times('0.5', f.add(exp(f, x), f.step('invert', exp(f, x))));
const sinh: Rule = (f, x) => f.times('0.5', f.subtract(exp(f, x), f.step('invert', exp(f, x))));
const cos: Rule = (f, x) => cosh(f, byI(f, x));
const sin: Rule = (f, x) => overI(f, sinh(f, byI(f, x)));
const one: Rule = (f) => f.one;

/** Functions of z, each as an entire numerator and denominator. */
export const MEROMORPHIC: ReadonlyMap<string, readonly [Rule, Rule]> = new Map(
  Object.entries({
    sin: [sin, one],
    cos: [cos, one],
    tan: [sin, cos],
    cot: [cos, sin],
    sec: [one, cos],
    csc: [one, sin],
    sinh: [sinh, one],
    cosh: [cosh, one],
    tanh: [sinh, cosh],
    coth: [cosh, sinh],
    sech: [one, cosh],
    csch: [one, sinh],
    exp: [exp, one],
  } as const),
);

export const pi = (f: Formula): Term => overI(f, log(f, f.number('-1')));
const logTo =
  (base: string): Rule =>
  (f, x) =>
    f.divide(log(f, x), log(f, f.number(base)));
const asinh: Rule = (f, x) => log(f, f.add(x, sqrt(f, f.add(f.multiply(x, x), f.one))));
const acosh: Rule = (f, x) => log(f, f.add(x, f.multiply(sqrt(f, f.add(x, f.one)), sqrt(f, f.subtract(x, f.one)))));
const atanh: Rule = (f, x) => f.times('0.5', f.subtract(log(f, f.add(f.one, x)), log(f, f.subtract(f.one, x))));
const asin: Rule = (f, x) => overI(f, asinh(f, byI(f, x)));
const acos: Rule = (f, x) => f.subtract(f.times('0.5', pi(f)), asin(f, x));
const atan: Rule = (f, x) => overI(f, atanh(f, byI(f, x)));
const inverses = { asin, acos, atan, asinh, acosh, atanh };

/** Principal values, of a constant alone. */
export const BRANCHED: ReadonlyMap<string, Rule> = new Map([
  ...Object.entries({ sqrt, log, ln: log, log10: logTo('10'), log2: logTo('2'), ...inverses }),
  ...Object.entries(inverses).map(([name, rule]) => [`arc${name.slice(1)}`, rule] as const),
]);

const re: Rule = (f, x) => f.times('0.5', f.add(x, conj(f, x)));
const im: Rule = (f, x) => re(f, overI(f, x));

/** Of a constant alone. */
export const NOT_ANALYTIC: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    abs: (f, x) => sqrt(f, f.multiply(x, conj(f, x))),
    arg: (f, x) => im(f, log(f, x)),
    re,
    im,
    conj,
  }),
);

export const FUNCTION_NAMES = [...MEROMORPHIC.keys(), ...BRANCHED.keys(), ...NOT_ANALYTIC.keys()];
