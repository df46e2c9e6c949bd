// Gauss–Jordan inversion of a small symmetric indefinite matrix with rook pivoting, which also gives its inertia
// and determinant. Rows are padded to an even length.
import { Determinant } from './records';
import { madd, msub } from './simd';

/** (1 + √17)/8, which balances the growth of 1×1 and 2×2 pivots. */
const DIAGONAL_SHARE: f64 = 0.6404;
const SMALLEST_PIVOT: f64 = 1e-100;

/** Among the `count` open indices, the place in that list of the largest entry of a row, its diagonal apart. */
function largestInRow(row: usize, own: usize, open: usize, count: usize): usize {
  let best: f64 = -1;
  let place = own;
  for (let q: usize = 0; q < count; q++) {
    const size = abs(load<f64>(row + <usize>load<u32>(open + q * 4) * 8));
    if (size > best && q !== own) {
      best = size;
      place = q;
    }
  }
  return place;
}

function indexAt(open: usize, place: usize): usize {
  return <usize>load<u32>(open + place * 4);
}

/** Moves an index to the closed end of the list. */
function close(open: usize, place: usize, last: usize): void {
  const index = load<u32>(open + place * 4);
  store<u32>(open + place * 4, load<u32>(open + last * 4));
  store<u32>(open + last * 4, index);
}

function pivotOne(a: usize, ld: usize, bytes: usize, p: usize, pivot: f64, open: usize, rows: usize): void {
  const pivotRow = a + p * ld;
  const inverse = 1 / pivot;
  for (let r: usize = 0; r < rows; r++) {
    const row = a + indexAt(open, r) * ld;
    if (row === pivotRow) continue;
    const factor = load<f64>(row + p * 8) * inverse;
    const splat = f64x2.splat(factor);
    for (let j: usize = 0; j < bytes; j += 16)
      v128.store(row + j, msub(splat, v128.load(pivotRow + j), v128.load(row + j)));
    store<f64>(row + p * 8, -factor);
  }
  const splat = f64x2.splat(inverse);
  for (let j: usize = 0; j < bytes; j += 16) v128.store(pivotRow + j, f64x2.mul(splat, v128.load(pivotRow + j)));
  store<f64>(pivotRow + p * 8, inverse);
}

/** Returns the determinant of the 2×2 pivot. */
function pivotTwo(a: usize, ld: usize, bytes: usize, p: usize, q: usize, open: usize, rows: usize): f64 {
  const rowP = a + p * ld;
  const rowQ = a + q * ld;
  const determinant =
    load<f64>(rowP + p * 8) * load<f64>(rowQ + q * 8) - load<f64>(rowP + q * 8) * load<f64>(rowQ + p * 8);
  const pp = load<f64>(rowQ + q * 8) / determinant;
  const pq = -load<f64>(rowP + q * 8) / determinant;
  const qp = -load<f64>(rowQ + p * 8) / determinant;
  const qq = load<f64>(rowP + p * 8) / determinant;
  store<f64>(rowP + p * 8, 1);
  store<f64>(rowP + q * 8, 0);
  store<f64>(rowQ + p * 8, 0);
  store<f64>(rowQ + q * 8, 1);
  for (let j: usize = 0; j < bytes; j += 16) {
    const x = v128.load(rowP + j);
    const y = v128.load(rowQ + j);
    v128.store(rowP + j, madd(f64x2.splat(pp), x, f64x2.mul(f64x2.splat(pq), y)));
    v128.store(rowQ + j, madd(f64x2.splat(qp), x, f64x2.mul(f64x2.splat(qq), y)));
  }
  for (let r: usize = 0; r < rows; r++) {
    const row = a + indexAt(open, r) * ld;
    if (row === rowP || row === rowQ) continue;
    const x = load<f64>(row + p * 8);
    const y = load<f64>(row + q * 8);
    for (let j: usize = 0; j < bytes; j += 16) {
      v128.store(
        row + j,
        msub(f64x2.splat(x), v128.load(rowP + j), msub(f64x2.splat(y), v128.load(rowQ + j), v128.load(row + j))),
      );
    }
    store<f64>(row + p * 8, -x * pp - y * qp);
    store<f64>(row + q * 8, -x * pq - y * qq);
  }
  return determinant;
}

/**
 * Returns the number of negative eigenvalues, and writes ln|det| as a factor and a logarithm to `determinant`.
 * With `whole` the matrix becomes its inverse; without, it is spent. `open` is room for n indices.
 */
export function invertSymmetric(n: usize, a: usize, ld: usize, whole: bool, open: usize, determinant: usize): i32 {
  const bytes = ((n + 1) & ~1) * 8;
  let negatives = 0;
  let product: f64 = 1;
  let logarithm: f64 = 0;
  for (let i: usize = 0; i < n; i++) store<u32>(open + i * 4, <u32>i);
  for (let count = n; count > 0;) {
    let first: usize = 0;
    let diagonal: f64 = -1;
    for (let q: usize = 0; q < count; q++) {
      const size = abs(load<f64>(a + indexAt(open, q) * (ld + 8)));
      if (size > diagonal) {
        diagonal = size;
        first = q;
      }
    }
    let p = indexAt(open, first);
    let second = largestInRow(a + p * ld, first, open, count);
    let largest = abs(load<f64>(a + p * ld + indexAt(open, second) * 8));
    if (!(diagonal < DIAGONAL_SHARE * largest) || count === 1) {
      const pivot = diagonal > SMALLEST_PIVOT ? load<f64>(a + p * (ld + 8)) : SMALLEST_PIVOT;
      close(open, first, --count);
      pivotOne(a, ld, bytes, p, pivot, open, whole ? n : count);
      if (pivot < 0) negatives++;
      product *= abs(pivot);
    } else {
      // Walk to an entry that is the largest of its row and its column. It exceeds every diagonal entry,
      // so its 2×2 block has one eigenvalue of each sign.
      for (;;) {
        const row = a + indexAt(open, second) * ld;
        const next = largestInRow(row, second, open, count);
        const size = abs(load<f64>(row + indexAt(open, next) * 8));
        if (!(size > largest) || next === first) break;
        first = second;
        second = next;
        largest = size;
      }
      p = indexAt(open, first);
      const q = indexAt(open, second);
      close(open, max(first, second), --count);
      close(open, min(first, second), --count);
      product *= abs(pivotTwo(a, ld, bytes, p, q, open, whole ? n : count));
      negatives++;
    }
    if (product > 1e60 || product < 1e-60) {
      logarithm += Math.log(product);
      product = 1;
    }
  }
  store<f64>(determinant, product, 8 * Determinant.Factor);
  store<f64>(determinant, logarithm, 8 * Determinant.Logarithm);
  return negatives;
}
