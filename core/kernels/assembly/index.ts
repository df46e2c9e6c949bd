// The inner loops, in AssemblyScript. Addresses and strides are in bytes; matrices are column-major unless said.
export { axpy, clear, copy, dot, rotate, scale } from './vector';
export { gemm, gemmTransposed, packAt } from './gemm';
export { symmetricProduct, symmetricRankTwo } from './symmetric';
export {
  eliminate,
  extendAdd,
  factorDiagonal,
  scatterAdd,
  solveRows,
  stackContribution,
  updateColumns,
} from './frontal';
export { backwardPanel, backwardVector, forwardPanel, forwardVector } from './substitution';
export { gatherPanel, scatterPanel, sparsePanelProduct } from './panel';
export { invertSymmetric } from './inverse';
export { evaluateCondensed } from './condensed';
export { rotateRows, rotateSweeps } from './rotations';
export { francisStep } from './francis';
export { sparseVectorProduct } from './sparse-vector';
export { addMagnitudes, amplitude, envelop, gatherStrided, readSparseRows } from './readings';
