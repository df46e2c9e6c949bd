// Every eigenpair of a dense real matrix: balancing, Householder's reduction, QR, and back substitution.
import { withScratch, type Arena } from '../kernels/memory';
import type { Matrix } from '../linalg/matrix';
import { balanceDense } from './balancing';
import type { Control } from './convergence';
import { combineColumns, type ComplexVector, type Eigenpair } from './eigenpair';
import { blockEigenvalue, blockSize, frobeniusNorm, schurForm, type Schur } from './schur';
import { conditionOf, flipped, schurVector } from './schur-vectors';

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

/** In the order of T's diagonal. `error` is the size of the change in T that the caller cannot rule out. */
export function schurEigenpairs(arena: Arena, { t, q }: Schur, error = Number.EPSILON * frobeniusNorm(t)): Eigenpair[] {
  const n = t.rows;
  const rounding = 4 * error || 1e-200;
  const transposed = once(() => flipped(arena, t));
  const pairs: Eigenpair[] = [];
  for (let k = 0; k < n; k += blockSize(t, k)) {
    const value = blockEigenvalue(t, k);
    const size = blockSize(t, k);
    const own = once(() => schurVector(arena, t, k, rounding));
    const vector = once((): ComplexVector => ({
      re: combineColumns(q, own().column(0)),
      im: combineColumns(q, own().column(1)),
    }));
    const condition = once(() => {
      const found = withScratch((scratch) =>
        conditionOf(own(), schurVector(scratch, transposed(), n - k - size, rounding)),
      );
      // Exact copies in a Jordan block have no finite condition; rounding moves a double one by its square root.
      const isCopy = pairs.filter(({ re, im }) => Math.hypot(re - value.re, im - value.im) <= rounding).length > 1;
      return isCopy ? Math.min(found, 1 / Math.sqrt(Number.EPSILON)) : found;
    });
    pairs.push({ ...value, error, condition, vector });
    if (size === 1) continue;
    const conjugate = (): ComplexVector => ({ re: vector().re, im: vector().im.map((part) => -part) });
    pairs.push({ re: value.re, im: -value.im, error, condition, vector: conjugate });
  }
  return pairs;
}

/** Unsorted. The matrix is spent. */
export function generalEigenpairs(arena: Arena, a: Matrix, control: Control = {}): Eigenpair[] {
  const scales = control.balance === false ? [] : balanceDense(a, control);
  const { t, q } = schurForm(arena, a, control);
  scales.forEach((scale, i) => {
    if (scale !== 1) for (let j = 0; j < q.columns; j++) q.set(i, j, scale * q.get(i, j));
  });
  return schurEigenpairs(arena, { t, q }, (control.tolerance ?? Number.EPSILON) * frobeniusNorm(t));
}
