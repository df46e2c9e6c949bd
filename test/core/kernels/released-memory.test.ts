import { describe, expect, test } from 'vitest';
import { Arena, withScratch } from '../../../core/kernels/memory';
import { GrowingMatrix } from '../../../core/linalg/growing-matrix';
import { Matrix } from '../../../core/linalg/matrix';
import { product } from '../../../core/linalg/products';
import { sparseProduct } from '../../../core/linalg/sparse';

const RELEASED = /after its arena was released/;

describe('under test, what outlives its arena', () => {
  test('throws if it is a matrix or a view of one, even once the memory is in use again', () => {
    const matrix = withScratch((scratch) => Matrix.identity(scratch, 3));
    const view = withScratch((scratch) => Matrix.identity(scratch, 3).block(1, 1, 2, 2).columnRange(0, 1));
    for (let k = 0; k < 1000; k++) withScratch((scratch) => Matrix.identity(scratch, 3));
    withScratch((scratch) => {
      const live = Matrix.identity(scratch, 3);
      expect(() => matrix.get(0, 0)).toThrow(RELEASED);
      expect(() => view.set(0, 0, 1)).toThrow(RELEASED);
      expect(() => product(scratch, live, matrix)).toThrow(RELEASED);
      expect(live.trace()).toBe(3);
    });
  });

  test('throws if it is a sparse matrix, also when only a parent arena was released', () => {
    const parent = new Arena();
    const arena = new Arena(parent);
    const a = { size: 1, start: arena.integers([0, 1]), column: arena.integers([0]), values: arena.doubles([2]) };
    const doubled = () => withScratch((scratch) => sparseProduct(scratch, a, Matrix.of(scratch, 1, 1, [3])).get(0, 0));
    expect(doubled()).toBe(6);
    parent.release();
    expect(doubled).toThrow(RELEASED);
  });

  test('reads NaN if it is a bare column', () => {
    const column = withScratch((scratch) => Matrix.identity(scratch, 2).column(1));
    withScratch((scratch) => {
      Matrix.identity(scratch, 2);
      expect([...column]).toEqual([NaN, NaN]);
    });
  });
});

test('a growing matrix keeps its entries, stops at its limit, and releases its earlier room', () => {
  withScratch((scratch) => {
    const growing = new GrowingMatrix(scratch, 'square', 50);
    growing.reserve(2, 0);
    const first = growing.room;
    first.set(1, 0, 7);
    growing.reserve(80, 2);
    expect([growing.room.rows, growing.room.columns, growing.room.get(1, 0)]).toEqual([50, 50, 7]);
    expect(() => first.get(1, 0)).toThrow(RELEASED);
  });
});
