// Σ wⱼ·cⱼ·cⱼᵀ over the poles, two poles to an instruction. Joints have three or six DOFs, hence 3×3 tiles.
import { laneSum, madd } from './simd';

function setRow(target: usize, first: v128, second: v128, third: v128): void {
  store<f64>(target, laneSum(first));
  store<f64>(target, laneSum(second), 8);
  store<f64>(target, laneSum(third), 16);
}

/** Three rows of a times three rows of b, each `row` bytes long. */
function gramTile(a: usize, b: usize, row: usize, target: usize, ld: usize): void {
  const zero = f64x2.splat(0);
  let s00 = zero;
  let s01 = zero;
  let s02 = zero;
  let s10 = zero;
  let s11 = zero;
  let s12 = zero;
  let s20 = zero;
  let s21 = zero;
  let s22 = zero;
  const row2 = 2 * row;
  for (const end = a + row; a < end; a += 16, b += 16) {
    const a0 = v128.load(a);
    const a1 = v128.load(a + row);
    const a2 = v128.load(a + row2);
    let y = v128.load(b);
    s00 = madd(a0, y, s00);
    s10 = madd(a1, y, s10);
    s20 = madd(a2, y, s20);
    y = v128.load(b + row);
    s01 = madd(a0, y, s01);
    s11 = madd(a1, y, s11);
    s21 = madd(a2, y, s21);
    y = v128.load(b + row2);
    s02 = madd(a0, y, s02);
    s12 = madd(a1, y, s12);
    s22 = madd(a2, y, s22);
  }
  inline.always(setRow(target, s00, s01, s02));
  inline.always(setRow(target + ld, s10, s11, s12));
  inline.always(setRow(target + 2 * ld, s20, s21, s22));
}

/**
 * The lower triangle of the sum, row-major, into `target`. `coupling` has a row of `poles` values (an even number)
 * for each of `order` coordinates, padded to a multiple of three; `weighted` is room for three such rows.
 */
export function poleSum(
  order: usize,
  poles: usize,
  coupling: usize,
  weights: usize,
  weighted: usize,
  target: usize,
  ld: usize,
): void {
  const row = poles * 8;
  for (let i: usize = 0; i < order; i += 3) {
    const source = coupling + i * row;
    for (let p: usize = 0; p < row; p += 16) {
      const weight = v128.load(weights + p);
      v128.store(weighted + p, f64x2.mul(weight, v128.load(source + p)));
      v128.store(weighted + row + p, f64x2.mul(weight, v128.load(source + row + p)));
      v128.store(weighted + 2 * row + p, f64x2.mul(weight, v128.load(source + 2 * row + p)));
    }
    for (let j: usize = 0; j <= i; j += 3) gramTile(weighted, coupling + j * row, row, target + i * ld + j * 8, ld);
  }
}
