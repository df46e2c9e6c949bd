// Equations and their roots.
import { writeComplex, type ComplexValue } from '../complex-numbers';

const CHARACTER_HINTS: Record<string, string> = {
  ',': ' Write decimals with a point; each function takes one argument.',
  '|': ' A modulus of z is not analytic; for that of a constant, write abs(…).',
};

const unknownName = (name: string, hint: string): string => `"${name.slice(0, 40)}" is not a known name. ${hint}`;

const constantsOnly = (name: string, fault: string): string =>
  `${name} ${fault}, so its roots cannot be counted. Use ${name} of a constant only` +
  (name === 'sqrt' ? ', or solve for w with z = w^2.' : '.');

/** Of the text as it is typed. */
const SYNTAX = {
  'roots.empty': (): string => 'Type an equation in z, such as tan(z) = z.',
  'roots.tooLong': ({ length, limit }: { length: number; limit: number }): string =>
    `The equation has ${length} characters, and the limit is ${limit}.`,
  'roots.tooDeep': ({ limit }: { limit: number }): string => `The equation is nested more than ${limit} deep.`,
  'roots.strayCharacter': ({ character }: { character: string }): string =>
    `${/\p{C}/u.test(character) ? 'This invisible character' : `"${character}"`} has no meaning in an equation.` +
    (CHARACTER_HINTS[character] ?? ''),
  'roots.unknownName': ({ name, nearest }: { name: string; nearest?: string }): string =>
    unknownName(
      name,
      nearest
        ? `Did you mean "${nearest}"?`
        : 'The variable is z, the constants are pi, e and i, and a product of names needs * between them.',
    ),
  'roots.gluedName': ({ name, known }: { name: string; known: string }): string =>
    unknownName(name, `Write ${name === `z${known}` ? `z*${known}(…)` : `${known}(z)`}.`),
  'roots.secondEquals': (): string => 'An equation has one "=" at most.',
  'roots.closesNothing': ({ bracket }: { bracket: string }): string => `This "${bracket}" closes nothing.`,
  'roots.neverClosed': ({ bracket }: { bracket: string }): string => `This "${bracket}" is never closed.`,
  'roots.wrongBracket': ({ opening, closing }: { opening: string; closing: string }): string =>
    `Close "${opening}" with "${closing}".`,
  'roots.missingOperator': (): string => 'An operator is missing before this number.',
  'roots.missingOperand': ({ symbol }: { symbol: string }): string =>
    `A number, z or a bracket is missing before this "${symbol}".`,
  'roots.endsTooSoon': (): string => 'The equation ends too soon: a number, z or a bracket should follow.',
  'roots.ambiguousQuotient': (): string => 'This could be read as a/(b*c) or as (a/b)*c. Add brackets or a *.',
  'roots.ambiguousPower': (): string => 'This could be read as a^(b*z) or as (a^b)*z. Add brackets or a *.',
  'roots.powerBeforeArgument': ({ name }: { name: string }): string =>
    `Put this power after the argument, as in ${name}(z)^2.`,
  'roots.bareArgument': ({ name }: { name: string }): string => `Put the argument in brackets, as in ${name}(z).`,
};

/** Of what the text means. */
const MEANING = {
  'roots.notANumber': (): string => 'Give a number, such as 10, 4*pi or 2+3i.',
  'roots.numberTooLarge': (): string => 'This number is too large.',
  'roots.exponentOutOfRange': ({ limit }: { limit: number }): string =>
    `The exponent of a number must lie between -${limit} and ${limit}.`,
  'roots.powerTooHigh': ({ limit }: { limit: number }): string => `This power is above the limit of ${limit}.`,
  'roots.divisionByZero': (): string => 'This divides by zero.',
  'roots.powerOfZero': (): string => 'Zero can be raised to whole numbers only.',
  'roots.branchedPower': (): string =>
    'This power has a branch cut, so its roots cannot be counted. Raise z to whole numbers only; for z^(1/2), solve for w with z = w^2.',
  'roots.branchedFunction': ({ name }: { name: string }): string => constantsOnly(name, 'has a branch cut'),
  'roots.notAnalytic': ({ name }: { name: string }): string => constantsOnly(name, 'is not analytic'),
  'roots.noFiniteValue': ({ name }: { name: string }): string => `${name} has no finite value here.`,
  'roots.identity': (): string =>
    'The equation holds for every z, since it vanishes identically, so it has no roots to list.',
  'roots.noVariable': (): string => 'The equation does not depend on z.',
};

/** Of the circle, and the search in it. */
const SEARCH = {
  'roots.radiusOutOfRange': ({ least, most }: { least: number; most: number }): string =>
    `The radius must be positive, from ${least} to ${most}.`,
  'roots.radiusLostInCentre': (): string =>
    'The radius must be at least 1e-8 of the distance of the centre from 0. Shift z in the equation.',
  'roots.essentialSingularity': ({ at }: { at: ComplexValue }): string =>
    `This has an essential singularity at z = ${writeComplex(at)}, so its roots cannot be counted. Choose a circle that leaves that point out.`,
  'roots.tooMany': ({ count, limit }: { count: number; limit: number }): string =>
    `The circle holds about ${count < 2 * limit ? Math.round(count) : Number(count.toPrecision(3))} roots, and the limit is ${limit}. Use a smaller radius, and move the centre to see others.`,
  'roots.uncountable': (): string =>
    'The roots could not be counted: the equation varies too fast along the circle, or roots crowd around it. Use a smaller radius.',
  'roots.cancellation': ({ bits }: { bits: number }): string =>
    `On this circle the equation's terms cancel to more than ${bits} bits. Use a smaller circle, or simplify them.`,
  'roots.growsTooFast': (): string => 'The equation grows too fast to be evaluated, even scaled. Use a smaller circle.',
  'roots.takesTooLong': (): string =>
    'Finding these roots would take too long. Use a smaller circle or a shorter equation, or simplify terms that cancel.',
  'roots.unsettled': ({
    unsettled,
    count,
    iterations,
    method,
  }: {
    unsettled: number;
    count: number;
    iterations: number;
    method: string;
  }): string =>
    `${unsettled} of the ${count} roots did not converge in ${iterations} iterations. ` +
    (method === 'auto' ? 'Use a smaller circle.' : 'Use the method "auto", or a smaller circle.'),
  'roots.rootOrPole': ({ at }: { at: ComplexValue }): string =>
    `Near z = ${writeComplex(at)} a root cannot be told from a pole. Multiply the equation by its denominators, or use a smaller circle.`,
  'roots.onTheCircle': ({ count, first }: { count: number; first: ComplexValue }): string =>
    (count === 1
      ? `The root at z = ${writeComplex(first)} lies on the circle itself. It is`
      : `${count} roots, the first at z = ${writeComplex(first)}, lie on the circle itself. They are`) +
    ' included; the count was taken on a slightly larger radius.',
};

export const ROOTS = { ...SYNTAX, ...MEANING, ...SEARCH };
