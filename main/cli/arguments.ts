// Values of flags. Each parser's message says what is expected.
import { InvalidArgumentError } from 'commander';
import { LIMITS } from '../../core/model/limits';
import { readNumber } from '../../core/model/typed-values';

export function finiteNumber(text: string): number {
  const value = readNumber(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError(`"${text}" is not a number.`);
  return value;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = finiteNumber(text);
    if (!Number.isInteger(value) || value < least || value > most)
      throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
    return value;
  };
}

export function between(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = finiteNumber(text);
    if (value < least || value > most) throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
    return value;
  };
}

export const modeCount = wholeNumber(1, LIMITS.modes);

/** Comma-separated; the flag may be repeated. */
export function nameList(text: string, earlier: string[] = []): string[] {
  const names = text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  if (names.length === 0) throw new InvalidArgumentError('Give one or more ids, separated by commas.');
  return [...earlier, ...names];
}

function range(text: string): number[] {
  const parts = text.split(':').map(finiteNumber);
  if (parts.length === 1) return parts;
  if (parts.length !== 3) throw new InvalidArgumentError('A range is FROM:TO:STEP, as in -1:1:0.1.');
  const [from, to, step] = parts;
  if (step === 0 || (step < 0 && to > from))
    throw new InvalidArgumentError(`A step of ${step} never leads from ${from} to ${to}.`);
  const steps = Math.floor(Math.abs((to - from) / step) + 1e-9) + 1;
  if (steps > LIMITS.sweepSteps)
    throw new InvalidArgumentError(`That is ${steps} steps, and the limit is ${LIMITS.sweepSteps}. Use a larger step.`);
  // Rounded at the range's own scale, so that -1:1:0.1 gives 0 and 0.3 exactly.
  const decimals = Math.min(
    100,
    Math.max(0, 13 - Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to), Math.abs(step))))),
  );
  return Array.from(
    { length: steps },
    (_, i) => Number((from + Math.sign(to - from) * Math.abs(step) * i).toFixed(decimals)) + 0,
  );
}

/** Numbers and FROM:TO:STEP ranges, separated by commas, in the order given. */
export function numberList(text: string): number[] {
  const values = text.split(',').flatMap(range);
  if (values.length > LIMITS.sweepSteps)
    throw new InvalidArgumentError(`That is ${values.length} steps, and the limit is ${LIMITS.sweepSteps}.`);
  return values;
}

export function alphaList(text: string): number[] {
  const alphas = numberList(text);
  const outside = alphas.find((alpha) => alpha < -1 || alpha > LIMITS.alpha);
  if (outside !== undefined)
    throw new InvalidArgumentError(
      `α runs from -1, where the member is gone, to ${LIMITS.alpha}; ${outside} is outside that.`,
    );
  return alphas;
}
