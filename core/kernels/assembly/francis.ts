// One implicit QR step on a Hessenberg matrix: a bulge is chased down by reflections I − τ·v·vᵀ with v = (1, v₁, v₂).
// Rows of a column-major matrix are slow to reach, so the columns beyond a window get its reflections in one pass.
import { madd, msub } from './simd';

const WINDOW: usize = 16;
/** Bytes of a stored reflection: v₁, v₂, τ, τ·v₁, τ·v₂. */
const RECORD: usize = 40;

/** Stores the reflection that takes (x, y, z) to the first axis, and returns where it lands there. */
function makeReflection(x: f64, y: f64, z: f64, negligible: f64, record: usize): f64 {
  if (abs(y) + abs(z) <= negligible * abs(x)) {
    memory.fill(record, 0, RECORD);
    return x;
  }
  const size = abs(x) + abs(y) + abs(z);
  const head = -copysign(size * sqrt((x / size) * (x / size) + (y / size) * (y / size) + (z / size) * (z / size)), x);
  store<f64>(record, y / (x - head));
  store<f64>(record, z / (x - head), 8);
  store<f64>(record, (head - x) / head, 16);
  store<f64>(record, -y / head, 24);
  store<f64>(record, -z / head, 32);
  return head;
}

function reflectThree(x: usize, y: usize, z: usize, record: usize): void {
  const sum = load<f64>(x) + load<f64>(record) * load<f64>(y) + load<f64>(record, 8) * load<f64>(z);
  store<f64>(x, load<f64>(x) - sum * load<f64>(record, 16));
  store<f64>(y, load<f64>(y) - sum * load<f64>(record, 24));
  store<f64>(z, load<f64>(z) - sum * load<f64>(record, 32));
}

function reflectColumns(rows: usize, x: usize, y: usize, z: usize, record: usize): void {
  const v1 = v128.load64_splat(record);
  const v2 = v128.load64_splat(record, 8);
  const t0 = v128.load64_splat(record, 16);
  const t1 = v128.load64_splat(record, 24);
  const t2 = v128.load64_splat(record, 32);
  const end = x + rows * 8;
  for (; x + 16 <= end; x += 16, y += 16, z += 16) {
    const a = v128.load(x);
    const b = v128.load(y);
    const c = v128.load(z);
    const sum = madd(v2, c, madd(v1, b, a));
    v128.store(x, msub(sum, t0, a));
    v128.store(y, msub(sum, t1, b));
    v128.store(z, msub(sum, t2, c));
  }
  if (x < end) reflectThree(x, y, z, record);
}

function loadAcross(at: usize, ld: usize): v128 {
  return v128.load64_lane(at + ld, v128.load64_zero(at), 1);
}

function storeAcross(at: usize, ld: usize, value: v128): void {
  v128.store64_lane(at, value, 0);
  v128.store64_lane(at + ld, value, 1);
}

/** Applies successive reflections, each a row lower than the last, to four columns. */
function chaseColumns(left: usize, ld: usize, record: usize, end: usize): void {
  let right = left + 2 * ld;
  let x0 = inline.always(loadAcross(left, ld));
  let y0 = inline.always(loadAcross(left + 8, ld));
  let x1 = inline.always(loadAcross(right, ld));
  let y1 = inline.always(loadAcross(right + 8, ld));
  for (; record < end; record += RECORD, left += 8, right += 8) {
    const z0 = inline.always(loadAcross(left + 16, ld));
    const z1 = inline.always(loadAcross(right + 16, ld));
    const v1 = v128.load64_splat(record);
    const v2 = v128.load64_splat(record, 8);
    const sum0 = madd(v1, y0, madd(v2, z0, x0));
    const sum1 = madd(v1, y1, madd(v2, z1, x1));
    let t = v128.load64_splat(record, 16);
    inline.always(storeAcross(left, ld, msub(sum0, t, x0)));
    inline.always(storeAcross(right, ld, msub(sum1, t, x1)));
    t = v128.load64_splat(record, 24);
    x0 = msub(sum0, t, y0);
    x1 = msub(sum1, t, y1);
    t = v128.load64_splat(record, 32);
    y0 = msub(sum0, t, z0);
    y1 = msub(sum1, t, z1);
  }
  inline.always(storeAcross(left, ld, x0));
  inline.always(storeAcross(left + 8, ld, y0));
  inline.always(storeAcross(right, ld, x1));
  inline.always(storeAcross(right + 8, ld, y1));
}

/**
 * The step on rows low to high of the n×n matrix H, whose shift polynomial has the first column (x, y, z); z is 0 for
 * a single shift. With Q, all of H is kept similar and Q collects the reflections; with address 0 only the block is.
 * A bulge no larger than `negligible` times its subdiagonal entry is dropped. `work` holds n + 80 values.
 */
export function francisStep(
  n: usize,
  h: usize,
  ld: usize,
  q: usize,
  ldq: usize,
  low: usize,
  high: usize,
  x: f64,
  y: f64,
  z: f64,
  negligible: f64,
  work: usize,
): void {
  const top = q ? 0 : low;
  const columns = q ? n : high + 1;
  // The last reflection has two rows; this stands in for its third.
  const spare = work + WINDOW * RECORD;
  for (let first = low; first < high;) {
    const isLast = first === high - 1;
    const end = isLast ? high : min(first + WINDOW, high - 1);
    const near = isLast ? columns : end + 2 + ((columns - end - 2) & 3);
    let record = work;
    for (let k = first; k < end; k++, record += RECORD) {
      if (k === low) makeReflection(x, y, z, 0, record);
      else {
        const bulge = h + k * 8 + (k - 1) * ld;
        const third = isLast ? 0 : load<f64>(bulge, 16);
        store<f64>(bulge, makeReflection(load<f64>(bulge), load<f64>(bulge, 8), third, negligible, record));
        store<f64>(bulge, 0, 8);
        if (!isLast) store<f64>(bulge, 0, 16);
      }
      for (let j = k, at = h + k * 8 + k * ld; j < near; j++, at += ld)
        inline.always(reflectThree(at, at + 8, isLast ? spare : at + 16, record));
      const column = h + top * 8 + k * ld;
      reflectColumns(min(k + 3, high) + 1 - top, column, column + ld, isLast ? spare : column + 2 * ld, record);
      if (q) reflectColumns(n, q + k * ldq, q + (k + 1) * ldq, isLast ? spare : q + (k + 2) * ldq, record);
    }
    for (let j = near; j < columns; j += 4) chaseColumns(h + first * 8 + j * ld, ld, work, record);
    first = end;
  }
}
