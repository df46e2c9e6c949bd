// A solve at the shift σ gives λ = σ + 1/θ, and is accurate only for eigenvalues within some orders of magnitude of σ.
// A spectrum wider than that is put together, rank by rank, from solves at several shifts. σ = ∞ stands for λ = θ.
import { modulus } from '../../linalg/complex';
import { ConvergenceError, type Control } from '../convergence';
import { byModulus, type Eigenpair } from '../eigenpair';

export type End = 'smallest' | 'largest';

export interface Request extends Control {
  readonly count: number;
  readonly which: End;
}

export interface Spectrum {
  /** Finite, by rising modulus; the wanted ones at least. */
  readonly pairs: Eigenpair[];
  readonly shifts: number[];
  /** How many eigenvalues are infinite, where that is known. */
  readonly infinite?: number;
  /** Zero is an eigenvalue, but has not been told from its neighbours. */
  readonly hasZero?: boolean;
  /** Whether it is proved that none is missing. */
  readonly accountedFor: boolean;
}

/** Undefined where the shift is an eigenvalue, or otherwise cannot be used. */
export type SolveAt = (shift: number) => Eigenpair[] | undefined;

/** No round number, so that it is no eigenvalue by design. */
export const ODD = 0.7713;
const MOST_SHIFTS = 8;

export const relativeError = (pair: Eigenpair): number =>
  pair.error === 0 ? 0 : pair.error / modulus(pair) || Infinity;

const isAccurate = (pair: Eigenpair, { tolerance = 0 }: Control): boolean =>
  relativeError(pair) <= 1e-10 + 1e3 * tolerance;

export function wantedOf(pairs: readonly Eigenpair[], { count, which }: Request): Eigenpair[] {
  if (which === 'smallest') return pairs.slice(0, count);
  return [...pairs].sort((a, b) => modulus(b) - modulus(a) || b.re - a.re || b.im - a.im).slice(0, count);
}

/** Takes each rank from the better list, but changes lists only between moduli that both tell apart. */
function merged(known: readonly Eigenpair[], fresh: Eigenpair[]): Eigenpair[] {
  const lists = [known, fresh.sort(byModulus)];
  const isGap = (rank: number): boolean =>
    rank === 0 ||
    lists.every(
      (list) =>
        !(modulus(list[rank] ?? { re: Infinity, im: 0 }) < (1 + 1e-5) * modulus(list[rank - 1] ?? { re: 0, im: 0 })),
    );
  const errorAt = (list: readonly Eigenpair[], rank: number): number =>
    list[rank] ? relativeError(list[rank]) : Infinity;
  let source = known;
  return Array.from({ length: Math.max(known.length, fresh.length) }, (_, rank) => {
    if (isGap(rank)) source = errorAt(fresh, rank) < errorAt(known, rank) ? fresh : known;
    return source[rank] ?? known[rank] ?? fresh[rank];
  }).sort(byModulus);
}

/** For a solver that gives every eigenvalue: tries the listed shifts, then one at whichever wanted value is poorest. */
export function wholeSpectrum(
  solveAt: SolveAt,
  first: readonly number[],
  request: Request,
): Pick<Spectrum, 'pairs' | 'shifts'> {
  let pairs: Eigenpair[] = [];
  const shifts: number[] = [];
  for (let attempt = 0, poorest = 1; attempt < MOST_SHIFTS; attempt++) {
    const shift = first[attempt] ?? -(ODD ** attempt) * poorest;
    const fresh = solveAt(shift);
    const before = pairs;
    if (!fresh) continue;
    pairs = merged(before, fresh);
    shifts.push(shift);
    const poor = wantedOf(pairs, request).filter((pair) => !isAccurate(pair, request));
    const gained = pairs.some((pair, rank) => !before[rank] || relativeError(pair) < relativeError(before[rank]) / 100);
    if (poor.length === 0 || (attempt >= first.length && !gained)) break;
    poorest = Math.min(modulus(poor[poor.length >> 1]), 1e100) || 1e-8;
  }
  return { pairs, shifts };
}

/** For a solver that gives the smallest few: starts at 0 or beside it, and moves out while the last of them is poor. */
export function innerSpectrum(
  solveAt: SolveAt,
  request: Request,
  first: readonly number[] = [],
): Pick<Spectrum, 'pairs' | 'shifts' | 'hasZero'> | undefined {
  let pairs: Eigenpair[] | undefined;
  let shift = 0;
  for (const size of [...first, 0, 1e-9, 1e-6, 1e-4, 1e-2, -0.1, 1])
    if ((pairs = solveAt((shift = 0 - ODD * size)))) break;
  if (!pairs) return undefined;
  pairs.sort(byModulus);
  const shifts = [shift];
  while (shifts.length < MOST_SHIFTS) {
    const wanted: Eigenpair[] = pairs.slice(0, request.count);
    const beyond = wanted.filter((pair) => !(modulus(pair) < Math.abs(shift)));
    const poor = beyond.find((pair) => !isAccurate(pair, request));
    if (!poor) break;
    const reached = Math.max(Math.abs(shift), ...beyond.filter((pair) => isAccurate(pair, request)).map(modulus));
    const next = -0.1 * ODD * Math.min(modulus(poor), 1e8 * reached || 1);
    if (Math.abs(next) < 3 * Math.abs(shift)) break;
    try {
      const fresh = solveAt((shift = next));
      if (!fresh) break;
      pairs = merged(pairs, fresh);
      shifts.push(shift);
    } catch (failure) {
      // What is known stands, with its errors.
      if (failure instanceof ConvergenceError) break;
      throw failure;
    }
  }
  return { pairs, shifts, hasZero: shifts[0] !== 0 };
}
