// Eigensolvers, factors and the kernels.

export const SOLVERS = {};
