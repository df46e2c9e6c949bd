// Eigensolvers, factors and the kernels.

/** "eigenvalues 1, 2 and 3 more" */
const numbered = (ranks: readonly number[]): string =>
  `${ranks.length > 1 ? 'eigenvalues' : 'eigenvalue'} ${ranks.slice(0, 8).join(', ')}` +
  (ranks.length > 8 ? ` and ${ranks.length - 8} more` : '');

export const SOLVERS = {
  'solvers.outOfMemory': (): string =>
    'The solver needs more than its 4 GiB of memory. Ask for fewer modes, or use a smaller model.',

  'solvers.qlStalled': ({ steps }: { steps: number }): string =>
    `The QL iteration did not converge in ${steps} steps on one eigenvalue.`,
  'solvers.qrStalled': ({ steps }: { steps: number }): string =>
    `The QR iteration did not converge in ${steps} steps on one eigenvalue. Allow more iterations.`,
  'solvers.jacobiStalled': ({ sweeps }: { sweeps: number }): string =>
    `Jacobi's method did not converge in ${sweeps} sweeps. Allow more iterations.`,
  'solvers.lanczosStalled': ({ restarts }: { restarts: number }): string =>
    `Lanczos did not converge in ${restarts} restarts.`,
  'solvers.arnoldiStalled': ({ restarts, found, asked }: { restarts: number; found: number; asked: number }): string =>
    `Arnoldi's method did not converge in ${restarts} restarts (${found} of ${asked} eigenvalues had). ` +
    'Many may have nearly the same modulus. Allow more iterations or a larger subspace, or use a dense method.',
  'solvers.powerStalled': ({ steps, rank }: { steps: number; rank: number }): string =>
    `The power iteration did not converge in ${steps} steps on eigenvalue ${rank}: others have ` +
    'nearly the same modulus. Allow more iterations, or use the companion method.',
  'solvers.noUsableShift': (): string =>
    'The matrix is nearly singular at every shift near 0, so no iteration can start. Use a dense method.',
  'solvers.transposeDisagrees': (): string => 'The iteration does not agree with itself.',

  'solvers.singularEverywhere': (): string =>
    'The problem is singular for every λ: its determinant vanishes identically, so it has no eigenvalues of its own. ' +
    'Look for a row or column that is empty in all the matrices, or for equations that repeat one another.',
  'solvers.tooLargeForDense': ({ method, limit, order }: { method: string; limit: number; order: number }): string =>
    `The ${method} method is dense, and takes an order of ${limit} at most; this problem has ${order}. Use auto.`,
  'solvers.notSymmetric': ({
    method,
    matrix,
    row,
    column,
  }: {
    method: string;
    matrix: 'A' | 'B';
    row: number;
    column: number;
  }): string =>
    `The ${method} method is for symmetric, definite problems, but ${matrix} is not symmetric: ` +
    `its entries (${row}, ${column}) and (${column}, ${row}) differ. Use householder, arnoldi or auto.`,
  'solvers.notDefinite': ({ method }: { method: string }): string =>
    `The ${method} method is for symmetric, definite problems, but no combination of A and B was found to be ` +
    'positive definite, so eigenvalues may be complex or undefined. Use householder, arnoldi or auto.',
  'solvers.largestAreInfinite': ({ limit }: { limit: number }): string =>
    'The last matrix is singular, so the largest eigenvalues are infinite. The largest finite ones take a dense ' +
    `method, which is limited to an order of ${limit}. Ask for the smallest, or condense the problem.`,
  'solvers.eigenvalueOverflows': (): string =>
    'An eigenvalue is too large for double precision. Use units that bring the matrices closer in size.',

  'solvers.fewerEigenvalues': ({ found, asked, order }: { found: number; asked: number; order: number }): string =>
    `The problem has only ${found} ${found < order ? 'finite ' : ''}eigenvalue${found === 1 ? '' : 's'}; ${asked} were asked for.`,
  'solvers.infiniteLeftOut': ({ count }: { count: number }): string =>
    `The last matrix is singular, so ${count === 1 ? '1 eigenvalue is' : `${count} eigenvalues are`} infinite and left out.`,
  'solvers.largeError': ({ ranks, worst }: { ranks: readonly number[]; worst: number }): string =>
    `The error in ${numbered(ranks)} may be ${worst < 0.1 ? `${worst.toExponential(0)} of the value` : 'as large as the value'}. ` +
    'Defective or nearly defective eigenvalues, nearly singular matrices and a loose tolerance cause this.',
  'solvers.largeResidual': ({ ranks, limit }: { ranks: readonly number[]; limit: number }): string =>
    `The residual of ${numbered(ranks)} is above ${limit}, so the vectors are less accurate than usual.`,
  'solvers.countUnconfirmed': (): string =>
    'The Sturm count did not confirm these eigenvalues, so one may be missing. A dense method finds them all.',

};
