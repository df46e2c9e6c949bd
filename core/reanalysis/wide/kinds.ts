// Elements that change alike. A step forms the matrix of one of each kind, so a regular building costs no more for being large.
import { MOST_DOFS, type Element, type Part, type PartKind } from '../../elements/element';
import { Random } from '../../linalg/random';
import { withAlpha, type Setting } from '../../parameters/parameters';
import type { Variation } from '../../parameters/variation';
import type { ChangeSet } from '../../structure/change-set';
import type { Skeleton } from '../../structure/skeleton';

export type Quantity = 'stiffness' | 'mass';
export const QUANTITIES: readonly Quantity[] = ['stiffness', 'mass'];

export interface ElementPlace {
  readonly part: Part;
  /** Among the part's elements. */
  readonly at: number;
}

/** The first stands for them all. */
export type Kind = readonly ElementPlace[];
export type Kinds = Record<Quantity, Kind[]>;

/** Matrices that agree to this are the same. */
const RESOLUTION = 1e-11;
/** What that may do to an eigenvalue. */
export const LIKENESS_ERROR = 4 * RESOLUTION;

const MATRIX = new Float64Array(MOST_DOFS ** 2);
const ROOTS = new Float64Array(MOST_DOFS);
const random = new Random();
const WEIGHTS = MATRIX.map(() => 1 + random.next() / 2);

/** A random sum that feels a relative change in any entry equally, whatever its units. */
function fingerprint(element: Element, quantity: Quantity): number {
  const order = element.motions.length;
  element[quantity](MATRIX);
  let sum = order;
  for (let i = 0; i < order; i++) {
    const root = (ROOTS[i] = Math.sqrt(Math.abs(MATRIX[i * (order + 1)])));
    if (root === 0) continue;
    sum += WEIGHTS[i * (order + 1)] * (2 * Math.log(root) - Math.PI);
    for (let j = 0, at = i * order; j < i; j++, at++)
      if (MATRIX[at] !== 0 && ROOTS[j] > 0) sum += (WEIGHTS[at] * MATRIX[at]) / (root * ROOTS[j]);
  }
  return Math.round(sum / RESOLUTION);
}

/** Designs that tell apart any two elements that a setting could: every α at odd values of its own, and every candidate. */
function* probes(skeleton: Skeleton, variation: Variation): Generator<ChangeSet> {
  const ranges = variation.parameters.map((_, at) => variation.rangeOf(at));
  const odd = (at: number): number => ((at + 1) * 0.6180339887) % 1;
  const raised = ranges.map(({ isWhole }, at) => (isWhole ? 0 : 0.3 + odd(at) / 2));
  const lowered = ranges.map(({ isWhole, least }, at) =>
    isWhole ? 0 : least < 0 ? least * (0.4 + odd(at) / 3) : 1.5 + odd(at),
  );
  for (const setting of [raised, lowered]) yield skeleton.changed(variation.changesAt(setting));
  for (const [at, { isWhole, most }] of ranges.entries()) {
    if (!isWhole) continue;
    const own = variation.among(variation.partsOf(at), variation.areasOf(at));
    for (let alpha = 1; alpha <= most; alpha++)
      yield skeleton.changed(variation.changesAt(withAlpha(raised, at, alpha), own));
  }
}

interface History extends ElementPlace {
  readonly unchanged: number;
  /** Each probe that changed it, and to what. */
  changes: string;
}

/** Without the elements that no setting changes, short of removing them. */
export function findKinds(skeleton: Skeleton, variation: Variation): Kinds {
  const histories = { stiffness: new Map<Part, History[]>(), mass: new Map<Part, History[]>() };
  let probe = 0;
  for (const design of probes(skeleton, variation)) {
    probe++;
    for (const quantity of QUANTITIES) {
      for (const [part, { elements }] of design) {
        const own =
          histories[quantity].get(part) ??
          part.elements.map((element, at) => ({ part, at, unchanged: fingerprint(element, quantity), changes: '' }));
        histories[quantity].set(part, own);
        for (const history of own) {
          const print = fingerprint(elements[history.at], quantity);
          if (print !== history.unchanged) history.changes += ` ${probe}:${print}`;
        }
      }
    }
  }
  const kindsOf = (quantity: Quantity): Kind[] => {
    const kinds = new Map<string, ElementPlace[]>();
    for (const { part, at, unchanged, changes } of [...histories[quantity].values()].flat()) {
      if (!changes) continue;
      const key = unchanged + changes;
      if (!kinds.has(key)) kinds.set(key, []);
      kinds.get(key)?.push({ part, at });
    }
    return [...kinds.values()];
  };
  return { stiffness: kindsOf('stiffness'), mass: kindsOf('mass') };
}

/** Gives, for a setting, the changed parts that stand for the kinds. */
export function specimensOf(skeleton: Skeleton, variation: Variation, kinds: Kinds): (setting: Setting) => ChangeSet {
  const parts = QUANTITIES.flatMap((quantity) => kinds[quantity].map(([{ part }]) => part));
  const indices = (kind: PartKind): number[] => parts.filter((part) => part.kind === kind).map(({ index }) => index);
  const few = variation.among(indices('member'), indices('area'));
  return (setting) => skeleton.changed(variation.changesAt(setting, few));
}
