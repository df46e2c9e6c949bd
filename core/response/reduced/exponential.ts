import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addProduct } from '../../linalg/products';

/** With ‖A‖ below this, the series' first dropped term is below rounding. */
const SMALL_NORM = 1 / 16;
const TERMS = 9;

/**
 * exp(A·t) − I, by scaling and squaring. Squaring F = exp − I as 2F + F² keeps the digits of a slow mode
 * through the many halvings that a stiff one needs.
 */
export function exponentialLessIdentity(arena: Arena, a: Matrix, t: number): Matrix {
  const n = a.rows;
  let norm = 0;
  for (let j = 0; j < n; j++) norm = Math.max(norm, t * a.columnNorm(j) * Math.sqrt(n));
  const halvings = Math.max(0, Math.ceil(Math.log2(norm / SMALL_NORM)));
  const step = t / 2 ** halvings;
  return withScratch((scratch) => {
    let [sum, next] = [Matrix.zeros(scratch, n, n), Matrix.zeros(scratch, n, n)];
    for (let term = TERMS; term >= 1; term--)
      [sum, next] = [addProduct(next.clear().addScaled(step / term, a), a, sum, step / term), sum];
    for (let i = 0; i < halvings; i++) [sum, next] = [addProduct(next.clear().addScaled(2, sum), sum, sum), sum];
    return sum.copy(arena);
  });
}
