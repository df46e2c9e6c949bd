// P·(A + s·B)·Pᵀ = L·D·Lᵀ, front by front, without pivoting. By Sylvester's law D has the matrix's inertia.
import { Strip } from '../kernels/assembly/records';
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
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
  /** L, as core/kernels/assembly/substitution.ts describes it. */
  readonly strips: Int32Array;
}

function forEachStrip(front: Front, visit: (offset: number, width: number) => void): void {
  const even = 4 * Math.ceil(front.width / Math.ceil(front.width / WIDEST_STRIP) / 4);
  for (let offset = 0; offset < front.width; offset += even) visit(offset, Math.min(even, front.width - offset));
}

const contributionBytes = ({ size, width }: Front): number => 4 * (size - width) * (size - width + 1);

/** Bytes of L, of the stack of contributions at its deepest, and the order of the largest front. */
export function storageFor({ fronts }: SymbolicFactor): {
  strips: number;
  factorBytes: number;
  stackBytes: number;
  largest: number;
} {
  let strips = 0;
  let factorBytes = 0;
  let depth = 0;
  let stackBytes = 0;
  let largest = 0;
  for (const front of fronts) {
    forEachStrip(front, (offset, width) => {
      strips++;
      factorBytes += 8 * width * (front.size - offset);
    });
    for (const child of front.children) depth -= contributionBytes(child);
    depth += contributionBytes(front);
    stackBytes = Math.max(stackBytes, depth);
    largest = Math.max(largest, front.size);
  }
  return { strips, factorBytes, stackBytes, largest };
}

/** With `keepFactor` false each strip overwrites the last, and only the pivots mean anything. */
export function eliminate(
  arena: Arena,
  symbolic: SymbolicFactor,
  { a, s = 0, b = a, scale, floor }: Combination,
  keepFactor: boolean,
  onProgress?: (fraction: number) => void,
): Elimination {
  const { size, order, rows, placeInParent, entrySource, entryTarget } = symbolic;
  const storage = storageFor(symbolic);
  const strips = arena.integers(keepFactor ? Strip.Fields * storage.strips : 0);
  const pivots = arena.doubles(size);
  let values = arena.bytes(keepFactor ? storage.factorBytes : 8 * WIDEST_STRIP * storage.largest);

  return withScratch((scratch) => {
    const scales = scratch.doubles(size);
    for (let i = 0; i < size; i++) scales[i] = scale[order[i]];
    const marks = scratch.integers(size);
    const matrix = scratch.bytes(8 * frontStride(storage.largest) * (storage.largest + 3));
    const work = scratch.bytes(16 * WIDEST_STRIP * (storage.largest + 3));
    let top = scratch.bytes(storage.stackBytes);
    let stripAt = 0;
    let flops = 0;
    let reported = 0;

    for (const front of symbolic.fronts) {
      const ld = 8 * frontStride(front.size);
      kernels.clear(matrix, ld * (front.size + 3));
      const source = entrySource.byteOffset + 4 * front.entriesAt;
      const target = entryTarget.byteOffset + 4 * front.entriesAt;
      kernels.scatterAdd(front.entryCount, source, target, a.values.byteOffset, s, b.values.byteOffset, matrix);
      for (let c = front.children.length - 1; c >= 0; c--) {
        const child = front.children[c];
        top -= contributionBytes(child);
        kernels.extendAdd(
          child.size - child.width,
          top,
          placeInParent.byteOffset + 4 * (child.rowsAt + child.width),
          matrix,
          ld,
        );
      }
      forEachStrip(front, (offset, width) => {
        const column = front.firstColumn + offset;
        const below = front.size - offset - width;
        const d = pivots.byteOffset + 8 * column;
        const scaleAt = scales.byteOffset + 8 * column;
        const markAt = marks.byteOffset + 4 * column;
        kernels.eliminate(width, below, matrix + offset * (ld + 8), ld, values, d, scaleAt, floor, markAt, work);
        flops += width * below * (below + width);
        if (!keepFactor) return;
        strips[stripAt + Strip.FirstColumn] = column;
        strips[stripAt + Strip.Width] = width;
        strips[stripAt + Strip.RowsBelow] = below;
        strips[stripAt + Strip.Rows] = rows.byteOffset + 4 * (front.rowsAt + offset + width);
        strips[stripAt + Strip.Values] = values;
        stripAt += Strip.Fields;
        values += 8 * width * (width + below);
      });
      kernels.stackContribution(front.size - front.width, matrix + front.width * (ld + 8), ld, top);
      top += contributionBytes(front);
      if (flops - reported > 1e9) onProgress?.((reported = flops) / symbolic.flops);
    }

    const raised: number[] = [];
    let negatives = 0;
    let smallest = Infinity;
    for (let i = 0; i < size; i++) {
      if (marks[i]) raised.push(order[i]);
      if (pivots[i] < 0) negatives++;
      smallest = Math.min(smallest, Math.abs(pivots[i]) / scales[i]);
    }
    return { pivots, strips, negatives, raised, smallest };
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
