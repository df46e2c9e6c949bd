// P·(A + s·B)·Pᵀ = L·D·Lᵀ, front by front, without pivoting. By Sylvester's law D has the matrix's inertia.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import type { TaskKernels } from '../kernels/task-board';
import { isWorthSharing, runInRanges, runTasks } from '../kernels/threads';
import { branchesOf } from './branches';
import type { SparseMatrix } from './sparse';
import { frontStride, type Front, type SymbolicFactor } from './symbolic';

/** Columns eliminated at once: deep enough for the tile kernel, narrow enough to stay in cache. */
const WIDEST_STRIP = 48;

/** A + s·B, both on the analysed pattern. */
export interface Combination {
  readonly a: SparseMatrix;
  readonly s?: number;
  readonly b?: SparseMatrix;
  /** Per unknown, the positive size that its pivot is measured against: usually the diagonal's. */
  readonly scale: Float64Array;
  /** A pivot no larger than floor·scale is raised by scale, as if by a spring to the ground. */
  readonly floor: number;
}

export interface Pivots {
  readonly negatives: number;
  /** The unknowns whose pivots were raised. */
  readonly raised: number[];
  /** The least |pivot|/scale, after any raising. */
  readonly smallest: number;
}

export interface Elimination extends Pivots {
  /** D, in the order of elimination. */
  readonly pivots: Float64Array;
  /** The address of each front's strips of L, as core/kernels/assembly/substitution.ts describes them. */
  readonly values: ReadonlyMap<Front, number>;
}

export function forEachStrip(front: Front, visit: (offset: number, width: number) => void): void {
  const even = 4 * Math.ceil(front.width / Math.ceil(front.width / WIDEST_STRIP) / 4);
  for (let offset = 0; offset < front.width; offset += even) visit(offset, Math.min(even, front.width - offset));
}

function stripBytes(front: Front): number {
  let bytes = 0;
  forEachStrip(front, (offset, width) => (bytes += 8 * width * (front.size - offset)));
  return bytes;
}

const contributionBytes = ({ size, width }: Front): number => 4 * (size - width) * (size - width + 1);

/** Bytes of L, of the stack of contributions at its deepest, and the order of the largest front. */
export function storageFor({ fronts }: Pick<SymbolicFactor, 'fronts'>): {
  factorBytes: number;
  stackBytes: number;
  largest: number;
} {
  const own = new Set(fronts);
  let factorBytes = 0;
  let depth = 0;
  let stackBytes = 0;
  let largest = 0;
  for (const front of fronts) {
    factorBytes += stripBytes(front);
    for (const child of front.children) if (own.has(child)) depth -= contributionBytes(child);
    depth += contributionBytes(front);
    stackBytes = Math.max(stackBytes, depth);
    largest = Math.max(largest, front.size);
  }
  return { factorBytes, stackBytes, largest };
}

/** What all the fronts of one elimination work on. Addresses are of the first unknown's entry. */
interface Job {
  readonly symbolic: SymbolicFactor;
  readonly combination: Combination;
  readonly pivots: number;
  readonly scales: number;
  readonly marks: number;
  /** Empty where the factor is not kept. */
  readonly values: ReadonlyMap<Front, number>;
  /** Where the last front of each branch has left its contribution. */
  readonly handed: Map<Front, number>;
}

/** Eliminates a branch, or the trunk, in room of its own. */
class FrontRun {
  private readonly matrix: number;
  private readonly work: number;
  private readonly spare: number;
  /** The bottom of its stack of contributions. */
  readonly stack: number;

  constructor(
    scratch: Arena,
    private readonly job: Job,
    private readonly fronts: readonly Front[],
  ) {
    const { largest, stackBytes } = storageFor({ fronts });
    this.matrix = scratch.bytes(8 * frontStride(largest) * (largest + 3));
    this.work = scratch.bytes(16 * WIDEST_STRIP * (largest + 3));
    this.spare = scratch.bytes(8 * WIDEST_STRIP * largest);
    this.stack = scratch.bytes(stackBytes);
  }

