// Values of flags. Each parser's message says what is expected.
import { InvalidArgumentError } from 'commander';
import { DOFS } from '../../core/model/dofs';
import { LIMITS } from '../../core/model/limits';
import { matchChoice, readNumber } from '../../core/model/typed-values';
import { worded, type Message } from '../../core/presentation/message';
import type { Watch } from '../../core/results/response';

/** Commander puts the flag and its value before the message. */
export class BadValue extends InvalidArgumentError {
  constructor(readonly reason: Message) {
    super(worded(reason));
  }
}

export function finiteNumber(text: string): number {
  const value = readNumber(text);
  if (!Number.isFinite(value)) throw new BadValue({ code: 'commandLine.notANumber', text });
  return value;
}

export interface NumberRange {
  readonly least: number;
  readonly most: number;
  readonly isWhole: boolean;
  /** `least` itself is outside. */
  readonly isOpenBelow?: boolean;
}

/** A fraction such as 1/6 will do. */
export function numberIn(range: NumberRange): (text: string) => number {
  const { least, most, isWhole, isOpenBelow } = range;
  return (text) => {
    const value = text
      .split('/')
      .map(finiteNumber)
      .reduce((above, below) => above / below);
    const isInside = Number.isFinite(value) && (isOpenBelow ? value > least : value >= least) && value <= most;
    if (!isInside || (isWhole && !Number.isInteger(value)))
      throw new BadValue({ code: 'commandLine.outOfRange', ...range });
    return value;
  };
}

export const wholeNumber = (least: number, most: number): ((text: string) => number) =>
  numberIn({ least, most, isWhole: true });

export const positiveNumber = numberIn({ least: 0, most: Infinity, isWhole: false, isOpenBelow: true });

/** LOW:HIGH */
export function interval(text: string): [number, number] {
  const ends = text.split(':').map(finiteNumber);
  if (ends.length !== 2 || ends[0] >= ends[1]) throw new BadValue({ code: 'commandLine.notAnInterval' });
  return [ends[0], ends[1]];
}

function checkSteps(steps: number): void {
  if (steps > LIMITS.sweepSteps)
    throw new BadValue({ code: 'commandLine.tooManySteps', steps, limit: LIMITS.sweepSteps });
}

function range(text: string): number[] {
  const parts = text.split(':').map(finiteNumber);
  if (parts.length === 1) return parts;
  if (parts.length !== 3) throw new BadValue({ code: 'commandLine.notARange' });
  const [from, to, step] = parts;
  if (step === 0 || (step < 0 && to > from)) throw new BadValue({ code: 'commandLine.endlessRange', from, to, step });
  const steps = Math.floor(Math.abs((to - from) / step) + 1e-9) + 1;
  checkSteps(steps);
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

/** Numbers and FROM:TO:STEP ranges, in the order given. */
export function numberList(text: string): number[] {
  const values = valueList(text).flatMap(range);
  checkSteps(values.length);
  return values;
}

export function checkAlphas<Alphas extends readonly number[]>(alphas: Alphas): Alphas {
  const alpha = alphas.find((each) => each < -1 || each > LIMITS.alpha);
  if (alpha !== undefined) throw new BadValue({ code: 'commandLine.alphaOutside', alpha, most: LIMITS.alpha });
  return alphas;
}

export const alphaList = (text: string): number[] => checkAlphas(numberList(text));

/** Entries that hold no space of their own. PowerShell passes `a,b` as `a b`, so with no comma, spaces part them. */
export function valueList(text: string): string[] {
  if (text.includes(',')) return commaList(text);
  return text
    .trim()
    .replace(/\s*:\s*/g, ':')
    .replace(/\s+%/g, '%')
    .split(/\s+/);
}

/** The flag may be repeated. An entry may still be several ids with spaces between: see id-lists.ts. */
export function commaList(text: string, earlier: string[] = []): string[] {
  const names = text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  if (names.length === 0) throw new BadValue({ code: 'commandLine.noNames' });
  return [...earlier, ...names];
}

export function watchOf(text: string): Watch {
  const colon = text.lastIndexOf(':');
  const dof = matchChoice(text.slice(colon + 1), DOFS);
  if (colon < 1 || !dof) throw new BadValue({ code: 'commandLine.notAWatch', dofs: DOFS });
  return { node: text.slice(0, colon), dof };
}

/** A node's id may hold spaces, so only one that follows a DOF parts two entries. */
export const watchList = (text: string, earlier: Watch[] = []): Watch[] => [
  ...earlier,
  ...commaList(text).flatMap((entry) => entry.split(/(?<=:[ur][xyz])\s+/i).map(watchOf)),
];
