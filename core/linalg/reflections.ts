// Householder's reflections I − v·vᵀ, with vᵀv = 2 or v = 0. A reduction leaves each v in the column that it cleared.
import { kernels } from '../kernels/kernels';
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from './matrix';
import { addProduct, innerProduct } from './products';

const BLOCK = 16;

/** Turns column j, from this row down, into the v that reflects it onto its first axis. Returns where it lands. */
export function makeReflection(a: Matrix, row: number, j: number): number {
  const v = a.addressOf(row, j);
  const length = a.rows - row;
  const head = a.get(row, j);
  const tail = kernels.dot(length - 1, v + 8, v + 8);
  if (tail < 1e-290) {
    kernels.clear(v, 8 * length);
    return head;
  }
  const norm = Math.sqrt(head * head + tail);
  const image = head > 0 ? -norm : norm;
  a.set(row, j, head - image);
  kernels.scale(length, 1 / Math.sqrt(norm * (norm + Math.abs(head))), v);
  return image;
}

/** The first columns of the reflections' product. Column j holds its v from row j + `offset` down. */
export function reflectionProduct(arena: Arena, reflections: Matrix, offset: number): Matrix {
  const { rows: n, columns } = reflections;
  const q = Matrix.zeros(arena, n, columns);
  for (let j = 0; j < columns; j++) q.set(j, j, 1);
  for (let end = columns - offset; end > 0; end -= BLOCK) {
    const first = Math.max(end - BLOCK, 0);
    const top = first + offset;
    const width = end - first;
    withScratch((scratch) => {
      // A run of reflections is I − W·Vᵀ, where w is v after the reflections before it.
      const v = reflections.block(top, first, n - top, width).copy(scratch);
      for (let j = 0; j < width; j++) kernels.clear(v.addressOf(0, j), 8 * j);
      const w = v.copy(scratch);
      const overlaps = innerProduct(scratch, v, v);
      for (let j = 1; j < width; j++)
        for (let i = 0; i < j; i++) kernels.axpy(w.rows, -overlaps.get(i, j), w.addressOf(0, i), w.addressOf(0, j));
      const rest = q.block(top, top, n - top, columns - top);
      addProduct(rest, w, innerProduct(scratch, v, rest), -1);
    });
  }
  return q;
}
