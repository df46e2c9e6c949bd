import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addProduct, product } from '../../linalg/products';

/** With ‖A‖₁ below this, the series' first dropped term is below rounding. */
const SMALL_NORM = 0.3;
/** The series is summed in groups of terms, as Paterson and Stockmeyer do: twelve terms take five products. */
const GROUP = 4;
const GROUPS = 3;

const factorial = (k: number): number => (k > 1 ? k * factorial(k - 1) : 1);

/**
 * exp(A·t) − I, by scaling and squaring. Squaring F = exp − I as 2F + F² keeps the digits of a slow mode
 * through the many halvings that a stiff one needs.
 */
export function exponentialLessIdentity(arena: Arena, a: Matrix, t: number): Matrix {
  const n = a.rows;
  let norm = 0;
  for (let j = 0; j < n; j++) norm = Math.max(norm, t * a.column(j).reduce((sum, value) => sum + Math.abs(value), 0));
  const halvings = Math.max(0, Math.ceil(Math.log2(norm / SMALL_NORM)));
  return withScratch((scratch) => {
    const powers = [Matrix.zeros(scratch, n, n).addScaled(t / 2 ** halvings, a)];
    while (powers.length < GROUP) powers.push(product(scratch, powers[0], powers[powers.length - 1]));
    let sum = Matrix.zeros(scratch, n, n);
    let next = Matrix.zeros(scratch, n, n);
    for (let group = GROUPS - 1; group >= 0; group--) {
      if (group < GROUPS - 1) [sum, next] = [addProduct(next.clear(), powers[GROUP - 1], sum), sum];
      for (let k = GROUP; k >= 1; k--) sum.addScaled(1 / factorial(GROUP * group + k), powers[k - 1]);
    }
    for (let i = 0; i < halvings; i++) [sum, next] = [addProduct(next.clear().addScaled(2, sum), sum, sum), sum];
    return sum.copy(arena);
  });
}
