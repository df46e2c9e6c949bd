// Every eigenvalue of a definite pencil, through Cholesky's factor and a dense symmetric solver (Kuroda 4.2).
import { withScratch, type Arena } from '../../kernels/memory';
import { cholesky, solveLowerTransposed, standardForm } from '../../linalg/cholesky';
import { Matrix } from '../../linalg/matrix';
import { product } from '../../linalg/products';
import { toDense } from '../../linalg/sparse';
import { largestMagnitude } from '../../linalg/vectors';
import { balanceByRotation, scaleRows } from '../balancing';
import type { Control } from '../convergence';
import { byModulus, inverted, mapVectors, realEigenpairs, type Eigenpair } from '../eigenpair';
import type { Eigenpairs } from '../symmetric';
import { zeroEigenpairs } from './companion';
import type { DefinitePencil } from './definite';
import { isDiagonal } from './polynomial';
import { wholeSpectrum, type Request, type SolveAt, type Spectrum } from './spectrum';
import { givenNullSpace } from './staircase';

export type SymmetricSolver = (arena: Arena, a: Matrix, control: Control) => Eigenpairs;

function solveStandard(arena: Arena, a: Matrix, solver: SymmetricSolver, control: Control): Eigenpair[] {
  const rotation = control.balance ? balanceByRotation(arena, a, control) : undefined;
  const { values, vectors } = solver(arena, a, control);
  const largest = largestMagnitude(values);
  const error = Math.max(control.tolerance ?? 0, 4 * Number.EPSILON) * largest;
  return realEigenpairs({ values, vectors: rotation ? product(arena, rotation, vectors) : vectors }, () => error);
}

export function denseDefiniteSpectrum(
  arena: Arena,
  pencil: DefinitePencil,
  solver: SymmetricSolver,
  request: Request,
): Spectrum {
  const a = toDense(arena, pencil.a);
  const b = toDense(arena, pencil.b);
  const n = a.rows;
  const infinite = pencil.anchor === -Infinity ? 0 : givenNullSpace(arena, b).free.length;
  const nullVectors = pencil.anchor === 0 ? undefined : givenNullSpace(arena, a).vectors;
  const zeros = zeroEigenpairs(nullVectors?.columns ?? 0, nullVectors);

  const solveDirectly = (): Eigenpair[] => {
    const factors = Float64Array.from({ length: n }, (_, i) => 1 / Math.sqrt(b.get(i, i)));
    const operator = scaleRows(a.copy(arena), factors);
    factors.forEach((factor, j) => operator.scaleColumn(j, factor));
    return mapVectors(solveStandard(arena, operator, solver, request), (y) => y.map((value, i) => value * factors[i]));
  };
  const solveFactored = (shift: number): Eigenpair[] | undefined => {
    const l = cholesky(arena, shift === Infinity ? b : a.copy(arena).addScaled(-shift, b));
    if (!l) return undefined;
    const pairs = mapVectors(
      solveStandard(arena, standardForm(arena, l, shift === Infinity ? a : b), solver, request),
      (y) =>
        y.some(Boolean) ? withScratch((scratch) => solveLowerTransposed(l, Matrix.of(scratch, n, 1, y)).toArray()) : y,
    );
    return shift === Infinity ? pairs : pairs.map((pair) => inverted(pair, shift));
  };
  const isLumped = pencil.anchor === -Infinity && isDiagonal(pencil.b);
  const solveAt: SolveAt = (shift) => {
    if ((shift === Infinity && infinite > 0) || (shift === 0 && zeros.length > 0)) return undefined;
    const pairs = shift === Infinity && isLumped ? solveDirectly() : solveFactored(shift);
    return pairs && [...zeros, ...pairs.sort(byModulus).slice(zeros.length, n - infinite)];
  };

  const ends = isLumped || request.which === 'largest' ? [Infinity, 0] : [0, Infinity];
  const first = pencil.anchor === 0 || pencil.anchor === -Infinity ? ends : [...ends, pencil.anchor];
  return { ...wholeSpectrum(solveAt, first, request), infinite, accountedFor: true };
}
