// The two passes over a symmetric matrix in Householder's reduction. Only the lower triangle is read or written.
import { addTo, laneSum, madd, msub } from './simd';

/** y += A·x */
export function symmetricProduct(n: usize, a: usize, lda: usize, x: usize, y: usize): void {
  const end = n * 8;
  let j: usize = 0;
  // Two columns at a time halve the traffic on x and y.
  for (; j + 16 <= end; j += 16, a += 2 * lda) {
    const b = a + lda;
    const xa = load<f64>(x + j);
    const xb = load<f64>(x + j, 8);
    const splatA = f64x2.splat(xa);
    const splatB = f64x2.splat(xb);
    let sumA = f64x2.splat(0);
    let sumB = sumA;
    let i = j + 16;
    for (; i + 16 <= end; i += 16) {
      const ai = v128.load(a + i);
      const bi = v128.load(b + i);
      const xi = v128.load(x + i);
      sumA = madd(ai, xi, sumA);
      sumB = madd(bi, xi, sumB);
      v128.store(y + i, madd(ai, splatA, madd(bi, splatB, v128.load(y + i))));
    }
    let ya = laneSum(sumA) + load<f64>(a + j) * xa + load<f64>(a + j, 8) * xb;
    let yb = laneSum(sumB) + load<f64>(a + j, 8) * xa + load<f64>(b + j, 8) * xb;
    if (i < end) {
      ya += load<f64>(a + i) * load<f64>(x + i);
      yb += load<f64>(b + i) * load<f64>(x + i);
      addTo(y + i, load<f64>(a + i) * xa + load<f64>(b + i) * xb);
    }
    addTo(y + j, ya);
    addTo(y + j + 8, yb);
  }
  if (j < end) addTo(y + j, load<f64>(a + j) * load<f64>(x + j));
}

/** A −= v·wᵀ + w·vᵀ */
export function symmetricRankTwo(n: usize, a: usize, lda: usize, v: usize, w: usize): void {
  const end = n * 8;
  for (let j: usize = 0; j < end; j += 8, a += lda) {
    const vj = v128.load64_splat(v + j);
    const wj = v128.load64_splat(w + j);
    let i = j;
    for (; i + 16 <= end; i += 16) {
      v128.store(a + i, msub(v128.load(v + i), wj, msub(v128.load(w + i), vj, v128.load(a + i))));
    }
    if (i < end) addTo(a + i, -load<f64>(v + i) * load<f64>(w + j) - load<f64>(w + i) * load<f64>(v + j));
  }
}
