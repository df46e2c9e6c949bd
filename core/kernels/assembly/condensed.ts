// One evaluation of the condensed equation, whose formulas are in core/reanalysis/local/condensed-equation.ts.
import { invertSymmetric } from './inverse';
import { poleSum } from './pole-sum';
import { Detail, Determinant, Equation, Evaluation } from './records';
import { laneSum, madd, msub } from './simd';
import { dot } from './vector';

/** Keeps 1 − μθ off zero, by less than its own rounding. */
const NEAREST: f64 = 1e-17;
/** Factors that are multiplied before their product's size is looked at. */
const RUN: usize = 8 * 16;
const DETERMINANT = memory.data(16, 8);

function field(equation: usize, name: Equation): usize {
  return <usize>load<u32>(equation + name * 4);
}

function distanceToPole(mu: v128, theta: v128): v128 {
  const g = msub(mu, theta, f64x2.splat(1));
  return f64x2.add(g, v128.and(f64x2.eq(g, f64x2.splat(0)), f64x2.splat(NEAREST)));
}

// Π|1 − μθ| = product·e^logarithm, and Σ θ/(1 − μθ), as left by the last pass over a list of poles.
let product: f64 = 1;
let logarithm: f64 = 0;
let poleSlope: f64 = 0;
let borderCount: usize = 0;

/** Folds both lanes into `logarithm` before they leave the range of a double. */
function keptInRange(factors: v128): v128 {
  const size = f64x2.abs(factors);
  if (!v128.any_true(v128.or(f64x2.gt(size, f64x2.splat(1e40)), f64x2.lt(size, f64x2.splat(1e-40))))) return size;
  logarithm += Math.log(f64x2.extract_lane(size, 0)) + Math.log(f64x2.extract_lane(size, 1));
  return f64x2.splat(1);
}

/** Sets each pole's weight μ²/(1 − μθ) and its derivative, lists those that border instead, and counts the rest below μ. */
function weighPoles(equation: usize, mu: f64, limit: f64): i32 {
  const bytes = field(equation, Equation.Poles) * 8;
  const thetas = field(equation, Equation.Theta);
  const strengths = field(equation, Equation.Strength);
  const weights = field(equation, Equation.Weights);
  const slopes = field(equation, Equation.Slopes);
  const one = f64x2.splat(1);
  const at = f64x2.splat(mu);
  const strongest = f64x2.splat(limit / mu);
  let factors = one;
  let slope = f64x2.splat(0);
  let below = i64x2.splat(0);
  logarithm = 0;
  borderCount = 0;
  for (let run: usize = 0; run < bytes; run += RUN) {
    for (let p = run, end = min(run + RUN, bytes); p < end; p += 16) {
      const theta = v128.load(thetas + p);
      let g = inline.always(distanceToPole(at, theta));
      let inverse = f64x2.div(one, g);
      let ratio = f64x2.mul(at, inverse);
      const near = f64x2.gt(f64x2.mul(f64x2.abs(ratio), v128.load(strengths + p)), strongest);
      if (v128.any_true(near) && borderCount + 2 <= field(equation, Equation.MostBorders)) {
        const lanes = i64x2.bitmask(near);
        if (lanes & 1) store<u32>(field(equation, Equation.Borders) + 4 * borderCount++, <u32>(p >> 3));
        if (lanes & 2) store<u32>(field(equation, Equation.Borders) + 4 * borderCount++, <u32>(p >> 3) + 1);
        g = v128.bitselect(one, g, near);
        inverse = v128.andnot(inverse, near);
        ratio = v128.andnot(ratio, near);
      }
      v128.store(weights + p, f64x2.mul(at, ratio));
      v128.store(slopes + p, madd(ratio, inverse, ratio));
      factors = f64x2.mul(factors, g);
      slope = madd(theta, inverse, slope);
      below = i64x2.add(below, i64x2.shr_u(g, 63));
    }
    factors = inline.always(keptInRange(factors));
  }
  product = f64x2.extract_lane(factors, 0) * f64x2.extract_lane(factors, 1);
  poleSlope = laneSum(slope);
  return <i32>(i64x2.extract_lane(below, 0) + i64x2.extract_lane(below, 1));
}