  /** Given the first thread's own kernels, it shares out the large strips. */
  run(own: TaskKernels, mayShare: boolean, onFront?: (front: Front) => void): void {
    const { matrix, job } = this;
    const { placeInParent, entrySource, entryTarget } = job.symbolic;
    const { a, s = 0, b = a } = job.combination;
    let top = this.stack;
    for (const front of this.fronts) {
      const ld = 8 * frontStride(front.size);
      own.clear(matrix, ld * (front.size + 3));
      const source = entrySource.byteOffset + 4 * front.entriesAt;
      const target = entryTarget.byteOffset + 4 * front.entriesAt;
      own.scatterAdd(front.entryCount, source, target, a.values.byteOffset, s, b.values.byteOffset, matrix);
      for (let c = front.children.length - 1; c >= 0; c--) {
        const child = front.children[c];
        const packed = job.handed.get(child) ?? (top -= contributionBytes(child));
        own.extendAdd(
          child.size - child.width,
          packed,
          placeInParent.byteOffset + 4 * (child.rowsAt + child.width),
          matrix,
          ld,
        );
      }
      this.eliminateStrips(own, front, ld, mayShare);
      own.stackContribution(front.size - front.width, matrix + front.width * (ld + 8), ld, top);
      top += contributionBytes(front);
      onFront?.(front);
    }
  }

  private eliminateStrips(own: TaskKernels, front: Front, ld: number, mayShare: boolean): void {
    const { job, work } = this;
    const { floor } = job.combination;
    let kept = job.values.get(front);
    forEachStrip(front, (offset, width) => {
      const column = front.firstColumn + offset;
      const below = front.size - offset - width;
      const block = this.matrix + offset * (ld + 8);
      const strip = kept ?? this.spare;
      const pivots = job.pivots + 8 * column;
      const scales = job.scales + 8 * column;
      const marks = job.marks + 4 * column;
      if (mayShare && isWorthSharing(width * below * below)) {
        kernels.factorDiagonal(width, block, ld, strip, pivots, scales, floor, marks);
        runInRanges(below, 1, (each, first, end) =>
          each.solveRows(width, below, block, ld, strip, pivots, work, first, end),
        );
        runInRanges(below, 6, (each, first, end) => each.updateColumns(width, below, block, ld, work, first, end));
      } else own.eliminate(width, below, block, ld, strip, pivots, scales, floor, marks, work);
      kept &&= kept + 8 * width * (width + below);
    });
  }
}

/** With `keepFactor` false each strip overwrites the last, and only the pivots mean anything. */
export function eliminate(
  arena: Arena,
  symbolic: SymbolicFactor,
  combination: Combination,
  keepFactor: boolean,
  onProgress?: (fraction: number) => void,
): Elimination {
  const { size, order, fronts } = symbolic;
  const pivots = arena.doubles(size);
  const values = new Map<Front, number>();
  let next = keepFactor ? arena.bytes(storageFor(symbolic).factorBytes) : 0;
  for (const front of keepFactor ? fronts : []) {
    values.set(front, next);
    next += stripBytes(front);
  }

  return withScratch((scratch) => {
    const scales = scratch.doubles(size);
    for (let i = 0; i < size; i++) scales[i] = combination.scale[order[i]];
    const marks = scratch.integers(size);
    const job = {
      symbolic,
      combination,
      values,
      pivots: pivots.byteOffset,
      scales: scales.byteOffset,
      marks: marks.byteOffset,
      handed: new Map<Front, number>(),
    };
    // One thread needs the room of one run alone. Either way, each front sums its children in the same order.
    const { branches, trunk } = isWorthSharing(symbolic.flops / 10)
      ? branchesOf(symbolic)
      : { branches: [], trunk: fronts };
    const runs = branches.map((branch) => new FrontRun(scratch, job, branch));
    if (runs.length > 0) runTasks(runs.map((run) => (own) => run.run(own, false)));
    runs.forEach(({ stack }, at) => job.handed.set(branches[at].at(-1) as Front, stack));

    const flopsOf = ({ width, size: rows }: Front): number => width * (rows * (rows - width) + (width * width) / 3);
    let flops = branches.flat().reduce((sum, front) => sum + flopsOf(front), 0);
    let reported = 0;
    new FrontRun(scratch, job, trunk).run(kernels, true, (front) => {
      flops += flopsOf(front);
      if (flops - reported > 1e9) onProgress?.((reported = flops) / symbolic.flops);
    });

    const raised: number[] = [];
    let negatives = 0;
    let smallest = Infinity;
    for (let i = 0; i < size; i++) {
      if (marks[i]) raised.push(order[i]);
      if (pivots[i] < 0) negatives++;
      smallest = Math.min(smallest, Math.abs(pivots[i]) / scales[i]);
    }
    return { pivots, values, negatives, raised, smallest };
  });
}

/** The inertia alone, in a fraction of the factor's memory. */
export function inertia(
  symbolic: SymbolicFactor,
  combination: Combination,
  onProgress?: (fraction: number) => void,
): Pivots {
  return withScratch((scratch) => {
    const { negatives, raised, smallest } = eliminate(scratch, symbolic, combination, false, onProgress);
    return { negatives, raised, smallest };
  });
}
