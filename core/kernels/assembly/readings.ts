// Readings of a motion, and their peaks.
import { laneSum, madd } from './simd';

/** max |xᵢ|; 0 for no values, and NaN if any is. */
export function amplitude(n: usize, x: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  // The quick maximum drops a NaN, which the sum keeps.
  let sum = even;
  const end = x + n * 8;
  for (; x + 32 <= end; x += 32) {
    const a = f64x2.abs(v128.load(x));
    const b = f64x2.abs(v128.load(x, 16));
    even = f64x2.pmax(even, a);
    odd = f64x2.pmax(odd, b);
    sum = f64x2.add(sum, f64x2.add(a, b));
  }
  even = f64x2.pmax(even, odd);
  let largest = max(f64x2.extract_lane(even, 0), f64x2.extract_lane(even, 1));
  for (; x < end; x += 8) largest = max(largest, abs(load<f64>(x)));
  return isNaN(laneSum(sum)) ? NaN : largest;
}

/** yᵢ += |xᵢ| */
export function addMagnitudes(n: usize, x: usize, y: usize): void {
  const end = x + n * 8;
  for (; x + 16 <= end; x += 16, y += 16) v128.store(y, f64x2.add(v128.load(y), f64x2.abs(v128.load(x))));
  if (x < end) store<f64>(y, load<f64>(y) + abs(load<f64>(x)));
}

/** yᵢ ← max(yᵢ, |xᵢ|) */
export function envelop(n: usize, x: usize, y: usize): void {
  const end = x + n * 8;
  for (; x + 16 <= end; x += 16, y += 16) v128.store(y, f64x2.max(v128.load(y), f64x2.abs(v128.load(x))));
  if (x < end) store<f64>(y, max(load<f64>(y), abs(load<f64>(x))));
}

/** Two entries of a row of a column-major matrix. */
function across(entry: usize, step: usize): v128 {
  return v128.load64_lane(entry + step, v128.load64_zero(entry), 1);
}

/** C(n×m) ← (R·X)ᵀ, where X has n columns and R has m compressed rows: `start` and `column` are i32. */
export function readSparseRows(
  m: usize,
  start: usize,
  column: usize,
  weight: usize,
  n: usize,
  x: usize,
  ldx: usize,
  c: usize,
  ldc: usize,
): void {
  for (let j: usize = 0; j < n; j += 4, x += 4 * ldx) {
    // Past X's last column, that one is read again and not stored.
    const left = n - j;
    const second = min<usize>(1, left - 1) * ldx;
    const third = min<usize>(2, left - 1) * ldx;
    const fourth = min<usize>(3, left - 1) * ldx;
    for (let p: usize = 0; p < m; p++) {
      let low = f64x2.splat(0);
      let high = low;
      const end = <usize>load<i32>(start + 4 * p, 4);
      for (let e = <usize>load<i32>(start + 4 * p); e < end; e++) {
        const entry = x + 8 * <usize>load<i32>(column + 4 * e);
        const factor = v128.load64_splat(weight + 8 * e);
        low = madd(factor, inline.always(across(entry, second)), low);
        high = madd(factor, inline.always(across(entry + third, fourth - third)), high);
      }
      const target = c + 8 * j + p * ldc;
      store<f64>(target, f64x2.extract_lane(low, 0));
      if (left > 1) store<f64>(target, f64x2.extract_lane(low, 1), 8);
      if (left > 2) store<f64>(target, f64x2.extract_lane(high, 0), 16);
      if (left > 3) store<f64>(target, f64x2.extract_lane(high, 1), 24);
    }
  }
}

/** y ← n values that lie `step` apart. */
export function gatherStrided(n: usize, x: usize, step: usize, y: usize): void {
  for (const end = y + n * 8; y < end; x += step, y += 8) store<f64>(y, load<f64>(x));
}
