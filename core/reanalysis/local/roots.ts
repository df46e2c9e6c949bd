// The roots of the condensed equation, in rising order. Every bracket is known by its counts to hold exactly the
// roots sought in it; the rational functions only choose where to look next.
import type { CondensedEquation, Sample } from './condensed-equation';
import { pairOfRoots, singleRoot, type FitPoints } from './rational-fit';

/** A root is returned when a count shows it to be no more than this, relatively, above the value given. */
export const ROOT_TOLERANCE = 2.5e-10;
/** Poles closer than this share a cell. */
const POLE_GAP = 1e-3;
/** The paper's six cells between two poles, narrower towards the ends, where f is steep. */
const GRADED = [1 / 8, 1 / 4, 1 / 2, 3 / 4, 7 / 8];
const MOST_STRIDES = 40;

export type Iteration = 'rational' | 'bisection';

export interface RootRequest {
  readonly iteration: Iteration;
  readonly count: number;
  /** Of these, how many are 0. */
  readonly zeros: number;
  /** The equation holds below this. */
  readonly limit: number;
}

/** Geometric across decades. */
const between = (low: number, high: number): number => (high > 16 * low ? Math.sqrt(low * high) : (low + high) / 2);
const isTight = (low: Sample, high: Sample): boolean => high.at - low.at <= 2 * ROOT_TOLERANCE * low.at;

export class RootFinder {
  /** The unmodified frame's flexible eigenvalues, rising, and their θ. */
  private readonly poles: number[] = [];
  private readonly theta: number[] = [];
  private roots: number[] = [];
  private request!: RootRequest;
  /** The poles within the cell being solved, which are multiplied out of f. */
  private firstPole = 0;
  private endPole = 0;

  constructor(
    private readonly equation: CondensedEquation,
    baselineZeros: number,
  ) {
    for (const theta of equation.baselineTheta.subarray(baselineZeros)) {
      const pole = 1 / theta - equation.shift;
      if (!(pole > 0 && pole < Infinity)) continue;
      this.poles.push(pole);
      this.theta.push(theta);
    }
  }

  /** Fewer than asked for where the rest lie above the limit; undefined where the lowest cannot be told from 0. */
  find(request: RootRequest): number[] | undefined {
    const { poles } = this;
    const { count, zeros, limit } = request;
    this.request = request;
    this.roots = new Array<number>(Math.min(zeros, count)).fill(0);
    this.firstPole = 0;
    if (zeros >= count) return this.roots;

    let low = this.probe(Math.min(poles[0] ?? 1, limit) / 4);
    for (let stride = 0; low.count !== zeros; stride++) {
      if (stride === MOST_STRIDES || low.count < zeros) return undefined;
      low = this.probe(low.at / 64);
    }
    // The middles between poles part the roots of a small change at one evaluation each.
    for (let k = 0; low.count < count && low.at < limit && k < poles.length + MOST_STRIDES; k++) {
      const isInner = k + 1 < poles.length;
      if (isInner && poles[k + 1] < (1 + POLE_GAP) * poles[k]) continue;
      const edge = isInner ? between(poles[k], poles[k + 1]) : 4 * Math.max(low.at, poles[k] ?? 0);
      const high = this.probe(Math.min(edge, limit), low.count);
      this.solveCell(low, high);
      low = high;
    }
    return this.roots.slice(0, count);
  }

  /** Rounding can blur the count right at a root, so it is held within what is already known. */
  private probe(at: number, least = 0, most = Infinity): Sample {
    const { equation } = this;
    const sample =
      this.request.iteration === 'rational'
        ? equation.sample(at)
        : { at, count: equation.count(at), log: NaN, slope: NaN };
    return sample.count >= least && sample.count <= most
      ? sample
      : { ...sample, count: Math.min(Math.max(sample.count, least), most) };
  }

  private solveCell(low: Sample, high: Sample): void {
    const inside = high.count - low.count;
    if (inside === 0 || low.count >= this.request.count) return;
    if (isTight(low, high)) {
      for (let copy = 0; copy < inside; copy++) this.roots.push((low.at + high.at) / 2);
    } else if (inside <= 2 && this.request.iteration === 'rational') {
      while (this.poles[this.firstPole] < low.at) this.firstPole++;
      for (this.endPole = this.firstPole; this.poles[this.endPole] < high.at;) this.endPole++;
      if (inside === 1) this.roots.push(this.solveSingle(low, high, NaN));
      else this.solvePair(low, high);
    } else {
      const middle = this.probe(
        inside === 1 ? between(low.at, high.at) : this.gradedPoint(low.at, high.at),
        low.count,
        high.count,
      );
      this.solveCell(low, middle);
      this.solveCell(middle, high);
    }
  }

