// Matrix products on register blocks of eight accumulators, which is what keeps two FMA pipes full.
import { axpyFour, dotFour } from './four-vectors';
import { addTo, laneSum, madd } from './simd';
import { axpy, dot } from './vector';

/** Room for one packed block of A. The first thread's is below the heap (see memory.ts). */
let packedBlock: usize = 1 << 16;
const PACKED_ROWS: usize = 192;
const PACKED_DEPTH: usize = 192;
/** With few columns in B, packing costs more than it saves; A is then read as a few long streams. */
const FEW_COLUMNS: usize = 16;
const STREAM_ROWS: usize = 2048;
const STREAM_DEPTH: usize = 12;
const DOT_DEPTH: usize = 1024;

/** Gives another thread its own, of 8·PACKED_ROWS·PACKED_DEPTH bytes. */
export function packAt(address: usize): void {
  packedBlock = address;
}

function addColumn(c: usize, alpha: v128, top: v128, bottom: v128): void {
  v128.store(c, madd(alpha, top, v128.load(c)));
  v128.store(c, madd(alpha, bottom, v128.load(c, 16)), 16);
}

/** C(4×4) += α·A(4×k)·B(k×4) */
export function tile(
  k: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  b: usize,
  bRow: usize,
  bColumn: usize,
  c: usize,
  ldc: usize,
): void {
  const zero = f64x2.splat(0);
  let c00 = zero;
  let c10 = zero;
  let c01 = zero;
  let c11 = zero;
  let c02 = zero;
  let c12 = zero;
  let c03 = zero;
  let c13 = zero;
  const bColumn2 = 2 * bColumn;
  const bColumn3 = 3 * bColumn;
  for (; k > 0; k--, a += lda, b += bRow) {
    const a0 = v128.load(a);
    const a1 = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    c00 = madd(a0, factor, c00);
    c10 = madd(a1, factor, c10);
    factor = v128.load64_splat(b + bColumn);
    c01 = madd(a0, factor, c01);
    c11 = madd(a1, factor, c11);
    factor = v128.load64_splat(b + bColumn2);
    c02 = madd(a0, factor, c02);
    c12 = madd(a1, factor, c12);
    factor = v128.load64_splat(b + bColumn3);
    c03 = madd(a0, factor, c03);
    c13 = madd(a1, factor, c13);
  }
  const scale = f64x2.splat(alpha);
  inline.always(addColumn(c, scale, c00, c10));
  inline.always(addColumn(c + ldc, scale, c01, c11));
  inline.always(addColumn(c + 2 * ldc, scale, c02, c12));
  inline.always(addColumn(c + 3 * ldc, scale, c03, c13));
}

function pack(rows: usize, depth: usize, a: usize, lda: usize): void {
  for (let p: usize = 0; p < depth; p++, a += lda) {
    for (let i: usize = 0, target = packedBlock + p * 32; i < rows; i += 4, target += depth * 32) {
      v128.store(target, v128.load(a + i * 8));
      v128.store(target, v128.load(a + i * 8, 16), 16);
    }
  }
}

/** c += α·A(m×k)·b, where b's elements lie `bRow` apart. */
function addToColumn(m: usize, k: usize, alpha: f64, a: usize, lda: usize, b: usize, bRow: usize, c: usize): void {
  for (; k >= 4; k -= 4, a += 4 * lda, b += 4 * bRow) {
    const first = alpha * load<f64>(b);
    const second = alpha * load<f64>(b + bRow);
    const third = alpha * load<f64>(b + 2 * bRow);
    const fourth = alpha * load<f64>(b + 3 * bRow);
    axpyFour(m, first, second, third, fourth, a, lda, c);
  }
  for (; k > 0; k--, a += lda, b += bRow) axpy(m, alpha * load<f64>(b), a, c);
}

