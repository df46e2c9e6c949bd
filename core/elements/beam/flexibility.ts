// The exact flexibility of a span whose rigidity varies. With ξ = x/L and end moments Ma and Mb, M = Mb·ξ − Ma·(1 − ξ),
// so every rotation and deflection is a sum of ∫ξⁿ/EI dx, for n up to 2, and of ∫dx/GA.
import { bendingShapes, PLANES, type BendingShapes, type Plane, type SpanShapes } from './interpolation';
import { NO_RIGIDITY, type Rigidity, type Stretch } from './rigidity';
import type { Span } from './spans';
import { GAUSS } from './strips';

/** Gauss's eight points on [0, 1]. */
const FINE_GAUSS = [
  { root: 0.1834346424956498, weight: 0.362683783378362 },
  { root: 0.525532409916329, weight: 0.3137066458778873 },
  { root: 0.7966664774136267, weight: 0.2223810344533745 },
  { root: 0.9602898564975363, weight: 0.1012285362903763 },
].flatMap(({ root, weight }) => [-1, 1].map((side) => ({ at: (1 + side * root) / 2, weight: weight / 2 })));
/** They integrate 1/EI to about twelve digits where what varies linearly does so by less than this factor. */
const MOST_RATIO = 2;
const MOST_HALVINGS = 30;
export const STIFFNESSES = ['EA', 'GJ', 'EIy', 'EIz', 'GAy', 'GAz'] as const;
export const VALUES = [...STIFFNESSES, 'mass', 'torsionalMass', 'weight'] as const;

type Value = (typeof VALUES)[number];
const orderOf = ({ orders }: Stretch, name: Value): number => (name === 'EIy' || name === 'EIz' ? orders[name] : 1);

export function valueAt(stretch: Stretch, name: Value, x: number): number {
  const start = stretch.start[name];
  const end = stretch.end[name];
  if (start === end) return start;
  const order = orderOf(stretch, name);
  const share = (x - stretch.from) / (stretch.to - stretch.from);
  return ((1 - share) * start ** (1 / order) + share * end ** (1 / order)) ** order;
}

/** Nothing where it is rigid, as a shear area of 0 is. */
const complianceAt = (stretch: Stretch, name: Value, x: number): number =>
  stretch.start[name] > 0 && stretch.end[name] > 0 ? 1 / valueAt(stretch, name, x) : 0;

/** Visits points between two distances along the member, each with the length that it stands for. */
export function integrateOver(
  profile: readonly Stretch[],
  from: number,
  to: number,
  visit: (stretch: Stretch, x: number, extent: number) => void,
): void {
  const over = (stretch: Stretch, low: number, high: number, halvings: number): void => {
    const isSteep = (name: Value): boolean => {
      const ratio = complianceAt(stretch, name, low) / complianceAt(stretch, name, high);
      return Math.max(ratio, 1 / ratio) > MOST_RATIO ** orderOf(stretch, name);
    };
    if (stretch.start !== stretch.end && halvings < MOST_HALVINGS && STIFFNESSES.some(isSteep)) {
      over(stretch, low, (low + high) / 2, halvings + 1);
      over(stretch, (low + high) / 2, high, halvings + 1);
    } else
      for (const { at, weight } of stretch.start === stretch.end ? GAUSS : FINE_GAUSS)
        visit(stretch, low + at * (high - low), weight * (high - low));
  };
  for (const stretch of profile) {
    const low = Math.max(from, stretch.from);
    const high = Math.min(to, stretch.to);
    if (high > low) over(stretch, low, high, 0);
  }
}

/** ∫dx/EI, ∫ξ·dx/EI, ∫ξ²·dx/EI and ∫dx/GA. */
export interface PlaneIntegrals {
  m0: number;
  m1: number;
  m2: number;
  shear: number;
}

export interface Integrals {
  stretch: number;
  twist: number;
  /** As PLANES. */
  readonly planes: readonly PlaneIntegrals[];
}

/** End moments are `start`·the first end's rotation + `far`·the other's, and likewise with `end`; all from the chord. */
export interface Bending {
  readonly start: number;
  readonly end: number;
  readonly far: number;
}
export const NO_BENDING: Bending = { start: 0, end: 0, far: 0 };

export class Flexibility {
  readonly whole: Integrals;

  constructor(
    private readonly span: Span,
    private readonly rigidity: Rigidity,
  ) {
    this.whole = this.upTo(1 + (span.behind?.to ?? 0) / span.length);
  }

  /** From the span's start, and the end zone behind that, to t. */
  upTo(t: number): Integrals {
    const { offset, length, behind } = this.span;
    const sums = { stretch: 0, twist: 0, planes: PLANES.map(() => ({ m0: 0, m1: 0, m2: 0, shear: 0 })) };
    integrateOver(
      this.rigidity.profile ?? [],
      offset - (behind?.from ?? 0),
      offset + t * length,
      (stretch, x, extent) => {
        const along = (x - offset) / length;
        sums.stretch += extent * complianceAt(stretch, 'EA', x);
        sums.twist += extent * complianceAt(stretch, 'GJ', x);
        for (let at = 0; at < PLANES.length; at++) {
          const plane = sums.planes[at];
          const turn = extent * complianceAt(stretch, PLANES[at].EI, x);
          plane.m0 += turn;
          plane.m1 += turn * along;
          plane.m2 += turn * along * along;
          plane.shear += extent * complianceAt(stretch, PLANES[at].GA, x);
        }
      },
    );
    return sums;
  }

  bending(plane: Plane, withShear = true): Bending {
    if (this.span.kind !== 'beam' || !(this.rigidity[plane.EI] > 0)) return NO_BENDING;
    const { m0, m1, m2, shear } = this.whole.planes[PLANES.indexOf(plane)];
    const slip = withShear ? shear / this.span.length ** 2 : 0;
    const determinant = m0 * (m2 + slip) - m1 * m1;
    return {
      start: (m2 + slip) / determinant,
      end: (m0 - 2 * m1 + m2 + slip) / determinant,
      far: (m1 - m2 - slip) / determinant,
    };
  }

  /** What has no stiffness moves as a uniform span would. */
  shapesAt(t: number, withShear: boolean): SpanShapes {
    const { span, rigidity, whole } = this;
    const part = this.upTo(t);
    const { length } = span;
    const bending = PLANES.map((plane, at): BendingShapes => {
      const stiffness = this.bending(plane, withShear);
      if (stiffness === NO_BENDING) return bendingShapes(span, NO_RIGIDITY, plane, t);
      const { m0, m1, m2, shear } = part.planes[at];
      const turn = (first: number, second: number): number => (first + second) * m1 - first * m0;
      const bow = (first: number, second: number): number =>
        length * (t * turn(first, second) - (first + second) * m2 + first * m1) -
        (withShear ? ((first + second) * shear) / length : 0);
      const { start, end, far } = stiffness;
      return {
        startBow: t * length + bow(start, far),
        endBow: bow(far, end),
        startTurn: 1 + turn(start, far),
        endTurn: turn(far, end),
      };
    });
    return {
      stretch: rigidity.EA > 0 ? part.stretch / whole.stretch : t,
      twist: rigidity.GJ > 0 ? part.twist / whole.twist : t,
      bending,
    };
  }
}
