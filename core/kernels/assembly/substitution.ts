// Forward and backward substitution with a unit lower factor L, held as strips of adjacent columns.
// A strip's values are row-major: the width×width diagonal block, then the rows below.
// A panel is eight right-hand sides, interleaved: 64 bytes to a row.
import { axpyFour, dotFour } from './four-vectors';
import { Strip } from './records';
import { addTo, msub } from './simd';
import { axpy, dot } from './vector';

const STRIP: usize = 4 * Strip.Fields;
/** The partner of an odd last row. */
const ZERO_ROW = memory.data(64, 16);

function field(strip: usize, name: Strip): usize {
  return <usize>load<u32>(strip + 4 * name);
}

function rowAddress(panel: usize, index: usize): usize {
  return panel + ((<usize>load<u32>(index)) << 6);
}

function entryAddress(x: usize, index: usize): usize {
  return x + ((<usize>load<u32>(index)) << 3);
}

/** row −= Σ l[p·step]·source[p] over `count` adjacent rows of the panel. */
function updateRow(row: usize, source: usize, count: usize, l: usize, step: usize): void {
  let s0 = v128.load(row);
  let s1 = v128.load(row, 16);
  let s2 = v128.load(row, 32);
  let s3 = v128.load(row, 48);
  for (const end = source + count * 64; source < end; source += 64, l += step) {
    const ls = v128.load64_splat(l);
    let x = v128.load(source);
    s0 = msub(x, ls, s0);
    x = v128.load(source, 16);
    s1 = msub(x, ls, s1);
    x = v128.load(source, 32);
    s2 = msub(x, ls, s2);
    x = v128.load(source, 48);
    s3 = msub(x, ls, s3);
  }
  v128.store(row, s0);
  v128.store(row, s1, 16);
  v128.store(row, s2, 32);
  v128.store(row, s3, 48);
}

/** The same for two rows at once, from two adjacent rows of a strip. */
function updateRowPair(first: usize, second: usize, source: usize, width: usize, l: usize): void {
  let s0 = v128.load(first);
  let s1 = v128.load(first, 16);
  let s2 = v128.load(first, 32);
  let s3 = v128.load(first, 48);
  let t0 = v128.load(second);
  let t1 = v128.load(second, 16);
  let t2 = v128.load(second, 32);
  let t3 = v128.load(second, 48);
  const next = width * 8;
  for (const end = l + next; l < end; source += 64, l += 8) {
    const ls = v128.load64_splat(l);
    const lt = v128.load64_splat(l + next);
    let x = v128.load(source);
    s0 = msub(x, ls, s0);
    t0 = msub(x, lt, t0);
    x = v128.load(source, 16);
    s1 = msub(x, ls, s1);
    t1 = msub(x, lt, t1);
    x = v128.load(source, 32);
    s2 = msub(x, ls, s2);
    t2 = msub(x, lt, t2);
    x = v128.load(source, 48);
    s3 = msub(x, ls, s3);
    t3 = msub(x, lt, t3);
  }
  v128.store(first, s0);
  v128.store(first, s1, 16);
  v128.store(first, s2, 32);
  v128.store(first, s3, 48);
  v128.store(second, t0);
  v128.store(second, t1, 16);
  v128.store(second, t2, 32);
  v128.store(second, t3, 48);
}

/** target[j] −= l[j]·first + next[j]·second over `width` adjacent rows of the panel, the last first. */
function spreadRowPair(target: usize, width: usize, first: usize, l: usize, second: usize, next: usize): void {
  const s0 = v128.load(first);
  const s1 = v128.load(first, 16);
  const s2 = v128.load(first, 32);
  const s3 = v128.load(first, 48);
  const t0 = v128.load(second);
  const t1 = v128.load(second, 16);
  const t2 = v128.load(second, 32);
  const t3 = v128.load(second, 48);
  const start = target;
  for (target += width * 64, l += width * 8, next += width * 8; target > start; ) {
    target -= 64;
    l -= 8;
    next -= 8;
    const ls = v128.load64_splat(l);
    const lt = v128.load64_splat(next);
    v128.store(target, msub(s0, ls, msub(t0, lt, v128.load(target))));
    v128.store(target, msub(s1, ls, msub(t1, lt, v128.load(target, 16))), 16);
    v128.store(target, msub(s2, ls, msub(t2, lt, v128.load(target, 32))), 32);
    v128.store(target, msub(s3, ls, msub(t3, lt, v128.load(target, 48))), 48);
  }
}

