// A patch as the cache keeps it.
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import type { Setting } from '../../parameters/parameters';
import { RIGID_MOTIONS } from '../../structure/participation';
import type { StoredArrays } from '../../structure/store';
import { QUANTITIES } from './kinds';
import { Patch, type Family } from './patch';
import type { Samples } from './terms';

/** It rises whenever the patch grows. */
export const revisionOf = ({ anchors, terms }: Patch): number => anchors.length + terms.list.length;

export function packPatch({ terms, anchors, tables, vectors, softening, isFull }: Patch): StoredArrays {
  const arrays: Record<string, Float64Array> = {
    summary: Float64Array.of(vectors.columns, anchors.length, softening, +isFull),
    quantities: Float64Array.from(terms.list, ({ quantity }) => QUANTITIES.indexOf(quantity)),
    basis: vectors.data.subarray(0, vectors.rows * vectors.columns),
  };
  terms.list.forEach(({ direction }, q) => {
    if (direction) arrays[`direction ${q}`] = direction;
    arrays[`inertia ${q}`] = tables.inertia[q].data;
    tables.gram[q].forEach((block, r) => (arrays[`gram ${q} ${r}`] = block.data));
  });
  anchors.forEach(({ setting, cutoff, lacking, rounding, coordinates }, j) => {
    arrays[`anchor ${j}`] = Float64Array.of(cutoff, lacking, rounding, coordinates.rows, ...setting);
    arrays[`coordinates ${j}`] = coordinates.data;
  });
  return arrays;
}

export function unpackPatch(arena: Arena, family: Family, reference: Setting, stored: StoredArrays): Patch {
  const patch = new Patch(arena, family, reference);
  const { terms, basis, tablesArena } = patch;
  const [size, anchors, softening, isFull] = stored.summary;
  patch.softening = softening;
  patch.isFull = isFull > 0;
  basis.reserve(size, 0);
  basis.room.data.set(stored.basis);
  for (let q = terms.list.length; q < stored.quantities.length; q++)
    terms.list.push({ quantity: QUANTITIES[stored.quantities[q]], direction: stored[`direction ${q}`].slice() });
  patch.tables = {
    gram: terms.list.map((_, q) =>
      Array.from({ length: q + 1 }, (_, r) => Matrix.of(tablesArena, size, size, stored[`gram ${q} ${r}`])),
    ),
    inertia: terms.list.map((_, q) =>
      Matrix.of(tablesArena, RIGID_MOTIONS, RIGID_MOTIONS + size, stored[`inertia ${q}`]),
    ),
  };
  for (let j = 0; j < anchors; j++) {
    const [cutoff, lacking, rounding, rows, ...setting] = stored[`anchor ${j}`];
    const values = stored[`coordinates ${j}`];
    const coordinates = Matrix.of(patch.arena, rows, values.length / rows, values);
    const samples = terms.measure(family.specimensAt(setting)) as Samples;
    patch.anchors.push({ setting, samples, cutoff, coordinates, lacking, rounding });
  }
  return patch;
}
