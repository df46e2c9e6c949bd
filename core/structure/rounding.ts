// What rounding does to the energy xᵀ·K·x of a shape. Each entry of K is rounded relative to the largest term in it, so
// the energy moves by about ε·Σ wᵢ, with wᵢ = Kᵢᵢ·xᵢ². Over many unknowns the errors partly cancel, and that is ample.
// But a stiff spring puts nearly all of Σ wᵢ on a few entries, and each is rounded again by every term that assembly and
// elimination add to it. No small multiple is then safe, so where it matters the error is measured, element by element.
import { withScratch, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { projectOut } from '../linalg/orthonormal';
import { innerProduct } from '../linalg/products';
import { Random } from '../linalg/random';
import { sparseProduct } from '../linalg/sparse';
import type { Assembly } from './assembly';
import { strainEnergy } from './energy';

/** Allowed on one entry, in units of ε. The centre of a rigid floor, which hundreds of members meet, takes the most. */
const ROUNDINGS = 64;
/** An error that was measured on one shape is allowed this many times over on the shapes near it. */
const MARGIN = 4;

export interface Noise {
  /** ε·Σ wᵢ */
  readonly usual: number;
  /** No less than the error, unmeasured. */
  readonly most: number;
}

export function noiseOf({ matrices: { stiffnessScale } }: Assembly, x: Float64Array): Noise {
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    const weight = stiffnessScale[i] * x[i] * x[i];
    sum += weight;
    squares += weight * weight;
  }
  return { usual: Number.EPSILON * sum, most: Number.EPSILON * Math.max(sum, ROUNDINGS * Math.sqrt(squares)) };
}

export const measuredNoise = ({ usual }: Noise, error: number): number => Math.max(usual, MARGIN * Math.abs(error));

/** The error to allow for in one shape, to which the factor of K + σM gives an energy of 1. */
export function unitShapeNoise(assembly: Assembly, x: Matrix): number {
  const { shift, standIns } = assembly.stabilised();
  const noise = noiseOf(assembly, x.column(0));
  // The elements know nothing of a stand-in spring.
  if (standIns.length > 0) return noise.most;
  const inertial = withScratch((scratch) =>
    innerProduct(scratch, x, sparseProduct(scratch, assembly.matrices.mass, x)).get(0, 0),
  );
  return measuredNoise(noise, strainEnergy(assembly.structure, x.column(0)) + shift * inertial - 1);
}

/**
 * The shape of unit energy that rounding blurs most, by the power method on (K + σM)⁻¹·diag(K).
 * It is kept clear of `known`, whose columns are orthonormal in y = Rᵀx.
 */
export function blurriestShape(arena: Arena, assembly: Assembly, known?: Matrix): Matrix {
  const { factor } = assembly.stabilised();
  const { stiffnessScale } = assembly.matrices;
  const shape = new Random().fill(Matrix.zeros(arena, factor.size, 1));
  const x = shape.column(0);
  for (let i = 0; i < x.length; i++) x[i] /= Math.sqrt(stiffnessScale[i] || 1);
  for (let step = 0; step < 3; step++) {
    for (let i = 0; i < x.length; i++) x[i] *= stiffnessScale[i];
    factor.forward(shape);
    for (let pass = 0; known && pass < 2; pass++) projectOut(known, shape);
    shape.scaleColumn(0, 1 / (shape.columnNorm(0) || 1));
    factor.backward(shape);
  }
  return shape;
}
