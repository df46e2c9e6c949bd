// The paper's comparison: the whole modified model as dense matrices, by Householder's reduction and bisection.
import { largestByBisection } from '../eigen/bisection';
import { finiteModeCount, typicalEigenvalue } from '../eigen/pencil';
import { symmetricEigenpairs } from '../eigen/symmetric';
import { tridiagonalise } from '../eigen/tridiagonal';
import type { Frame } from '../frame/frame';
import { polish, type Modes } from '../frame/modes';
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { ROOT_TOLERANCE } from './roots';

function denseStandardForm(arena: Arena, frame: Frame): Matrix {
  const { factor } = frame.stabilised();
  const a = Matrix.zeros(arena, factor.size, factor.size);
  withScratch((scratch) =>
    factor.standardForm(scratch, frame.matrices.mass).apply(Matrix.identity(scratch, factor.size), a),
  );
  return a;
}

const existing = (frame: Frame, count: number): number =>
  Math.min(
    count,
    finiteModeCount(frame.matrices.mass, () => frame.pencil.symbolic, count),
  );

/** The eigenvalues alone. Undefined where rounding could blur them, and only the shapes can settle them. */
export function fullEigenvalues(
  frame: Frame,
  count: number,
): { eigenvalues: Float64Array; errorBound: number } | undefined {
  if (frame.stabilised().shift > 0) return undefined;
  const theta = withScratch((scratch) =>
    largestByBisection(tridiagonalise(denseStandardForm(scratch, frame)), existing(frame, count), 2 * ROOT_TOLERANCE),
  );
  const typical = typicalEigenvalue(frame.matrices);
  const rounding = Number.EPSILON * theta[0] * (typical + 4 / theta[theta.length - 1]);
  return rounding > 0 && rounding < ROOT_TOLERANCE
    ? { eigenvalues: theta.map((value) => 1 / value), errorBound: ROOT_TOLERANCE + rounding }
    : undefined;
}

/** With shapes, by the QL iteration. */
export function fullModes(arena: Arena, frame: Frame, count: number): Modes {
  const { shift, factor } = frame.stabilised();
  const kept = existing(frame, count);
  const all = symmetricEigenpairs(arena, denseStandardForm(arena, frame));
  const theta = all.values.slice(0, kept);
  const vectors = factor.backward(all.vectors.columnRange(0, kept));
  theta.forEach((value, j) => vectors.scaleColumn(j, 1 / Math.sqrt(value)));
  const modes = polish(arena, frame, {
    values: theta.map((value) => 1 / value - shift),
    vectors,
    cutoff: 0,
    accountedFor: true,
    residual: 0,
  });
  return { ...modes, errorBound: modes.errorBound + (Number.EPSILON * theta[0]) / Math.abs(theta[kept - 1]) };
}
