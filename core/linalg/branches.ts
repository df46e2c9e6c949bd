// The tree of fronts as a trunk and a few branches. Branches share no unknown, so threads can take one each. The
// division depends on the matrix alone, never on the machine, which keeps every sum in one order.
import type { Front, SymbolicFactor } from './symbolic';

export interface Branches {
  /** Whole subtrees, each in the order of elimination, and the heaviest first. */
  readonly branches: readonly (readonly Front[])[];
  /** The other fronts, likewise. */
  readonly trunk: readonly Front[];
}

/** Of a factor that is left whole, in entries. */
const SMALL_FACTOR = 4e5;
/** As shares of the entries: the most in one branch, and the least that is worth being one. */
const HEAVIEST = 0.3;
const LIGHTEST = 0.005;

const known = new WeakMap<readonly Front[], Branches>();

export function branchesOf({ fronts, entries }: SymbolicFactor): Branches {
  if (entries < SMALL_FACTOR) return { branches: [], trunk: fronts };
  let found = known.get(fronts);
  if (found) return found;
  const subtrees = new Map<Front, { first: number; end: number; entries: number }>();
  const roots = new Set<Front>();
  fronts.forEach((front, at) => {
    const own = { first: at, end: at + 1, entries: front.width * (front.size - front.width / 2) };
    for (const child of front.children) {
      const below = subtrees.get(child) as typeof own;
      own.first = Math.min(own.first, below.first);
      own.entries += below.entries;
    }
    subtrees.set(front, own);
    if (own.entries > HEAVIEST * entries) return;
    for (const child of front.children) roots.delete(child);
    roots.add(front);
  });
  const branches = Array.from(roots, (root) => subtrees.get(root) as { first: number; end: number; entries: number })
    .filter((subtree) => subtree.entries > LIGHTEST * entries)
    .sort((a, b) => b.entries - a.entries)
    .map(({ first, end }) => fronts.slice(first, end));
  const taken = new Set(branches.flat());
  known.set(fronts, (found = { branches, trunk: fronts.filter((front) => !taken.has(front)) }));
  return found;
}
