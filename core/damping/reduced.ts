// A frame with dashpots on a few real shapes: (μ²·M + μ·C + K)·z = 0, where K, M and the proportional damping are
// diagonal and each dashpot adds c·g·gᵀ. With K = L·Lᵀ and M = S·Sᵀ, Kuroda's inverse state-space form (5-27) becomes
//   ⎡ −L⁻¹·C·L⁻ᵀ  −L⁻¹·S ⎤ ⎡ Lᵀz   ⎤   1 ⎡ Lᵀz   ⎤
//   ⎣  Sᵀ·L⁻ᵀ      0     ⎦ ⎣ μ·Sᵀz ⎦ = μ ⎣ μ·Sᵀz ⎦
// which needs no balancing, and has no velocity for a massless shape. A root at or near 0 moves the origin to `shift`.
import { byModulus, inverted, mapVectors, type Eigenpair } from '../eigen/eigenpair';
import { schurEigenpairs } from '../eigen/general';
import { frobeniusNorm, schurForm, type Schur } from '../eigen/schur';
import { over, solveShifted, times } from '../eigen/schur-vectors';
import { symmetricEigenvalues } from '../eigen/symmetric';
import { withScratch, type Arena } from '../kernels/memory';
import { cholesky, solveLower, solveLowerTransposed, standardForm } from '../linalg/cholesky';
import { modulus, type Complex } from '../linalg/complex';
import { Matrix } from '../linalg/matrix';
import { addOuterProduct, innerProduct } from '../linalg/products';

/** Per shape. Rigid-body modes come first, and massless shapes last. */
export interface ReducedFrame {
  readonly stiffness: Float64Array;
  readonly mass: Float64Array;
  readonly damping: Float64Array;
  /** A column for each of the basis's motions: how far each shape moves it. */
  readonly coupling: Matrix;
}

/** Below this share of the largest, 1/μ is the rounding of an infinite root. */
const INFINITE = 1e-13;
/** Rounding splits a critically damped root by about 1e-8, in any direction. */
const REAL = 2e-7;
/** A dashpot this much stiffer than the frame has a root so near 0 that it would cost the others their digits. */
const LOCKED = 1e3;

export const dampingRatioOf = (root: Complex): number => -root.re / modulus(root) + 0 || 0;

export class StateSpace {
  /** By rising modulus: the real roots, and the upper root of each pair. Their vectors are z. */
  readonly roots: Eigenpair[];
  /** How many roots are 0. They are not among `roots`. */
  readonly zeros: number;
  /** Roots that oscillate. */
  readonly modes: Eigenpair[];
  private readonly damping: Matrix;
  private readonly factor: Matrix;
  private readonly schur: Schur;
  private readonly shift: number;

  /** `coefficients` has a c for each of the first columns of the coupling. Without vectors, only the roots' values hold. */
  constructor(
    private readonly arena: Arena,
    readonly assembly: ReducedFrame,
    readonly coefficients: readonly number[],
    withVectors = true,
  ) {
    const { stiffness, mass } = assembly;
    const size = stiffness.length;
    const rigid = stiffness.filter((value) => value === 0).length;
    const dashpots = assembly.coupling.columnRange(0, coefficients.length).copy(arena);
    coefficients.forEach((c, j) => dashpots.scaleColumn(j, Math.sqrt(c)));
    this.damping = addOuterProduct(Matrix.zeros(arena, size, size), dashpots, dashpots);
    assembly.damping.forEach((value, j) => this.damping.add(j, j, value));
    const typical = mass[rigid] ? Math.sqrt(stiffness[rigid] / mass[rigid]) : this.damping.get(0, 0) / mass[0] || 1;
    const shift = (this.shift = rigid || this.damping.trace() * typical > LOCKED ? 0.3 * typical : 0);

    const k = Matrix.zeros(arena, size, size).addScaled(shift, this.damping);
    const c = this.damping.copy(arena);
    const inertia = Matrix.zeros(arena, size, mass.filter((value) => value > 0).length);
    mass.forEach((value, j) => {
      k.add(j, j, stiffness[j] + shift * shift * value);
      c.add(j, j, 2 * shift * value);
      if (value > 0) inertia.set(j, j, Math.sqrt(value));
    });
    this.factor = cholesky(arena, k) as Matrix;
    solveLower(this.factor, inertia);
    const state = Matrix.zeros(arena, size + inertia.columns, size + inertia.columns);
    state.block(0, 0, size, size).addScaled(-1, standardForm(arena, this.factor, c));
    state.block(0, size, size, inertia.columns).addScaled(-1, inertia);
    state.block(size, 0, inertia.columns, size).assign(inertia.transposed(arena));
    const floor = INFINITE * frobeniusNorm(state);
    this.schur = schurForm(arena, state, {}, withVectors);

    const finite = schurEigenpairs(arena, this.schur).filter((pair) => modulus(pair) > floor);
    this.zeros = rigid + this.undampedAmong(rigid, shift);
    const roots = finite
      .map((pair) => inverted(pair, shift))
      .sort(byModulus)
      .slice(this.zeros)
      .map((root) => ({
        ...root,
        re: Math.min(root.re, 0),
        im: Math.abs(root.im) > REAL * modulus(root) + 10 * root.error ? root.im : 0,
      }))
      .filter(({ im }) => im >= 0);
    const shapeOf = (y: Float64Array): Float64Array =>
      withScratch((scratch) =>
        solveLowerTransposed(this.factor, Matrix.of(scratch, size, 1, y.subarray(0, size))).toArray(),
      );
    this.roots = mapVectors(roots, shapeOf);
    this.modes = this.roots.filter(({ im }) => im > 0);
  }

