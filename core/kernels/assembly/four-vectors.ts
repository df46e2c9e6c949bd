// One vector against four that lie `step` apart, so that it is loaded and stored once for them all.
import { addTo, laneSum, madd } from './simd';

/** y += Σ aₖ·xₖ */
export function axpyFour(n: usize, a0: f64, a1: f64, a2: f64, a3: f64, x: usize, step: usize, y: usize): void {
  const f0 = f64x2.splat(a0);
  const f1 = f64x2.splat(a1);
  const f2 = f64x2.splat(a2);
  const f3 = f64x2.splat(a3);
  const step2 = 2 * step;
  const step3 = 3 * step;
  const end = y + n * 8;
  for (; y + 16 <= end; x += 16, y += 16) {
    const half = madd(f1, v128.load(x + step), madd(f0, v128.load(x), v128.load(y)));
    v128.store(y, madd(f3, v128.load(x + step3), madd(f2, v128.load(x + step2), half)));
  }
  if (y < end)
    addTo(y, a0 * load<f64>(x) + a1 * load<f64>(x + step) + a2 * load<f64>(x + step2) + a3 * load<f64>(x + step3));
}

/** Adds α·xₖᵀ·y to the value at each address cₖ. */
export function dotFour(
  n: usize,
  alpha: f64,
  x: usize,
  step: usize,
  y: usize,
  c0: usize,
  c1: usize,
  c2: usize,
  c3: usize,
): void {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  const step2 = 2 * step;
  const step3 = 3 * step;
  const end = y + n * 8;
  for (; y + 32 <= end; x += 32, y += 32) {
    // Each sum takes one addition for both halves, which shortens the chain that it waits on.
    const low = v128.load(y);
    const high = v128.load(y, 16);
    s0 = f64x2.add(s0, madd(v128.load(x, 16), high, f64x2.mul(v128.load(x), low)));
    s1 = f64x2.add(s1, madd(v128.load(x + step, 16), high, f64x2.mul(v128.load(x + step), low)));
    s2 = f64x2.add(s2, madd(v128.load(x + step2, 16), high, f64x2.mul(v128.load(x + step2), low)));
    s3 = f64x2.add(s3, madd(v128.load(x + step3, 16), high, f64x2.mul(v128.load(x + step3), low)));
  }
  for (; y < end; x += 8, y += 8) {
    const last = v128.load64_zero(y);
    s0 = madd(v128.load64_zero(x), last, s0);
    s1 = madd(v128.load64_zero(x + step), last, s1);
    s2 = madd(v128.load64_zero(x + step2), last, s2);
    s3 = madd(v128.load64_zero(x + step3), last, s3);
  }
  addTo(c0, alpha * laneSum(s0));
  addTo(c1, alpha * laneSum(s1));
  addTo(c2, alpha * laneSum(s2));
  addTo(c3, alpha * laneSum(s3));
}
