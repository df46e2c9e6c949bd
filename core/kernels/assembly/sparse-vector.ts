import { addTo } from './simd';

function term(e: usize, column: usize, values: usize, x: usize): f64 {
  return load<f64>(values + e * 8) * load<f64>(x + <usize>load<u32>(column + e * 4) * 8);
}

/** y += α·A·x for a matrix in compressed rows and one vector. */
export function sparseVectorProduct(
  n: usize,
  start: usize,
  column: usize,
  values: usize,
  alpha: f64,
  x: usize,
  y: usize,
): void {
  for (const end = start + n * 4; start < end; start += 4, y += 8) {
    let even: f64 = 0;
    let odd: f64 = 0;
    let e = <usize>load<u32>(start);
    const last = <usize>load<u32>(start, 4);
    for (; e + 1 < last; e += 2) {
      even += inline.always(term(e, column, values, x));
      odd += inline.always(term(e + 1, column, values, x));
    }
    if (e < last) even += term(e, column, values, x);
    addTo(y, alpha * (even + odd));
  }
}