  /** |zᵀ·(2μ·M + C)·z|, by which a residual's square is divided to give the change in its root. */
  slope(root: Eigenpair): number {
    const { re, im } = root.vector();
    return withScratch((scratch) => {
      const z = Matrix.of(scratch, re.length, 2, [...re, ...im]);
      const form = innerProduct(scratch, z, innerProduct(scratch, this.damping, z));
      const inertia = times(root, this.modalMass(root));
      return Math.hypot(2 * inertia.re + form.get(0, 0) - form.get(1, 1), 2 * inertia.im + 2 * form.get(0, 1));
    });
  }

  /** 1 − |zᵀMz|/z̄ᵀMz: 0 where all the mass moves in step, and 1 for a travelling wave. */
  complexity(root: Eigenpair): number {
    const { re, im } = root.vector();
    const whole = this.assembly.mass.reduce((sum, mass, j) => sum + mass * (re[j] ** 2 + im[j] ** 2), 0);
    return Math.max(0, 1 - modulus(this.modalMass(root)) / whole);
  }

  /** The amplitude of a motion under a harmonic force on it, over its static one. The frame must be held. */
  amplification(motion: number): (omega: number) => number {
    const { arena, factor, schur, assembly, shift } = this;
    const flexibility = assembly.coupling
      .column(motion)
      .reduce((sum, value, j) => sum + value ** 2 / assembly.stiffness[j], 0);
    const load = solveLower(factor, assembly.coupling.columnRange(motion, motion + 1).copy(arena));
    const turned = innerProduct(arena, schur.q.block(0, 0, load.rows, schur.q.columns), load);
    const x = Matrix.zeros(arena, turned.rows, 2);
    // (I − s·T)⁻¹ = −(T − 1/s)⁻¹/s
    return (omega) => {
      x.clear().columnRange(0, 1).assign(turned);
      solveShifted(schur.t, over({ re: 1, im: 0 }, { re: -shift, im: omega }), x, x.rows, Number.EPSILON / omega);
      const response = (part: number): number =>
        x.column(part).reduce((sum, value, i) => sum + value * turned.data[i], 0);
      return Math.hypot(response(0), response(1)) / Math.hypot(shift, omega) / flexibility;
    };
  }

  private modalMass(root: Eigenpair): Complex {
    const { re, im } = root.vector();
    return this.assembly.mass.reduce(
      (sum, mass, j) => ({ re: sum.re + mass * (re[j] ** 2 - im[j] ** 2), im: sum.im + 2 * mass * re[j] * im[j] }),
      { re: 0, im: 0 },
    );
  }

  /** Rigid-body motions that nothing damps. Each has a second root at 0. */
  private undampedAmong(rigid: number, shift: number): number {
    if (rigid === 0) return 0;
    const rates = symmetricEigenvalues(this.damping.block(0, 0, rigid, rigid).copy(this.arena));
    return rates.filter((rate) => rate < 1e-8 * shift * this.assembly.mass[0] + 1e-14 * rates[0]).length;
  }
}
