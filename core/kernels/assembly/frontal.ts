// The dense work of the multifrontal LDLᵀ. A front is the lower triangle of a square matrix with three spare rows
// and columns, so that whole 4×4 tiles may overhang its edge.
import { tile } from './gemm';
import { addTo, msub } from './simd';
import { axpy } from './vector';

/** front[target[e]] += a[source[e]] + s·b[source[e]] */
export function scatterAdd(count: usize, source: usize, target: usize, a: usize, s: f64, b: usize, front: usize): void {
  for (const end = source + count * 4; source < end; source += 4, target += 4) {
    const entry = <usize>load<u32>(source) * 8;
    addTo(front + <usize>load<u32>(target) * 8, load<f64>(a + entry) + s * load<f64>(b + entry));
  }
}

/** Packs the lower triangle of the n×n block that a front leaves to its parent. */
export function stackContribution(n: usize, block: usize, ld: usize, packed: usize): void {
  for (; n > 0; packed += n * 8, n--, block += ld + 8) {
    // Two at a time may copy one value too many, which the next column overwrites.
    for (let i: usize = 0; i < n * 8; i += 16) v128.store(packed + i, v128.load(block + i));
  }
}

/** Adds a packed contribution to the front, whose rows it meets at `places`. */
export function extendAdd(n: usize, packed: usize, places: usize, front: usize, ld: usize): void {
  for (const end = places + n * 4; places < end; places += 4) {
    const column = front + <usize>load<u32>(places) * ld;
    for (let place = places; place < end;) {
      const row = load<u32>(place);
      const target = column + <usize>row * 8;
      if (place + 4 < end && load<u32>(place, 4) === row + 1) {
        v128.store(target, f64x2.add(v128.load(target), v128.load(packed)));
        place += 8;
        packed += 16;
      } else {
        addTo(target, load<f64>(packed));
        place += 4;
        packed += 8;
      }
    }
  }
}

/** LDLᵀ of the diagonal block. A pivot no larger than floor·scale is raised by scale, and marked. */
export function factorDiagonal(
  width: usize,
  front: usize,
  ld: usize,
  strip: usize,
  pivots: usize,
  scales: usize,
  floor: f64,
  raised: usize,
): void {
  for (let j: usize = 0; j < width; j++) {
    const column = front + j * ld;
    const scale = load<f64>(scales + j * 8);
    let pivot = load<f64>(column + j * 8);
    if (abs(pivot) <= floor * scale) {
      pivot += scale;
      store<u32>(raised + j * 4, 1);
    }
    store<f64>(pivots + j * 8, pivot);
    for (let i = j + 1; i < width; i++) {
      const l = load<f64>(column + i * 8) / pivot;
      store<f64>(strip + (i * width + j) * 8, l);
      axpy(width - i, -l, column + i * 8, front + i * ld + i * 8);
    }
  }
}

/** For four rows: W ← W·L₁₁⁻ᵀ, which is L·D, in place; then L beside it. */
function solveTile(width: usize, strip: usize, pivots: usize, w: usize, l: usize): void {
  for (let j: usize = 0; j < width; j++) {
    const row = strip + j * width * 8;
    const tiled = j < (width & ~3);
    if (tiled && (j & 3) === 0) tile(j, -1, w, 32, row, 8, width * 8, w + j * 32, 32);
    let top = v128.load(w + j * 32);
    let bottom = v128.load(w + j * 32, 16);
    for (let p = tiled ? j & ~3 : 0; p < j; p++) {
      const factor = v128.load64_splat(row + p * 8);
      top = msub(v128.load(w + p * 32), factor, top);
      bottom = msub(v128.load(w + p * 32, 16), factor, bottom);
    }
    v128.store(w + j * 32, top);
    v128.store(w + j * 32, bottom, 16);
    const inverse = f64x2.splat(1 / load<f64>(pivots + j * 8));
    v128.store(l + j * 32, f64x2.mul(top, inverse));
    v128.store(l + j * 32, f64x2.mul(bottom, inverse), 16);
  }
}

/** The second stage of `eliminate`, for the rows from `first`, a multiple of 4, up to `end`. */
export function solveRows(
  width: usize,
  rows: usize,
  front: usize,
  ld: usize,
  strip: usize,
  pivots: usize,
  work: usize,
  first: usize,
  end: usize,
): void {
  const step = width * 8;
  const packedL = work + ((rows + 3) & ~3) * step;
  for (let i = first; i < end; i += 4) {
    const w = work + i * step;
    const l = packedL + i * step;
    for (let j: usize = 0, source = front + (width + i) * 8; j < width; j++, source += ld) {
      v128.store(w + j * 32, v128.load(source));
      v128.store(w + j * 32, v128.load(source, 16), 16);
    }
    solveTile(width, strip, pivots, w, l);
    for (let r: usize = 0; r < min<usize>(4, rows - i); r++) {
      const target = strip + (width + i + r) * step;
      for (let j: usize = 0; j < width; j++) store<f64>(target + j * 8, load<f64>(l + j * 32 + r * 8));
    }
  }
}

/** The last stage, for those columns of the rest. */
export function updateColumns(
  width: usize,
  rows: usize,
  front: usize,
  ld: usize,
  work: usize,
  first: usize,
  end: usize,
): void {
  const step = width * 8;
  const packedL = work + ((rows + 3) & ~3) * step;
  const rest = front + width * (ld + 8);
  for (let j = first; j < end; j += 4) {
    for (let i = j; i < rows; i += 4)
      tile(width, -1, packedL + i * step, 32, work + j * step, 32, 8, rest + i * 8 + j * ld, ld);
  }
}

/**
 * Eliminates the first `width` unknowns of a front with `rows` more below them: writes their strip of L and their
 * pivots, and subtracts L·D·Lᵀ from the rest. `work` holds 2·width·(rows + 3) values.
 */
export function eliminate(
  width: usize,
  rows: usize,
  front: usize,
  ld: usize,
  strip: usize,
  pivots: usize,
  scales: usize,
  floor: f64,
  raised: usize,
  work: usize,
): void {
  factorDiagonal(width, front, ld, strip, pivots, scales, floor, raised);
  solveRows(width, rows, front, ld, strip, pivots, work, 0, rows);
  updateColumns(width, rows, front, ld, work, 0, rows);
}
