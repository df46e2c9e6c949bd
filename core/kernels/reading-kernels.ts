// The kernels of assembly/readings.ts, which documents each one.
import { kernels } from './kernels';
import type { Kernels } from './webassembly';

interface ReadingKernels {
  amplitude(n: number, x: number): number;
  addMagnitudes(n: number, x: number, y: number): void;
  envelop(n: number, x: number, y: number): void;
  gatherStrided(n: number, x: number, step: number, y: number): void;
  readSparseRows(...args: number[]): void;
}

export const readingKernels = kernels as Kernels & ReadingKernels;
