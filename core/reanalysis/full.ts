// The paper's comparison: the whole modified model as dense matrices, by Householder's reduction and bisection.
import { largestByBisection } from '../eigen/bisection';
import { finiteModeCount } from '../eigen/pencil';
import { symmetricEigenpairs } from '../eigen/symmetric';
import { tridiagonalise } from '../eigen/tridiagonal';
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import type { Assembly } from '../structure/assembly';
import type { Modes } from '../structure/modes';
import { polish } from '../structure/polish';
import { blurriestShape, unitShapeNoise } from '../structure/rounding';
import { ROOT_TOLERANCE } from './local/roots';

function denseStandardForm(arena: Arena, assembly: Assembly): Matrix {
  const { factor } = assembly.stabilised();
  const a = Matrix.zeros(arena, factor.size, factor.size);
  withScratch((scratch) =>
    factor.standardForm(scratch, assembly.matrices.mass).apply(Matrix.identity(scratch, factor.size), a),
  );
  return a;
}

const existing = (assembly: Assembly, count: number): number =>
  Math.min(
    count,
    finiteModeCount(assembly.matrices.mass, () => assembly.pencil.symbolic, count),
  );

/** The eigenvalues alone. Undefined where rounding could blur them, and only the shapes can settle them. */
export function fullEigenvalues(
  assembly: Assembly,
  count: number,
): { eigenvalues: Float64Array; errorBound: number } | undefined {
  if (assembly.stabilised().shift > 0) return undefined;
  const theta = withScratch((scratch) =>
    largestByBisection(
      tridiagonalise(denseStandardForm(scratch, assembly)),
      existing(assembly, count),
      2 * ROOT_TOLERANCE,
    ),
  );
  const blur = withScratch((scratch) => unitShapeNoise(assembly, blurriestShape(scratch, assembly)));
  const rounding = blur + (4 * Number.EPSILON * theta[0]) / theta[theta.length - 1];
  return rounding > 0 && rounding < ROOT_TOLERANCE
    ? { eigenvalues: theta.map((value) => 1 / value), errorBound: ROOT_TOLERANCE + rounding }
    : undefined;
}

/** With shapes, by the QL iteration. */
export function fullModes(arena: Arena, assembly: Assembly, count: number): Modes {
  const { shift, factor } = assembly.stabilised();
  const kept = existing(assembly, count);
  const all = symmetricEigenpairs(arena, denseStandardForm(arena, assembly));
  const theta = all.values.slice(0, kept);
  const vectors = factor.backward(all.vectors.columnRange(0, kept));
  theta.forEach((value, j) => vectors.scaleColumn(j, 1 / Math.sqrt(value)));
  const modes = polish(assembly, {
    values: theta.map((value) => 1 / value - shift),
    vectors,
    cutoff: all.values[kept] > 0 ? 1 / all.values[kept] - shift : Infinity,
    accountedFor: true,
    error: 0,
  });
  return { ...modes, errorBound: modes.errorBound + (4 * Number.EPSILON * theta[0]) / Math.abs(theta[kept - 1]) };
}
