// From the eigenpairs of K as it was rounded to the modes of the structure, with a bound on their error.
// Where rounding may have blurred them, they are solved again within their own span, with forces summed from each
// element's deformations (Rayleigh–Ritz). What is left is of second order, and the residual r = K·x − λ·M·x bounds it:
//
//     relative error ≤ η²/gap,    η² = rᵀ·(K + σM)⁻¹·r/(λ + σ),    gap: relative, to the modes outside that span
import { jacobiEigenpairs } from '../eigen/jacobi';
import type { LowestEigenpairs } from '../eigen/lowest';
import { ResidualSpace } from '../eigen/residual-space';
import { kernels } from '../kernels/kernels';
import { withScratch } from '../kernels/memory';
import { cholesky, solveLowerTransposed, standardForm } from '../linalg/cholesky';
import { Matrix } from '../linalg/matrix';
import { innerProduct, product } from '../linalg/products';
import { sparseProduct } from '../linalg/sparse';
import { largestMagnitude } from '../linalg/vectors';
import type { InputError } from '../model/problems';
import type { Assurance } from '../results/results';
import type { Assembly } from './assembly';
import { strainEnergy } from './energy';
import { strainTest } from './mechanism';
import { blurriestShape, measuredNoise, noiseOf, unitShapeNoise, type Noise } from './rounding';
import { BucklingError, tooStiff } from './stability';

/** Where rounding may exceed this share of an eigenvalue, its mode is solved again. */
const POLISH_ABOVE = 1e-10;
/** A mechanism's energy is of second order in the rounding; any real stiffness that can be solved for is above it. */
const ZERO_BELOW_ROUNDING = 1e-3;
/** The span ends at a relative gap this wide, if there is one. */
const CLEAR_GAP = 0.05;
/** A smaller pivot, or more rounding, could bring an unseen mode across the narrowest gap that a count is taken in. */
const DOUBTFUL = 1e-7;
/** With such a bound no digit is known. */
const HOPELESS = 0.5;

interface Polished {
  readonly eigenvalue: number;
  /** Both relative: what is left in the eigenvalue, and what rounding K did to it. */
  readonly error: number;
  readonly rounding: number;
}

/** With the rounding of λ + σ itself. */
function modeNoise(assembly: Assembly, shape: Float64Array, eigenvalue: number): Noise {
  const { usual, most } = noiseOf(assembly, shape);
  const own = 4 * Number.EPSILON * (Math.abs(eigenvalue) + assembly.stabilised().shift);
  return { usual: usual + own, most: most + own };
}

const isZero = (energy: number, { usual }: Noise): boolean => Math.abs(energy) <= ZERO_BELOW_ROUNDING * usual;

/** Turns the shapes into Ritz vectors, by rising energy, and their forces K·x with them. */
function turnToRitzVectors(assembly: Assembly, shapes: Matrix, forces: Matrix): void {
  withScratch((scratch) => {
    const gram = innerProduct(scratch, shapes, sparseProduct(scratch, assembly.matrices.mass, shapes));
    const l = cholesky(scratch, gram);
    if (!l) throw tooStiffAt(assembly, shapes);
    const stiffness = standardForm(scratch, l, innerProduct(scratch, shapes, forces));
    // Each entry is taken from the forces of the lower mode, which carry less rounding.
    for (let j = 0; j < stiffness.columns; j++) for (let i = 0; i < j; i++) stiffness.set(j, i, stiffness.get(i, j));
    // Jacobi's method keeps the digits of the small eigenvalues, however wide the range.
    const { values, vectors } = jacobiEigenpairs(scratch, stiffness);
    const rising = [...values.keys()].sort((i, j) => values[i] - values[j]);
    const turn = solveLowerTransposed(l, vectors.pickColumns(scratch, rising));
    for (const matrix of [shapes, forces]) withScratch((own) => matrix.assign(product(own, matrix, turn)));
  });
}

/** Names the unknown that rounding blurs most in the first of these shapes. */
function tooStiffAt({ structure, matrices }: Assembly, shapes: Matrix): InputError {
  const weights = shapes.column(0).map((value, i) => matrices.stiffnessScale[i] * value * value);
  return tooStiff(structure, weights.indexOf(largestMagnitude(weights)));
}

