import { laneSum, madd, msub } from './simd';

export function clear(address: usize, bytes: usize): void {
  memory.fill(address, 0, bytes);
}

export function copy(target: usize, source: usize, bytes: usize): void {
  memory.copy(target, source, bytes);
}

export function dot(n: usize, x: usize, y: usize): f64 {
  let s0 = f64x2.splat(0),
    s1 = s0,
    s2 = s0,
    s3 = s0;
  const end = x + n * 8;
  for (; x + 64 <= end; x += 64, y += 64) {
    s0 = madd(v128.load(x), v128.load(y), s0);
    s1 = madd(v128.load(x, 16), v128.load(y, 16), s1);
    s2 = madd(v128.load(x, 32), v128.load(y, 32), s2);
    s3 = madd(v128.load(x, 48), v128.load(y, 48), s3);
  }
  for (; x + 16 <= end; x += 16, y += 16) s0 = madd(v128.load(x), v128.load(y), s0);
  const sum = laneSum(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3)));
  return x < end ? sum + load<f64>(x) * load<f64>(y) : sum;
}

/** y += a·x */
export function axpy(n: usize, a: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(a);
  const end = x + n * 8;
  for (; x + 16 <= end; x += 16, y += 16) v128.store(y, madd(factor, v128.load(x), v128.load(y)));
  if (x < end) store<f64>(y, load<f64>(y) + a * load<f64>(x));
}

export function scale(n: usize, a: f64, x: usize): void {
  const factor = f64x2.splat(a);
  const end = x + n * 8;
  for (; x + 16 <= end; x += 16) v128.store(x, f64x2.mul(factor, v128.load(x)));
  if (x < end) store<f64>(x, a * load<f64>(x));
}

/** (x, y) ← (c·x − s·y, s·x + c·y) */
export function rotate(n: usize, x: usize, y: usize, c: f64, s: f64): void {
  const cos = f64x2.splat(c),
    sin = f64x2.splat(s);
  const end = x + n * 8;
  for (; x + 16 <= end; x += 16, y += 16) {
    const a = v128.load(x),
      b = v128.load(y);
    v128.store(x, msub(sin, b, f64x2.mul(cos, a)));
    v128.store(y, madd(sin, a, f64x2.mul(cos, b)));
  }
  if (x < end) {
    const a = load<f64>(x),
      b = load<f64>(y);
    store<f64>(x, c * a - s * b);
    store<f64>(y, s * a + c * b);
  }
}
