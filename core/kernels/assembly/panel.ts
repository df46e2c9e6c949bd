// A panel is eight vectors interleaved, 64 bytes to a row, so that one matrix entry serves all eight.
import { madd } from './simd';

/** Row i of the panel ← scales[i] · row order[i] of the columns, padded with zeros. Address 0 leaves either out. */
export function gatherPanel(
  n: usize,
  count: usize,
  columns: usize,
  ld: usize,
  order: usize,
  scales: usize,
  panel: usize,
): void {
  for (let i: usize = 0; i < n; i++, panel += 64) {
    const source = columns + (order ? <usize>load<u32>(order + i * 4) : i) * 8;
    const scale = scales ? load<f64>(scales + i * 8) : 1;
    for (let j: usize = 0; j < 8; j++) store<f64>(panel + j * 8, j < count ? scale * load<f64>(source + j * ld) : 0);
  }
}

/** The reverse of gatherPanel. */
export function scatterPanel(
  n: usize,
  count: usize,
  columns: usize,
  ld: usize,
  order: usize,
  scales: usize,
  panel: usize,
): void {
  for (let i: usize = 0; i < n; i++, panel += 64) {
    const target = columns + (order ? <usize>load<u32>(order + i * 4) : i) * 8;
    const scale = scales ? load<f64>(scales + i * 8) : 1;
    for (let j: usize = 0; j < count; j++) store<f64>(target + j * ld, scale * load<f64>(panel + j * 8));
  }
}

/** y ← A·x for a matrix in compressed rows. */
export function sparsePanelProduct(n: usize, start: usize, column: usize, values: usize, x: usize, y: usize): void {
  for (const end = start + n * 4; start < end; start += 4, y += 64) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let e = <usize>load<u32>(start), last = <usize>load<u32>(start, 4); e < last; e++) {
      const value = v128.load64_splat(values + e * 8);
      const row = x + ((<usize>load<u32>(column + e * 4)) << 6);
      s0 = madd(value, v128.load(row), s0);
      s1 = madd(value, v128.load(row, 16), s1);
      s2 = madd(value, v128.load(row, 32), s2);
      s3 = madd(value, v128.load(row, 48), s3);
    }
    v128.store(y, s0);
    v128.store(y, s1, 16);
    v128.store(y, s2, 32);
    v128.store(y, s3, 48);
  }
}
