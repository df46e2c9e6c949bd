// Block Gram–Schmidt that keeps W = Q·R, up to the columns it drops, with Q orthonormal to rounding.
import { kernels } from '../kernels/kernels';
import { withScratch } from '../kernels/memory';
import type { Matrix } from './matrix';
import { addProduct, innerProduct } from './products';

const CHUNK = 8;
/** A pass that leaves this share of a column has made it orthogonal to rounding; one that leaves less is repeated. */
const ENOUGH_LEFT = 0.1;

/** W −= Q·QᵀW, adding QᵀW to `coefficients`. */
export function projectOut(q: Matrix, w: Matrix, coefficients?: Matrix): void {
  if (q.columns === 0) return;
  withScratch((scratch) => {
    const shares = innerProduct(scratch, q, w);
    addProduct(w, q, shares, -1);
    coefficients?.addScaled(1, shares);
  });
}

export interface Extension {
  /** Columns added to the basis. */
  readonly added: number;
  /** The Frobenius norm of what was dropped. */
  readonly dropped: number;
}

/**
 * Appends what is new in W to the first `size` columns of `basis`, and adds R to `coefficients`, which has a row for
 * each column of the basis. A column with no more than `floor` left is dropped. W is spent.
 */
export function extendBasis(
  basis: Matrix,
  size: number,
  w: Matrix,
  floor: number,
  coefficients: Matrix,
  enoughLeft = ENOUGH_LEFT,
): Extension {
  const n = basis.rows;
  let end = size;
  let dropped = 0;
  for (let first = 0; first < w.columns; first += CHUNK) {
    const chunk = w.columnRange(first, Math.min(first + CHUNK, w.columns));
    const known = end;
    const norms = (): number[] => Array.from({ length: chunk.columns }, (_, j) => chunk.columnNorm(j));
    let before = norms();
    for (let pass = 0; ; pass++) {
      projectOut(basis.columnRange(0, known), chunk, coefficients.block(0, first, known, chunk.columns));
      const after = norms();
      const settled = after.every((norm, j) => norm <= floor || norm >= enoughLeft * before[j]);
      before = after;
      if (settled || pass === 2) break;
    }

    for (let j = 0; j < chunk.columns; j++) {
      const column = chunk.addressOf(0, j);
      let norm = before[j];
      // First against this chunk's own columns. If that cancels much, the rounding left in it is no longer small.
      for (let from = known; norm > floor; from = 0) {
        for (let i = from; i < end; i++) {
          const share = kernels.dot(n, basis.addressOf(0, i), column);
          kernels.axpy(n, -share, basis.addressOf(0, i), column);
          coefficients.add(i, first + j, share);
        }
        const previous = norm;
        norm = chunk.columnNorm(j);
        if (norm >= (from === 0 ? enoughLeft : enoughLeft ** 2) * previous) break;
      }
      if (norm > floor && end < Math.min(n, basis.columns)) {
        kernels.copy(basis.addressOf(0, end), column, 8 * n);
        basis.scaleColumn(end, 1 / norm);
        coefficients.add(end++, first + j, norm);
      } else {
        dropped = Math.hypot(dropped, norm);
      }
    }
  }
  return { added: end - size, dropped };
}

/** What `extendTwice` lets one pass cancel, since a second follows. */
const LEFT_FOR_ONE_OF_TWO = 1e-2;

/**
 * As `extendBasis`, with a second pass over the finished columns. Without it the loss of orthogonality compounds from
 * block to block, where no recurrence has taken out the large components first.
 */
export function extendTwice(basis: Matrix, size: number, w: Matrix, floor: number, coefficients: Matrix): Extension {
  let end = size;
  let dropped = 0;
  for (let first = 0; first < w.columns; first += CHUNK) {
    const width = Math.min(CHUNK, w.columns - first);
    const chunk = w.columnRange(first, first + width);
    const r = coefficients.columnRange(first, first + width);
    const extension = extendBasis(basis, end, chunk, floor, r, LEFT_FOR_ONE_OF_TWO);
    const known = end;
    const { added } = extension;
    end = known + added;
    dropped = Math.hypot(dropped, extension.dropped);
    if (added === 0) continue;
    withScratch((scratch) => {
      // Q = Q′ + V·S, where S is each new column's share of those before it: so small that its square is nothing.
      const all = basis.columnRange(0, end);
      const fresh = basis.columnRange(known, end);
      const shares = innerProduct(scratch, all, fresh);
      for (let j = 0; j < added; j++) for (let i = known + j; i < end; i++) shares.set(i, j, 0);
      fresh.addScaled(-1, addProduct(chunk.columnRange(0, added).clear(), all, shares));
      addProduct(r.block(0, 0, end, width), shares, r.block(known, 0, added, width).copy(scratch));
    });
  }
  return { added: end - size, dropped };
}
