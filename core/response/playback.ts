// The shaking frame as a few shapes with their amplitudes: the principal components of the modal coordinates.
import { symmetricEigenpairs } from '../eigen/symmetric';
import { withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { addInnerProduct, product } from '../linalg/products';
import type { Playback } from '../results/response';
import { meshOf, shapeOf } from '../structure/shapes';
import type { Structure } from '../structure/structure';
import type { Excitation } from './excitation';
import { modalHistory } from './methods/modal';
import type { ModalModel } from './reduced/basis';

const MOST_SHAPES = 12;
/** A component with less than this share of the largest amplitude cannot be seen. */
const INVISIBLE = 1e-4;

export function playbackOf(structure: Structure, model: ModalModel, excitation: Excitation): Playback {
  return withScratch((scratch) => {
    const size = model.shapes.columns;
    // Each coordinate counts by the size of its shape, so that one without mass counts too.
    const sizes = Array.from({ length: size }, (_, j) => model.shapes.columnNorm(j));
    const gram = Matrix.zeros(scratch, size, size);
    modalHistory(model, excitation, (_, [q]) => addInnerProduct(gram, q, q));
    for (let j = 0; j < size; j++) for (let i = 0; i < size; i++) gram.set(i, j, gram.get(i, j) * sizes[i] * sizes[j]);
    const { values, vectors } = symmetricEigenpairs(scratch, gram);
    const count = Math.min(MOST_SHAPES, values.filter((value) => value > INVISIBLE ** 2 * values[0]).length);

    const [toAmplitudes, toShapes] = [0, 1].map(() => Matrix.zeros(scratch, size, count));
    for (let j = 0; j < count; j++) {
      for (let i = 0; i < size; i++) {
        toAmplitudes.set(i, j, vectors.get(i, j) * sizes[i]);
        toShapes.set(i, j, vectors.get(i, j) / sizes[i]);
      }
    }
    const amplitudes = Array.from({ length: count }, () => new Float32Array(excitation.ground.rows));
    modalHistory(model, excitation, (first, [q]) =>
      withScratch((own) => {
        const chunk = product(own, q, toAmplitudes);
        amplitudes.forEach((amplitude, j) => amplitude.set(chunk.column(j), first));
      }),
    );
    const shapes = product(scratch, model.shapes, toShapes);
    return {
      mesh: meshOf(structure),
      shapes: amplitudes.map((_, j) => shapeOf(structure, shapes.column(j))),
      amplitudes,
    };
  });
}