  /** The point of the graded subdivision nearest a bracket's middle, or the middle where none is well inside. */
  private gradedPoint(low: number, high: number): number {
    const middle = between(low, high);
    let above = this.firstPole;
    while (this.poles[above] < middle) above++;
    const left = this.poles[above - 1] ?? 0;
    const right = this.poles[above] ?? Infinity;
    const nearest = GRADED.map((share) => left + share * (right - left)).reduce((a, b) =>
      Math.abs(b - middle) < Math.abs(a - middle) ? b : a,
    );
    return Math.abs(nearest - middle) < 0.75 * (middle - low) ? nearest : middle;
  }

  /** |h(a)/h(b)| and the slopes of h, which is f without the cell's poles and without a neighbouring root. */
  private fitPoints(a: Sample, b: Sample, neighbour: number): FitPoints {
    const { shift } = this.equation;
    let ratio = Math.exp(a.log - b.log);
    let slope0 = a.slope;
    let slope1 = b.slope;
    for (let k = this.firstPole; k < this.endPole; k++) {
      const theta = this.theta[k];
      const fromA = 1 - (a.at + shift) * theta;
      const fromB = 1 - (b.at + shift) * theta;
      ratio *= fromA / fromB;
      slope0 -= theta / fromA;
      slope1 -= theta / fromB;
    }
    if (!Number.isNaN(neighbour)) {
      ratio *= (b.at - neighbour) / (a.at - neighbour);
      slope0 -= 1 / (a.at - neighbour);
      slope1 -= 1 / (b.at - neighbour);
    }
    const width = b.at - a.at;
    return {
      ratio: (a.count - b.count) & 1 ? -Math.abs(ratio) : Math.abs(ratio),
      slope0: slope0 * width,
      slope1: slope1 * width,
    };
  }

  private solveSingle(low: Sample, high: Sample, neighbour: number): number {
    for (let previous = Infinity, lastMove = Infinity; ;) {
      const estimate = low.at + (high.at - low.at) * singleRoot(this.fitPoints(low, high, neighbour));
      const slack = ROOT_TOLERANCE * estimate;
      const isInside = estimate > low.at - 0.1 * slack && estimate < high.at + 0.1 * slack;
      if (isInside && high.at - estimate <= slack) return estimate;
      if (isTight(low, high)) return (low.at + high.at) / 2;
      // Aiming just above the root lets the last evaluation prove its upper side. A fit that strays or stalls gives way to halving.
      const move = Math.abs(estimate - previous);
      const isTrusted = isInside && (lastMove === Infinity || move < lastMove / 2);
      previous = isTrusted ? estimate : Infinity;
      lastMove = isTrusted ? move : Infinity;
      const sample = this.probe(isTrusted ? estimate + slack / 2 : between(low.at, high.at), low.count, high.count);
      if (sample.count === high.count) high = sample;
      else low = sample;
    }
  }

  /** Looks for the turning point between two roots, which either parts them or closes in on a double one. */
  private solvePair(low: Sample, high: Sample): void {
    let next = between(low.at, high.at);
    for (let lastMove = Infinity; ;) {
      const sample = this.probe(next, low.count, high.count);
      const isBetween = sample.count === low.count + 1;
      let third = sample;
      if (sample.count === high.count) {
        third = high;
        high = sample;
      } else if (!isBetween) {
        third = low;
        low = sample;
      }

      const near = sample === high ? high : low;
      const far = sample === high ? low : high;
      const width = far.at - near.at;
      const fit = pairOfRoots(
        this.fitPoints(near, far, NaN),
        (third.at - near.at) / width,
        this.fitPoints(near, third, NaN).ratio,
      );
      const centre = near.at + fit.centre * width;
      const halfGap = fit.halfGap * Math.abs(width);
      if (isBetween) {
        const upper = centre + halfGap;
        const first = this.solveSingle(low, sample, fit.isReal && upper > sample.at && upper < high.at ? upper : NaN);
        this.roots.push(first, this.solveSingle(sample, high, first < sample.at ? first : NaN));
        return;
      }
      const slack = ROOT_TOLERANCE * high.at;
      if (centre + halfGap < high.at && high.at - centre + halfGap <= slack) {
        this.roots.push(centre - (fit.isReal ? halfGap : 0), centre + (fit.isReal ? halfGap : 0));
        return;
      }
      if (isTight(low, high)) return this.solveCell(low, high);

      const turn = near.at + fit.turn * width + slack / 2;
      const move = Math.abs(turn - next);
      const isTrusted = turn > low.at && turn < high.at && move < lastMove / 2;
      next = isTrusted ? turn : between(low.at, high.at);
      lastMove = isTrusted ? move : Infinity;
    }
  }
}
