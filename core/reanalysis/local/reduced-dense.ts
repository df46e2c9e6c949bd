import { symmetricEigenvalues } from '../../eigen/symmetric';
import { withScratch } from '../../kernels/memory';
import { cholesky, solveLower, standardForm } from '../../linalg/cholesky';
import { Matrix } from '../../linalg/matrix';
import type { CondensedDesign, HeldModes } from './condensed-equation';

/** Every θ of the condensed pencil at once, falling, by Householder and QL. Undefined where its K is singular. */
export function reducedSpectrum({ stiffness, mass, own }: CondensedDesign, rest: HeldModes): Float64Array | undefined {
  return withScratch((scratch) => {
    const l = cholesky(scratch, stiffness);
    if (!l) return undefined;
    const m = l.rows;
    const size = m + rest.theta.length + own.theta.length;
    const a = Matrix.zeros(scratch, size, size);
    a.block(0, 0, m, m).assign(standardForm(scratch, l, mass));
    let at = m;
    for (const { theta, coupling } of [rest, own]) {
      if (theta.length > 0)
        a.block(at, 0, theta.length, m).assign(solveLower(l, coupling.transposed(scratch)).transposed(scratch));
      for (const value of theta) a.set(at, at++, value);
    }
    return symmetricEigenvalues(a);
  });
}
