// Every eigenvalue of a matrix polynomial, from its dense companion pencil A·z = λ·B·z with z = (x, λx, λ²x, …).
import { withScratch, type Arena } from '../../kernels/memory';
import { forEachEntry } from '../../linalg/entries';
import { DenseLu } from '../../linalg/lu';
import { Matrix } from '../../linalg/matrix';
import { inversePermutation, type SparseMatrix } from '../../linalg/sparse';
import { mirrorPlaces } from '../../linalg/sparse-lu';
import { combineColumns, inverted, mapParts, mapVectors, type ComplexVector, type Eigenpair } from '../eigenpair';
import { generalEigenpairs } from '../general';
import { isStandard, singularForEveryValue, type Polynomial } from './polynomial';
import { ODD, wholeSpectrum, type Request, type SolveAt, type Spectrum } from './spectrum';
import { deflate, type Deflation, type DensePencil } from './staircase';

/** An order of the unknowns that makes as much of the matrix upper triangular as can be peeled off its ends. */
function triangularOrder(a: SparseMatrix): Int32Array {
  const mirror = mirrorPlaces(a);
  const inRow = new Int32Array(a.size);
  const inColumn = new Int32Array(a.size);
  const isPeeled = new Int32Array(a.size);
  forEachEntry(a, (i, j, value) => {
    if (i === j || value === 0) return;
    inRow[i]++;
    inColumn[j]++;
  });
  const top = [] as number[];
  const bottom = [] as number[];
  const queue = [...inRow.keys()];
  for (const i of queue) {
    if (isPeeled[i] || (inRow[i] > 0 && inColumn[i] > 0)) continue;
    isPeeled[i] = 1;
    (inColumn[i] === 0 ? top : bottom).push(i);
    for (let e = a.start[i]; e < a.start[i + 1]; e++) {
      const j = a.column[e];
      if (a.values[e] !== 0 && --inColumn[j] === 0) queue.push(j);
      if (a.values[mirror[e]] !== 0 && --inRow[j] === 0) queue.push(j);
    }
  }
  return Int32Array.from([...top, ...[...inRow.keys()].filter((i) => !isPeeled[i]), ...bottom.reverse()]);
}

function companionPencil(arena: Arena, p: Polynomial, place: Int32Array): DensePencil {
  const n = p[0].size;
  const degree = p.length - 1;
  const a = Matrix.zeros(arena, n * degree, n * degree);
  const b = Matrix.zeros(arena, n * degree, n * degree);
  p.forEach((matrix, k) =>
    forEachEntry(matrix, (i, j, value) =>
      k < degree ? a.set(place[i], k * n + place[j], value) : b.set(place[i], (k - 1) * n + place[j], -value),
    ),
  );
  for (let i = n; i < n * degree; i++) {
    a.set(i, i, 1);
    b.set(i, i - n, 1);
  }
  return { a, b };
}

/** Every part of z is a multiple of x. The longest has the most digits. */
export function longestPart(pairs: readonly Eigenpair[], n: number): Eigenpair[] {
  const pick = (z: ComplexVector): ComplexVector => {
    const lengths = new Float64Array(z.re.length / n);
    for (let i = 0; i < z.re.length; i++) lengths[Math.floor(i / n)] += Math.abs(z.re[i]) + Math.abs(z.im[i]);
    const first = n * lengths.indexOf(Math.max(...lengths));
    return mapParts(z, (part) => part.subarray(first, first + n));
  };
  return pairs.map((pair) => ({ ...pair, vector: () => pick(pair.vector()) }));
}

export interface Companion extends Deflation {
  /** Its eigenvalues stand on the diagonal, exactly, however ill-conditioned they are. */
  readonly isTriangular: boolean;
  readonly zeroPairs: Eigenpair[];
  /** From z to the polynomial's x. */
  readonly toOriginal: (pairs: Eigenpair[]) => Eigenpair[];
}

export function deflatedCompanion(arena: Arena, p: Polynomial): Companion {
  const place = inversePermutation(triangularOrder(p[0]));
  const pencil = companionPencil(arena, p, place);
  let isTriangular = isStandard(p);
  forEachEntry(p[0], (i, j, value) => (isTriangular &&= value === 0 || place[i] <= place[j]));
  const deflation: Deflation = isTriangular
    ? { ...pencil, infinite: 0, zeros: 0 }
    : deflate(arena, pencil, isStandard(p));
  const isSingularAt = (shift: number): boolean =>
    withScratch(
      (scratch) => new DenseLu(scratch, pencil.a.copy(scratch).addScaled(shift, pencil.b)).smallestPivot < 1e-13,
    );
  if (deflation.infinite > 0 && deflation.nullVectors && [ODD, -ODD / 7, 9 * ODD].every(isSingularAt))
    throw singularForEveryValue();
  const toOriginal = (pairs: Eigenpair[]): Eigenpair[] =>
    mapVectors(longestPart(pairs, p[0].size), (x) => x.map((_, i) => x[place[i]]));
  return {
    ...deflation,
    isTriangular,
    toOriginal,
    zeroPairs: toOriginal(zeroEigenpairs(deflation.zeros, deflation.nullVectors)),
  };
}

export function zeroEigenpairs(count: number, nullVectors?: Matrix): Eigenpair[] {
  if (!nullVectors) return [];
  return Array.from({ length: count }, (_, k) => ({
    re: 0,
    im: 0,
    error: 0,
    condition: () => 1,
    vector: () => ({ re: nullVectors.column(k % nullVectors.columns).slice(), im: new Float64Array(nullVectors.rows) }),
  }));
}

export function companionSpectrum(arena: Arena, p: Polynomial, request: Request): Spectrum {
  const { a, b, basis, infinite, zeros, zeroPairs, toOriginal, isTriangular } = deflatedCompanion(arena, p);
  const solveAt: SolveAt = (shift) => {
    const operator = (shift === Infinity ? a : b).copy(arena);
    const isRegular = withScratch((scratch) => {
      if (shift === Infinity && isStandard(p) && !basis) {
        for (let j = 0; j < a.columns; j++) operator.scaleColumn(j, 1 / b.get(0, 0));
        return true;
      }
      const lu = new DenseLu(scratch, shift === Infinity ? b : a.copy(scratch).addScaled(-shift, b));
      return lu.smallestPivot > 0 && lu.solve(operator).data.every((value) => Math.abs(value) < 1e100);
    });
    if (!isRegular) return undefined;
    const pairs = generalEigenpairs(arena, operator, request);
    if (isTriangular) return pairs.map((pair) => ({ ...pair, error: 0, condition: () => 1 }));
    return shift === Infinity ? pairs : pairs.map((pair) => inverted(pair, shift));
  };

  const isDirect = isStandard(p) || request.which === 'largest';
  const count = request.count - (request.which === 'smallest' ? zeros : 0);
  const { pairs, shifts } =
    a.rows > 0 && count > 0
      ? wholeSpectrum(solveAt, isDirect ? [Infinity, 0] : [0, Infinity], { ...request, count })
      : { pairs: [], shifts: [] };
  const others = toOriginal(basis ? mapVectors(pairs, (y) => combineColumns(basis, y)) : pairs);
  return { pairs: [...zeroPairs, ...others], shifts, infinite, accountedFor: true };
}
