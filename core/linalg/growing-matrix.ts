import { Arena } from '../kernels/memory';
import { Matrix } from './matrix';

/** Columns to spare, so that a small matrix is not copied for each block that joins it. */
const SPARE_COLUMNS = 32;
const GROWTH = 1.3;

/** Room for a matrix that gains columns, and rows too if it is square. New room holds zeros. */
export class GrowingMatrix {
  /** All the room there is. It moves when that grows, and its earlier views are then released. */
  room: Matrix;
  private store: Arena;

  constructor(
    private readonly arena: Arena,
    private readonly rows: number | 'square',
    private readonly mostColumns: number,
  ) {
    this.store = new Arena(arena);
    this.room = Matrix.zeros(this.store, rows === 'square' ? 0 : rows, 0);
  }

  /** Makes room for so many columns, and keeps the first `used`. */
  reserve(columns: number, used: number): void {
    const { rows, room, store, mostColumns } = this;
    if (Math.min(columns, mostColumns) <= room.columns) return;
    const width = Math.min(Math.max(columns + SPARE_COLUMNS, Math.ceil(GROWTH * room.columns)), mostColumns);
    this.store = new Arena(this.arena);
    this.room = Matrix.zeros(this.store, rows === 'square' ? width : rows, width);
    this.room.block(0, 0, rows === 'square' ? used : rows, used).assign(room);
    store.release();
  }
}
