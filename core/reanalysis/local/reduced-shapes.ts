import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { Random } from '../../linalg/random';
import type { CondensedEquation } from './condensed-equation';

/** Inverse iteration alone keeps apart the shapes of eigenvalues that are further apart than this. */
const CLOSE = 1e-3;
const ITERATIONS = 2;

/**
 * The null vector of Q at each root, equation (19), extended over the held modes and scaled to unit mass.
 * Inverse iteration finds it, which also serves repeated roots and modes that leave the changed DOFs at rest.
 */
export function reducedShapes(arena: Arena, equation: CondensedEquation, eigenvalues: readonly number[]): Matrix {
  const { size } = equation;
  const shapes = new Random().fill(Matrix.zeros(arena, size, eigenvalues.length));
  const lowestFlexible = eigenvalues.find((value) => value > 0) ?? (equation.shift || 1 / equation.baselineTheta[0]);
  withScratch((scratch) => {
    const inertia = Matrix.zeros(scratch, size, eigenvalues.length);
    eigenvalues.forEach((eigenvalue, j) => {
      const x = shapes.column(j);
      const mx = inertia.column(j);
      // Slightly off the root, so that the copies of a repeated one grow alike.
      const at = eigenvalue * (1 + 1e-11) || 1e-8 * lowestFlexible;
      equation.factorise(at);
      equation.multiplyMass(x, mx);
      for (let round = 0; round < ITERATIONS; round++) {
        kernels.copy(x.byteOffset, mx.byteOffset, 8 * size);
        equation.solve(at, x);
        for (let i = j - 1; i >= 0 && eigenvalue - eigenvalues[i] <= CLOSE * eigenvalue; i--) {
          kernels.axpy(
            size,
            -kernels.dot(size, inertia.addressOf(0, i), x.byteOffset),
            shapes.addressOf(0, i),
            x.byteOffset,
          );
        }
        equation.multiplyMass(x, mx);
        const scale = 1 / Math.sqrt(kernels.dot(size, x.byteOffset, mx.byteOffset));
        shapes.scaleColumn(j, scale);
        inertia.scaleColumn(j, scale);
      }
    });
  });
  return shapes;
}