/** C(m×n) += α·A(m×k)·B, where B's element (p, j) is at b + p·bRow + j·bColumn, so B may be transposed. */
export function gemm(
  m: usize,
  n: usize,
  k: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  b: usize,
  bRow: usize,
  bColumn: usize,
  c: usize,
  ldc: usize,
): void {
  const m4 = m & ~3;
  const n4 = n & ~3;
  const packs = n > FEW_COLUMNS;
  const blockRows = packs ? PACKED_ROWS : STREAM_ROWS;
  const blockDepth = packs ? PACKED_DEPTH : STREAM_DEPTH;
  for (let i0: usize = 0; i0 < m4; i0 += blockRows) {
    const rows = min(blockRows, m4 - i0);
    for (let p0: usize = 0; p0 < k; p0 += blockDepth) {
      const depth = min(blockDepth, k - p0);
      const a0 = a + i0 * 8 + p0 * lda;
      const b0 = b + p0 * bRow;
      const c0 = c + i0 * 8;
      if (packs) {
        pack(rows, depth, a0, lda);
        for (let j: usize = 0; j < n4; j += 4) {
          for (let i: usize = 0; i < rows; i += 4) {
            tile(
              depth,
              alpha,
              packedBlock + i * depth * 8,
              32,
              b0 + j * bColumn,
              bRow,
              bColumn,
              c0 + i * 8 + j * ldc,
              ldc,
            );
          }
        }
      } else {
        for (let i: usize = 0; i < rows; i += 4) {
          for (let j: usize = 0; j < n4; j += 4) {
            tile(depth, alpha, a0 + i * 8, lda, b0 + j * bColumn, bRow, bColumn, c0 + i * 8 + j * ldc, ldc);
          }
        }
      }
      for (let j = n4; j < n; j++) addToColumn(rows, depth, alpha, a0, lda, b0 + j * bColumn, bRow, c0 + j * ldc);
    }
  }
  for (let i = m4; i < m; i++) {
    for (let j: usize = 0; j < n; j++) {
      let sum: f64 = 0;
      for (let p: usize = 0; p < k; p++) sum += load<f64>(a + i * 8 + p * lda) * load<f64>(b + p * bRow + j * bColumn);
      addTo(c + i * 8 + j * ldc, alpha * sum);
    }
  }
}

/** C(4×2) += α·Aᵀ·B over an even depth k. */
function dotTile(k: usize, alpha: f64, a: usize, lda: usize, b: usize, ldb: usize, c: usize, ldc: usize): void {
  const zero = f64x2.splat(0);
  let c00 = zero;
  let c10 = zero;
  let c20 = zero;
  let c30 = zero;
  let c01 = zero;
  let c11 = zero;
  let c21 = zero;
  let c31 = zero;
  const lda2 = 2 * lda;
  const lda3 = 3 * lda;
  for (const end = a + k * 8; a < end; a += 16, b += 16) {
    const b0 = v128.load(b);
    const b1 = v128.load(b + ldb);
    let column = v128.load(a);
    c00 = madd(column, b0, c00);
    c01 = madd(column, b1, c01);
    column = v128.load(a + lda);
    c10 = madd(column, b0, c10);
    c11 = madd(column, b1, c11);
    column = v128.load(a + lda2);
    c20 = madd(column, b0, c20);
    c21 = madd(column, b1, c21);
    column = v128.load(a + lda3);
    c30 = madd(column, b0, c30);
    c31 = madd(column, b1, c31);
  }
  addTo(c, alpha * laneSum(c00));
  addTo(c + 8, alpha * laneSum(c10));
  addTo(c + 16, alpha * laneSum(c20));
  addTo(c + 24, alpha * laneSum(c30));
  addTo(c + ldc, alpha * laneSum(c01));
  addTo(c + ldc + 8, alpha * laneSum(c11));
  addTo(c + ldc + 16, alpha * laneSum(c21));
  addTo(c + ldc + 24, alpha * laneSum(c31));
}

/** C(m×n) += α·Aᵀ·B, with A k×m and B k×n. */
export function gemmTransposed(
  m: usize,
  n: usize,
  k: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  b: usize,
  ldb: usize,
  c: usize,
  ldc: usize,
): void {
  const m4 = m & ~3;
  const n2 = n & ~1;
  for (let p: usize = 0; p < k;) {
    // An odd last row is a block of its own, without tiles.
    const depth = k - p > 1 ? min(DOT_DEPTH, (k - p) & ~1) : 1;
    const tiledRows = depth > 1 ? m4 : 0;
    const a0 = a + p * 8;
    const b0 = b + p * 8;
    for (let j0: usize = 0; j0 < n2; j0 += 32) {
      for (let i: usize = 0; i < tiledRows; i += 4) {
        for (let j = j0; j < min(j0 + 32, n2); j += 2)
          dotTile(depth, alpha, a0 + i * lda, lda, b0 + j * ldb, ldb, c + i * 8 + j * ldc, ldc);
      }
    }
    for (let j: usize = 0; j < n; j++) {
      let i = j < n2 ? tiledRows : 0;
      for (let entry = c + i * 8 + j * ldc; i < m4; i += 4, entry += 32)
        dotFour(depth, alpha, a0 + i * lda, lda, b0 + j * ldb, entry, entry + 8, entry + 16, entry + 24);
      for (; i < m; i++) addTo(c + i * 8 + j * ldc, alpha * dot(depth, a0 + i * lda, b0 + j * ldb));
    }
    p += depth;
  }
}