function multiplyBaselinePoles(equation: usize, mu: f64): void {
  const bytes = field(equation, Equation.BaselinePoles) * 8;
  const thetas = field(equation, Equation.BaselineTheta);
  const at = f64x2.splat(mu);
  let factors = f64x2.splat(1);
  let slope = f64x2.splat(0);
  logarithm = 0;
  for (let run: usize = 0; run < bytes; run += RUN) {
    for (let p = run, end = min(run + RUN, bytes); p < end; p += 16) {
      const theta = v128.load(thetas + p);
      const g = inline.always(distanceToPole(at, theta));
      factors = f64x2.mul(factors, g);
      slope = f64x2.add(slope, f64x2.div(theta, g));
    }
    factors = inline.always(keptInRange(factors));
  }
  product = f64x2.extract_lane(factors, 0) * f64x2.extract_lane(factors, 1);
  poleSlope = laneSum(slope);
}

/** The bordered matrix [[s·K − t·M − Σ w·c·cᵀ, −t·c], [−t·cᵀ, s − t·θ]]: B for (1, μ), and B′ for (0, 1). */
function buildMatrix(equation: usize, s: f64, t: f64, weights: usize, target: usize): void {
  const order = field(equation, Equation.Order);
  const poles = field(equation, Equation.Poles);
  const ld = field(equation, Equation.Stride);
  const coupling = field(equation, Equation.Coupling);
  const stiffness = field(equation, Equation.Stiffness);
  const mass = field(equation, Equation.Mass);
  poleSum(order, poles, coupling, weights, field(equation, Equation.Weighted), target, ld);
  for (let i: usize = 0; i < order; i++) {
    for (let j: usize = 0; j <= i; j++) {
      const entry = (i * order + j) * 8;
      const value = s * load<f64>(stiffness + entry) - t * load<f64>(mass + entry) - load<f64>(target + i * ld + j * 8);
      store<f64>(target + i * ld + j * 8, value);
      store<f64>(target + j * ld + i * 8, value);
    }
  }
  const size = order + borderCount;
  for (let i = order; i < size; i++) {
    const pole = <usize>load<u32>(field(equation, Equation.Borders) + (i - order) * 4);
    for (let j: usize = 0; j < i; j++) {
      const value = j < order ? -t * load<f64>(coupling + (j * poles + pole) * 8) : 0;
      store<f64>(target + i * ld + j * 8, value);
      store<f64>(target + j * ld + i * 8, value);
    }
    store<f64>(target + i * (ld + 8), s - t * load<f64>(field(equation, Equation.Theta) + pole * 8));
  }
  if (size & 1) for (let i: usize = 0; i < size; i++) store<f64>(target + i * ld + size * 8, 0);
}

/**
 * Returns the number of eigenvalues below μ. `Detail.Inverse` also leaves B⁻¹ in the matrix, and `Detail.Derivative`
 * adds ln|f| and f′/f to the result. A pole whose term would exceed `limit` borders the matrix.
 */
export function evaluateCondensed(equation: usize, mu: f64, limit: f64, detail: Detail): i32 {
  const ld = field(equation, Equation.Stride);
  const matrix = field(equation, Equation.Matrix);
  const result = field(equation, Equation.Result);
  let count = weighPoles(equation, mu, limit);
  const size = field(equation, Equation.Order) + borderCount;
  buildMatrix(equation, 1, mu, field(equation, Equation.Weights), matrix);
  count += invertSymmetric(size, matrix, ld, detail > Detail.Count, field(equation, Equation.Open), DETERMINANT);
  store<f64>(result, <f64>borderCount, 8 * Evaluation.Borders);
  if (detail < Detail.Derivative) return count;

  const derivative = field(equation, Equation.Derivative);
  buildMatrix(equation, 0, 1, field(equation, Equation.Slopes), derivative);
  let slope = -poleSlope;
  for (let i: usize = 0; i < size; i++) slope += dot(size, matrix + i * ld, derivative + i * ld);
  const numerator = load<f64>(DETERMINANT, 8 * Determinant.Factor) * product;
  const numeratorLogarithm = load<f64>(DETERMINANT, 8 * Determinant.Logarithm) + logarithm;
  multiplyBaselinePoles(equation, mu);
  store<f64>(result, Math.log(numerator / product) + numeratorLogarithm - logarithm, 8 * Evaluation.Log);
  store<f64>(result, slope + poleSlope, 8 * Evaluation.Slope);
  return count;
}
