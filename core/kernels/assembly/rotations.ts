// Plane rotations in bulk, for the QL and Jacobi iterations. Each takes (x, y) to (c·x − s·y, s·x + c·y).
import { madd, msub } from './simd';

/** One sweep over a strip of eight rows. The column that two successive rotations share stays in registers. */
function sweepStrip(first: usize, last: usize, angles: usize): void {
  let y0 = v128.load(last);
  let y1 = v128.load(last, 16);
  let y2 = v128.load(last, 32);
  let y3 = v128.load(last, 48);
  for (let at = last; at > first; angles += 16) {
    at -= 64;
    const cos = v128.load64_splat(angles);
    const sin = v128.load64_splat(angles, 8);
    let x = v128.load(at);
    v128.store(at, madd(sin, x, f64x2.mul(cos, y0)), 64);
    y0 = msub(sin, y0, f64x2.mul(cos, x));
    x = v128.load(at, 16);
    v128.store(at, madd(sin, x, f64x2.mul(cos, y1)), 80);
    y1 = msub(sin, y1, f64x2.mul(cos, x));
    x = v128.load(at, 32);
    v128.store(at, madd(sin, x, f64x2.mul(cos, y2)), 96);
    y2 = msub(sin, y2, f64x2.mul(cos, x));
    x = v128.load(at, 48);
    v128.store(at, madd(sin, x, f64x2.mul(cos, y3)), 112);
    y3 = msub(sin, y3, f64x2.mul(cos, x));
  }
  v128.store(first, y0);
  v128.store(first, y1, 16);
  v128.store(first, y2, 32);
  v128.store(first, y3, 48);
}

/**
 * Applies sweeps to the columns of V, eight rows at a time, through a panel of 8 × `columns` values. A sweep is two
 * integers, low and high, and turns columns (i, i + 1) for i = high − 1 down to low by the next (c, s) in `angles`.
 */
export function rotateSweeps(
  rows: usize,
  columns: usize,
  v: usize,
  ld: usize,
  count: usize,
  sweeps: usize,
  angles: usize,
  panel: usize,
): void {
  for (let row: usize = 0; row < rows; row += 8, v += 64) {
    const bytes = min<usize>(8, rows - row) * 8;
    for (let j: usize = 0; j < columns; j++)
      for (let i: usize = 0; i < bytes; i += 8) store<f64>(panel + j * 64 + i, load<f64>(v + j * ld + i));
    for (let sweep = sweeps, next = angles; sweep < sweeps + count * 8; sweep += 8) {
      const low = <usize>load<u32>(sweep);
      const high = <usize>load<u32>(sweep, 4);
      sweepStrip(panel + low * 64, panel + high * 64, next);
      next += (high - low) * 16;
    }
    for (let j: usize = 0; j < columns; j++)
      for (let i: usize = 0; i < bytes; i += 8) store<f64>(v + j * ld + i, load<f64>(panel + j * 64 + i));
  }
}

/** Turns `count` disjoint pairs of rows of A: integers (p, q) in `pairs`, by (c, s) in `angles`. */
export function rotateRows(columns: usize, a: usize, ld: usize, count: usize, pairs: usize, angles: usize): void {
  for (let j: usize = 0; j < columns; j += 2, a += 2 * ld) {
    // An odd last column fills both lanes.
    const b = j + 1 < columns ? a + ld : a;
    for (let k: usize = 0; k < count; k++) {
      const p = <usize>load<u32>(pairs + k * 8) * 8;
      const q = <usize>load<u32>(pairs + k * 8, 4) * 8;
      const cos = v128.load64_splat(angles + k * 16);
      const sin = v128.load64_splat(angles + k * 16, 8);
      const x = v128.load64_lane(b + p, v128.load64_zero(a + p), 1);
      const y = v128.load64_lane(b + q, v128.load64_zero(a + q), 1);
      const newX = msub(sin, y, f64x2.mul(cos, x));
      const newY = madd(sin, x, f64x2.mul(cos, y));
      v128.store64_lane(a + p, newX, 0);
      v128.store64_lane(b + p, newX, 1);
      v128.store64_lane(a + q, newY, 0);
      v128.store64_lane(b + q, newY, 1);
    }
  }
}