/** The lowest modes, whose shapes are overwritten. `rounded` are their eigenvalues, and all others lie above `beyond`. */
function solveAgain(assembly: Assembly, shapes: Matrix, rounded: Float64Array, beyond: number): Polished[] {
  const { structure, matrices } = assembly;
  const { shift, factor } = assembly.stabilised();
  return withScratch((scratch) => {
    const forces = Matrix.zeros(scratch, shapes.rows, shapes.columns);
    const noiseIn = (j: number): Noise => modeNoise(assembly, shapes.column(j), rounded[j]);
    let energies = rounded.map((_, j) => strainEnergy(structure, shapes.column(j), forces.column(j)));
    if (energies.some((energy, j) => !isZero(energy, noiseIn(j)))) {
      turnToRitzVectors(assembly, shapes, forces);
      energies = rounded.map((_, j) => kernels.dot(shapes.rows, shapes.addressOf(0, j), forces.addressOf(0, j)));
    }
    const inertia = sparseProduct(scratch, matrices.mass, shapes);
    energies.forEach((energy, j) => inertia.scaleColumn(j, energy));
    const residuals = factor.forward(forces.addScaled(-1, inertia));
    let isStrained: ReturnType<typeof strainTest> | undefined;
    return Array.from(energies, (energy, j) => {
      const noise = noiseIn(j);
      if (isZero(energy, noise)) {
        isStrained ??= strainTest(structure);
        if (isStrained(shapes.column(j))) throw tooStiffAt(assembly, shapes.columnRange(j, j + 1));
        return { eigenvalue: 0, error: 0, rounding: 0 };
      }
      if (energy < 0) throw new BucklingError(structure.model.pDelta ?? '');
      const eta = residuals.columnNorm(j) / Math.sqrt(energy + shift);
      const gap = Math.max(1 - (energy + shift) / (beyond + shift), 0);
      // Twice, since η is measured with the rounded K. The last term is the rounding of x itself.
      const error =
        2 * (eta < gap ? eta ** 2 / gap : eta) * (1 + shift / energy) +
        4 * Math.sqrt((Number.EPSILON * noise.usual) / energy);
      return { eigenvalue: energy, error, rounding: measuredNoise(noise, rounded[j] - energy) / energy };
    });
  });
}

/** The relative error that rounding may have made in any mode above these. */
function roundingAbove(assembly: Assembly, shapes: Matrix): number {
  const { factor } = assembly.stabilised();
  if (shapes.columns === shapes.rows) return 0;
  return withScratch((scratch) => {
    const known = new ResidualSpace(scratch, factor);
    known.add(factor.forward(sparseProduct(scratch, assembly.matrices.mass, shapes)), 0);
    const shape = blurriestShape(scratch, assembly, known.columns());
    const rounding = unitShapeNoise(assembly, shape);
    if (!(rounding < HOPELESS)) throw tooStiffAt(assembly, shape);
    return rounding;
  });
}

export interface Modes extends Assurance {
  /** Rising; exactly 0 for a rigid-body mode. */
  readonly eigenvalues: Float64Array;
  /** φᵀMφ = 1 */
  readonly shapes: Matrix;
  /** Every eigenvalue below this is here. Infinity where the frame has no other modes. */
  readonly cutoff: number;
  /** The relative change in a flexible eigenvalue that rounding K to double precision may cause. */
  readonly rounding: number;
}

/** Finds the rigid-body modes too. The pairs' vectors may be overwritten. */
export function polish(assembly: Assembly, pairs: LowestEigenpairs): Modes {
  const { shift, factor } = assembly.stabilised();
  const { values, vectors, cutoff, accountedFor } = pairs;
  const count = values.length;
  const noise = values.map((value, j) => modeNoise(assembly, vectors.column(j), value).most);

  let blurred = count;
  while (blurred > 0 && noise[blurred - 1] <= POLISH_ABOVE * values[blurred - 1]) blurred--;
  while (blurred > 0 && blurred < count && values[blurred - 1] + shift > (1 - CLEAR_GAP) * (values[blurred] + shift))
    blurred++;

  // Where the list cuts a repeated mode, or comes from a dense solve, no gap need follow it.
  const next = Math.max(cutoff, values[count - 1]) + shift;
  const isDoubtful =
    factor.pivots.smallest < DOUBTFUL ||
    noise.some((most, j) => most > DOUBTFUL * (values[j] + shift)) ||
    (blurred > 0 && values[count - 1] + shift > (1 - DOUBTFUL) * next);
  const lowestUnseen = next * (1 - (isDoubtful ? roundingAbove(assembly, vectors) : 0)) - shift;
  const beyond = Math.min(values[blurred] ?? Infinity, lowestUnseen);
  const modes =
    blurred > 0 ? solveAgain(assembly, vectors.columnRange(0, blurred), values.subarray(0, blurred), beyond) : [];
  // Modes in one span share their errors.
  let errorBound = modes.reduce((sum, { error }) => sum + error, 0);
  let rounding = largestMagnitude(modes.map((mode) => mode.rounding));
  for (let j = blurred; j < count; j++) {
    errorBound = Math.max(errorBound, noise[j] / values[j]);
    rounding = Math.max(rounding, noise[j] / values[j]);
  }
  const eigenvalues = values.map((value, j) => modes[j]?.eigenvalue ?? value);
  const highest = eigenvalues[count - 1];
  if (accountedFor && highest > 0 && lowestUnseen < highest) errorBound += highest / Math.max(lowestUnseen, 0) - 1;
  const widest = Math.min(1e6, (values[count - 1] + shift) / Math.abs(values[0] + shift));
  errorBound += pairs.error + Number.EPSILON * (1e4 + 4 * widest);
  if (errorBound >= HOPELESS) throw tooStiffAt(assembly, vectors);

  // Repeated modes can change places by rounding.
  return { eigenvalues: eigenvalues.sort(), shapes: vectors, cutoff, accountedFor, errorBound, rounding };
}
