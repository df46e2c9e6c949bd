// Loads the WebAssembly kernels.
import { KERNELS_BASE64 } from './generated/binary';
import { compiled, instanceOf, sharedMemory } from './webassembly';

const text = atob(KERNELS_BASE64);

export const memory = sharedMemory();
export const kernelModule = compiled(new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)));
export const kernels = instanceOf(kernelModule, memory);