/** panel ← L⁻¹·panel */
export function forwardPanel(strips: usize, count: usize, panel: usize): void {
  for (let strip = strips; strip < strips + count * STRIP; strip += STRIP) {
    const pivots = panel + 64 * field(strip, Strip.FirstColumn);
    const width = field(strip, Strip.Width);
    let index = field(strip, Strip.Rows);
    let l = field(strip, Strip.Values);
    const end = index + field(strip, Strip.RowsBelow) * 4;
    for (let i: usize = 0; i < width; i++, l += width * 8) updateRow(pivots + i * 64, pivots, i, l, 8);
    for (; index + 8 <= end; index += 8, l += width * 16) {
      updateRowPair(rowAddress(panel, index), rowAddress(panel, index + 4), pivots, width, l);
    }
    if (index < end) updateRow(rowAddress(panel, index), pivots, width, l, 8);
  }
}

/** panel ← L⁻ᵀ·panel. It reads L from end to start without a jump, which the processor can fetch ahead of. */
export function backwardPanel(strips: usize, count: usize, panel: usize): void {
  for (let strip = strips + count * STRIP; strip > strips;) {
    strip -= STRIP;
    const pivots = panel + 64 * field(strip, Strip.FirstColumn);
    const width = field(strip, Strip.Width);
    const rows = field(strip, Strip.RowsBelow);
    const index = field(strip, Strip.Rows);
    const l = field(strip, Strip.Values);
    const step = width * 8;
        for (let left = rows; left > 0; left -= min(left, 2)) {
      const last = l + (width + left - 1) * step;
      const before = left > 1 ? rowAddress(panel, index + left * 4 - 8) : ZERO_ROW;
      spreadRowPair(pivots, width, rowAddress(panel, index + left * 4 - 4), last, before, left > 1 ? last - step : last);
    }
for (let j = width - 1; j > 0; j--)
      updateRow(pivots + (j - 1) * 64, pivots + j * 64, width - j, l + j * step + (j - 1) * 8, step);
  }
}

/** x ← L⁻¹·x */
export function forwardVector(strips: usize, count: usize, x: usize): void {
  for (let strip = strips; strip < strips + count * STRIP; strip += STRIP) {
    const pivots = x + field(strip, Strip.FirstColumn) * 8;
    const width = field(strip, Strip.Width);
    let index = field(strip, Strip.Rows);
    let l = field(strip, Strip.Values);
    for (let i: usize = 0; i < width; i++, l += width * 8) addTo(pivots + i * 8, -dot(i, l, pivots));
    const end = index + field(strip, Strip.RowsBelow) * 4;
    for (; index + 16 <= end; index += 16, l += width * 32) {
      const first = entryAddress(x, index);
      const second = entryAddress(x, index + 4);
      const third = entryAddress(x, index + 8);
      const fourth = entryAddress(x, index + 12);
      inline.always(dotFour(width, -1, l, width * 8, pivots, first, second, third, fourth));
    }
    for (; index < end; index += 4, l += width * 8) addTo(entryAddress(x, index), -dot(width, l, pivots));
  }
}

/** x ← L⁻ᵀ·x */
export function backwardVector(strips: usize, count: usize, x: usize): void {
  for (let strip = strips + count * STRIP; strip > strips;) {
    strip -= STRIP;
    const pivots = x + field(strip, Strip.FirstColumn) * 8;
    const width = field(strip, Strip.Width);
    let index = field(strip, Strip.Rows);
    const diagonal = field(strip, Strip.Values);
    let l = diagonal + width * width * 8;
    const end = index + field(strip, Strip.RowsBelow) * 4;
    for (; index + 16 <= end; index += 16, l += width * 32) {
      const first = -load<f64>(entryAddress(x, index));
      const second = -load<f64>(entryAddress(x, index + 4));
      const third = -load<f64>(entryAddress(x, index + 8));
      const fourth = -load<f64>(entryAddress(x, index + 12));
      inline.always(axpyFour(width, first, second, third, fourth, l, width * 8, pivots));
    }
    for (; index < end; index += 4, l += width * 8) axpy(width, -load<f64>(entryAddress(x, index)), l, pivots);
    for (let i = width - 1; i > 0; i--) axpy(i, -load<f64>(pivots + i * 8), diagonal + i * width * 8, pivots);
  }
}
