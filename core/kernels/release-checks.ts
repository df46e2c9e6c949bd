// Released memory is handed out again, so whatever still points into it reads other data, and nothing shows.
// The tests set MODESHIFT_CHECK_MEMORY, which their solver processes inherit. Then a released array throws, and so does
// a Matrix on it. A bare index, a subarray or an address cannot be made to throw, so those find NaN instead.

declare const process: { readonly env: Readonly<Record<string, string | undefined>> } | undefined;

export const CHECKS_RELEASES = typeof process !== 'undefined' && Boolean(process.env.MODESHIFT_CHECK_MEMORY);

export interface Block {
  start: number;
  end: number;
}

function refuse(): never {
  throw new Error('This was used after its arena was released. Copy out whatever must outlive the arena.');
}

/** A typed array gets its length, its address and every method from its prototype. */
const RELEASED = new Proxy({}, { get: refuse });

export function revoke(array: ArrayBufferView): void {
  Object.setPrototypeOf(array, RELEASED);
}

/** Makes these fields of a class throw, in each instance whose array is released. They must not be class fields. */
export function guardFields<Owner extends object>(
  prototype: Owner,
  names: readonly (keyof Owner & string)[],
  arrayOf: (owner: Owner) => Float64Array,
): void {
  for (const name of names) {
    const slot = Symbol(name);
    Object.defineProperty(prototype, name, {
      get(this: Owner & Record<symbol, unknown>): unknown {
        // Reading the length of a released array throws.
        return arrayOf(this).length >= 0 && this[slot];
      },
      set(this: Record<symbol, unknown>, value: unknown): void {
        this[slot] = value;
      },
    });
  }
}

const MOST_BLOCKS = 256;
const MOST_BYTES = 2 ** 25;

/** Keeps the latest released blocks out of use, filled with NaN. */
export class Quarantine {
  bytes = 0;
  private readonly blocks: Block[] = [];

  constructor(private readonly free: (block: Block) => void) {}

  admit(block: Block, buffer: SharedArrayBuffer): void {
    new Uint8Array(buffer, block.start, block.end - block.start).fill(0xff);
    this.blocks.push(block);
    this.bytes += block.end - block.start;
    while (this.blocks.length > MOST_BLOCKS || this.bytes > MOST_BYTES) {
      const oldest = this.blocks.shift() as Block;
      this.bytes -= oldest.end - oldest.start;
      this.free(oldest);
    }
  }
}
