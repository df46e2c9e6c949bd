// Follows modes by shape. Every design is compared with the unmodified frame, never with the step before it: inside a
// veering, neighbouring steps always look alike, so the exchange of shapes would show only to a step that jumps it.
// The order is then a function of the design alone, whatever the step size and the path.
//
//     MAC(φ, x) = (φᵀMx)² / (φᵀMφ · xᵀMx)
//
// For repeated modes the numerator is summed over both subspaces, and divided by the smaller dimension.
import { withScratch, type Arena } from '../kernels/memory';
import { cholesky, solveLower } from '../linalg/cholesky';
import type { Matrix } from '../linalg/matrix';
import { withMargin } from '../reanalysis/baseline';
import type { ModeDetail } from '../reanalysis/solution';
import type { Study } from '../reanalysis/study';
import type { Followed } from '../results/following';
import { clustersOf, type Cluster } from '../results/repeated';
import { bestAssignment } from './assignment';
import { BaselineOverlap, type Overlap } from './overlap';

/** Shapes less alike than this are not the same mode. */
const LEAST_MAC = 0.1;
/** Within a subspace, the likeness of single shapes settles who is who. It is too light to overrule anything else. */
const TIE_WEIGHT = 1e-3;
/** A corner column splits a pair into diagonal modes, as like x as y. Tilting the pair's shapes breaks that tie. */
const TILT = 0.1;
const LOST: Followed = { mode: null, eigenvalue: null, mac: 0 };

/** Row j holds φᵀM·x for each φ, with the x of each cluster made orthonormal in M. */
function cosinesOf(arena: Arena, { cross, gram }: Overlap, clusters: readonly Cluster[]): Matrix {
  const cosines = cross.transposed(arena);
  for (const { first, end } of new Set(clusters)) {
    const rows = cosines.block(first, 0, end - first, cosines.columns);
    const factor = cholesky(arena, gram.block(first, first, end - first, end - first));
    // A shape that moves only new mass is like none of the old.
    if (factor) solveLower(factor, rows);
    else rows.clear();
  }
  return cosines;
}

export class ModeFollower {
  private readonly overlap: BaselineOverlap;
  /** Of the unmodified frame. Those above the study's count take part, so that one coming down is known for itself. */
  private readonly clusters: Cluster[];

  /** The study must have been prepared with shapes. */
  constructor(
    arena: Arena,
    private readonly study: Study,
  ) {
    const { baseline } = study;
    const { eigenvalues, shapes } = baseline.modes;
    // Tabulating turns repeated shapes to x and y.
    baseline.solution().detail();
    this.clusters = clustersOf(eigenvalues.subarray(0, withMargin(baseline.count)));
    this.overlap = new BaselineOverlap(arena, study, shapes.columnRange(0, this.clusters.length));
  }

  /** Where each of the study's modes has gone, in the design that it solved last. */
  follow(detail: ModeDetail): Followed[] {
    const before = this.clusters;
    const wanted = before.slice(0, this.study.baseline.count);
    if (detail.modes.length === 0) return wanted.map(() => LOST);
    return withScratch((scratch) => {
      const after = clustersOf(detail.modes.map(({ eigenvalue }) => eigenvalue));
      const cosines = cosinesOf(scratch, this.overlap.with(scratch, detail), after);
      const shared = (old: Cluster, first: number, end: number): number => {
        let sum = 0;
        for (let i = old.first; i < old.end; i++) for (let j = first; j < end; j++) sum += cosines.get(j, i) ** 2;
        return sum;
      };
      const mac = (i: number, j: number): number =>
        shared(before[i], after[j].first, after[j].end) /
        Math.min(before[i].end - before[i].first, after[j].end - after[j].first);
      const tilted = (i: number, j: number): number =>
        cosines.get(j, i) +
        (i + 1 < before[i].end ? TILT * cosines.get(j, i + 1) : 0) -
        (i > before[i].first ? TILT * cosines.get(j, i - 1) : 0);
      // Where the list ends within a repeated set, its last shapes are any of that set's, so they keep their ranks.
      const preference = (i: number, j: number): number =>
        before[i].end > after.length ? +(i === j) : tilted(i, j) ** 2;
      // The share of a shape that the listed modes do not hold lies above them, and may outbid them all.
      const unlisted = before.map((old) =>
        Math.max(LEAST_MAC, 1 - shared(old, 0, after.length) / (old.end - old.first)),
      );
      const chosen = bestAssignment(before.length, after.length + before.length, (i, j) =>
        j < after.length ? mac(i, j) + TIE_WEIGHT * preference(i, j) : j === after.length + i ? unlisted[i] : -1,
      );
      return wanted.map((_, i) =>
        chosen[i] < after.length
          ? { mode: chosen[i] + 1, eigenvalue: detail.modes[chosen[i]].eigenvalue, mac: Math.min(mac(i, chosen[i]), 1) }
          : LOST,
      );
    });
  }
}
