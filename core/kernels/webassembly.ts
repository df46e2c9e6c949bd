// The kernels' interface. assembly/ documents each one. Addresses and strides are in bytes.

type Procedure = (...args: number[]) => void;

export interface Kernels {
  clear(address: number, bytes: number): void;
  copy(target: number, source: number, bytes: number): void;
  dot(n: number, x: number, y: number): number;
  axpy(n: number, a: number, x: number, y: number): void;
  scale(n: number, a: number, x: number): void;
  rotate(n: number, x: number, y: number, cos: number, sin: number): void;
  amplitude(n: number, x: number): number;
  addMagnitudes(n: number, x: number, y: number): void;
  envelop(n: number, x: number, y: number): void;
  gatherStrided(n: number, x: number, step: number, y: number): void;
  readSparseRows: Procedure;
  gemm: Procedure;
  gemmTransposed: Procedure;
  symmetricProduct(n: number, a: number, lda: number, x: number, y: number): void;
  symmetricRankTwo(n: number, a: number, lda: number, v: number, w: number): void;
  scatterAdd: Procedure;
  stackContribution: Procedure;
  extendAdd: Procedure;
  eliminate: Procedure;
  factorDiagonal: Procedure;
  solveRows: Procedure;
  updateColumns: Procedure;
  packAt(address: number): void;
  forwardPanel(strips: number, count: number, panel: number): void;
  backwardPanel(strips: number, count: number, panel: number): void;
  forwardVector(strips: number, count: number, x: number): void;
  backwardVector(strips: number, count: number, x: number): void;
  gatherPanel: Procedure;
  scatterPanel: Procedure;
  sparsePanelProduct: Procedure;
  sparseVectorProduct: Procedure;
  rotateSweeps: Procedure;
  rotateRows: Procedure;
  francisStep: Procedure;
  invertSymmetric(n: number, a: number, ld: number, whole: number, open: number, determinant: number): number;
  evaluateCondensed(equation: number, mu: number, limit: number, detail: number): number;
}

export interface Memory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

// The language's own type library leaves WebAssembly to the DOM's, which core does not use.
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

/** Shared between threads. That also lets views survive its growth. */
export const sharedMemory = (): Memory => new WebAssembly.Memory({ initial: 16, maximum: 65536, shared: true });
export const compiled = (binary: Uint8Array): object => new WebAssembly.Module(binary);
export const instanceOf = (module: object, memory: Memory): Kernels =>
  new WebAssembly.Instance(module, { env: { memory } }).exports;
