// The kernels work on arrays inside the WebAssembly memory, which has no garbage collector.
// Every such array belongs to an Arena, and is gone when that is released: `slice()` whatever must outlive it.
import { worded, type Message } from '../presentation/message';
import { kernels, memory } from './kernels';
import { CHECKS_RELEASES, Quarantine, revoke, type Block } from './release-checks';

const PAGE = 2 ** 16;
const CACHE_LINE = 64;
/** Below this lie the kernels' own tables and packing buffer. */
const HEAP_START = 2 ** 20;
export const HEAP_BYTES = 2 ** 32 - 2 * HEAP_START;

const OUT_OF_MEMORY: Message = { code: 'solvers.outOfMemory' };

export class OutOfMemoryError extends Error {
  readonly reason: Message = OUT_OF_MEMORY;

  constructor() {
    super(worded(OUT_OF_MEMORY));
    this.name = 'OutOfMemoryError';
  }
}

/** By rising address; the last reaches to the end of the heap. */
const freeBlocks: Block[] = [{ start: HEAP_START, end: HEAP_START + HEAP_BYTES }];
/** Memory above this was never used, so it is zero and not yet resident. */
let highWater = HEAP_START;
let buffer = memory.buffer;

function allocate(bytes: number): Block {
  // Kernels may read or write one value past an array's end.
  const size = Math.ceil((bytes + 8) / CACHE_LINE) * CACHE_LINE;
  const free = freeBlocks.find(({ start, end }) => end - start >= size);
  if (!free) throw new OutOfMemoryError();
  const block = { start: free.start, end: free.start + size };
  if (block.end > buffer.byteLength) {
    const wanted = Math.min(Math.max(block.end, 1.5 * buffer.byteLength), HEAP_START + HEAP_BYTES);
    try {
      memory.grow(Math.ceil((wanted - buffer.byteLength) / PAGE));
    } catch {
      throw new OutOfMemoryError();
    }
    buffer = memory.buffer;
  }
  free.start = block.end;
  if (block.start < highWater) kernels.clear(block.start, Math.min(block.end, highWater) - block.start);
  highWater = Math.max(highWater, block.end);
  return block;
}

function free(block: Block): void {
  let index = freeBlocks.findIndex(({ start }) => start >= block.end);
  if (freeBlocks[index].start === block.end) freeBlocks[index].start = block.start;
  else freeBlocks.splice(index, 0, block);
  if (index > 0 && freeBlocks[--index].end === block.start) {
    freeBlocks[index + 1].start = freeBlocks[index].start;
    freeBlocks.splice(index, 1);
  }
}

const quarantine = CHECKS_RELEASES ? new Quarantine(free) : undefined;

export function bytesInUse(): number {
  return freeBlocks.reduce((bytes, { start, end }) => bytes - (end - start), HEAP_BYTES - (quarantine?.bytes ?? 0));
}

export class Arena {
  private readonly blocks: Block[] = [];
  /** Listed only to be revoked. */
  private readonly arrays: ArrayBufferView[] | undefined = CHECKS_RELEASES ? [] : undefined;
  private readonly children = new Set<Arena>();

  constructor(private readonly parent?: Arena) {
    parent?.children.add(this);
  }

  /** The address of zeroed bytes. */
  bytes(count: number): number {
    const block = allocate(count);
    this.blocks.push(block);
    return block.start;
  }

  /** Zeros, or a copy of the given values. */
  doubles(content: number | ArrayLike<number>): Float64Array {
    const length = typeof content === 'number' ? content : content.length;
    const address = this.bytes(8 * length);
    const array = new Float64Array(buffer, address, length);
    if (typeof content !== 'number') array.set(content);
    this.arrays?.push(array);
    return array;
  }

  integers(content: number | ArrayLike<number>): Int32Array {
    const length = typeof content === 'number' ? content : content.length;
    const address = this.bytes(4 * length);
    const array = new Int32Array(buffer, address, length);
    if (typeof content !== 'number') array.set(content);
    this.arrays?.push(array);
    return array;
  }

  /** Frees every array of this arena and of those made under it. */
  release(): void {
    for (const child of this.children) child.release();
    for (let block; (block = this.blocks.pop());) {
      if (quarantine) quarantine.admit(block, buffer);
      else free(block);
    }
    this.arrays?.splice(0).forEach(revoke);
    this.parent?.children.delete(this);
  }
}

/** Runs `work` with an arena that is released when it ends. */
export function withScratch<Result>(work: (scratch: Arena) => Result): Result {
  const scratch = new Arena();
  try {
    return work(scratch);
  } finally {
    scratch.release();
  }
}
