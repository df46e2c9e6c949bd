// The condensed equation f(λ) = det Q(λ) = 0 of Kashiwagi et al., and the number of its roots below λ.
//
// Their Q = I + D·G is S·G, where S = G⁻¹ + D is the dynamic stiffness of the modified frame on the changed DOFs.
// S is symmetric and has an expansion of its own, over the modes θⱼ of the frame with those DOFs held (μ = λ + σ):
//
//     S = K − μ·M − Σ μ²·cⱼ·cⱼᵀ/(1 − μθⱼ)
//     f = det S · Π(1 − μθⱼ) / Π(1 − μθₖ)       θₖ: the unmodified frame, whose eigenvalues are the poles of f
//     f′/f = tr(S⁻¹·S′) − Σ θⱼ/(1 − μθⱼ) + Σ θₖ/(1 − μθₖ)        the trace formula (24)
//     eigenvalues below λ = #{μθⱼ > 1} + negative eigenvalues of S    Haynsworth's inertia rule
//
// So one small inversion gives f, f′ and the count, and a mode that the change does not move is counted like any other.
// A term that would swamp S stays out of the sum and borders it instead, as the row [−μ·cⱼᵀ, 1 − μθⱼ].
import { Detail, Equation, Evaluation } from '../../kernels/assembly/records';
import { kernels } from '../../kernels/kernels';
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';

/** Modes with the changed DOFs held, scaled to unit stiffness. */
export interface HeldModes {
  readonly theta: Float64Array;
  /** A row cⱼᵀ for each. */
  readonly coupling: Matrix;
}

/** The pencil [[K, 0], [0, I]] − μ·[[M, Cᵀ], [C, Θ]], less the held modes of the rest of the frame. */
export interface CondensedDesign {
  readonly stiffness: Matrix;
  readonly mass: Matrix;
  /** Those inside the changed members. */
  readonly own: HeldModes;
}

export interface Sample {
  readonly at: number;
  /** Eigenvalues below `at`. */
  readonly count: number;
  /** ln|f| and f′/f; NaN where only the count was asked for. */
  readonly log: number;
  readonly slope: number;
}

/** A term this much larger than the baseline stiffness, which is I, would cost S four digits. */
const SWAMPING = 1e4;

export class CondensedEquation {
  /** Evaluations so far. */
  evaluations = 0;
  readonly order: number;
  /** Of the pencil: the changed DOFs, the rest's held modes, then room for the members' own. */
  readonly size: number;
  private readonly stiffness: Matrix;
  private readonly mass: Matrix;
  private readonly theta: Float64Array;
  private readonly strength: Float64Array;
  private readonly coupling: Matrix;
  private readonly weights: Float64Array;
  private readonly inverse: Matrix;
  private readonly borders: Int32Array;
  private readonly result: Float64Array;
  private readonly work: Float64Array;
  private readonly record: number;
  private readonly restCount: number;
  private scale = { stiffness: 0, mass: 0 };

  constructor(
    arena: Arena,
    readonly shift: number,
    rest: HeldModes,
    ownRoom: number,
    readonly baselineTheta: Float64Array,
  ) {
    const even = (count: number): number => count + (count & 1);
    const order = rest.coupling.columns;
    const poles = even(rest.theta.length + ownRoom);
    const mostBorders = order + 8;
    const stride = even(order + mostBorders);
    this.order = order;
    this.restCount = rest.theta.length;
    this.size = order + this.restCount + ownRoom;
    this.stiffness = Matrix.zeros(arena, order, order);
    this.mass = Matrix.zeros(arena, order, order);
    this.theta = arena.doubles(poles);
    this.strength = arena.doubles(poles);
    this.weights = arena.doubles(poles);
    this.coupling = Matrix.zeros(arena, poles, order + 2);
    this.inverse = Matrix.zeros(arena, stride, stride);
    this.borders = arena.integers(mostBorders);
    this.result = arena.doubles(Evaluation.Fields);
    this.work = arena.doubles(stride);
    const baseline = arena.doubles(even(baselineTheta.length));
    baseline.set(baselineTheta);

    const record = arena.integers(Equation.Fields);
    record[Equation.Order] = order;
    record[Equation.Poles] = poles;
    record[Equation.BaselinePoles] = baseline.length;
    record[Equation.MostBorders] = mostBorders;
    record[Equation.Stride] = 8 * stride;
    record[Equation.Stiffness] = this.stiffness.address;
    record[Equation.Mass] = this.mass.address;
    record[Equation.Theta] = this.theta.byteOffset;
    record[Equation.Strength] = this.strength.byteOffset;
    record[Equation.Coupling] = this.coupling.address;
    record[Equation.BaselineTheta] = baseline.byteOffset;
    record[Equation.Weights] = this.weights.byteOffset;
    record[Equation.Slopes] = arena.bytes(8 * poles);
    record[Equation.Weighted] = arena.bytes(24 * poles);
    record[Equation.Matrix] = this.inverse.address;
    record[Equation.Derivative] = arena.bytes(8 * stride * stride);
    record[Equation.Open] = arena.bytes(4 * stride);
    record[Equation.Borders] = this.borders.byteOffset;
    record[Equation.Result] = this.result.byteOffset;
    this.record = record.byteOffset;
    this.setPoles(0, rest.theta.length, rest);
  }

  setDesign({ stiffness, mass, own }: CondensedDesign): void {
    this.stiffness.assign(stiffness);
    this.mass.assign(mass);
    this.scale = { stiffness: stiffness.trace(), mass: mass.trace() };
    this.setPoles(this.restCount, this.theta.length, own);
  }

  count(eigenvalue: number): number {
    return this.evaluate(eigenvalue, Detail.Count);
  }

  sample(eigenvalue: number): Sample {
    const count = this.evaluate(eigenvalue, Detail.Derivative);
    return { at: eigenvalue, count, log: this.result[Evaluation.Log], slope: this.result[Evaluation.Slope] };
  }

  /** Makes `solve` work with the pencil at this λ, until the next evaluation. */
  factorise(eigenvalue: number): void {
    this.evaluate(eigenvalue, Detail.Inverse);
  }

  /** x ← pencil(λ)⁻¹·x, after `factorise(λ)`. */
  solve(eigenvalue: number, x: Float64Array): void {
    const { order, weights, borders, coupling, work, inverse } = this;
    const mu = eigenvalue + this.shift;
    const poles = this.size - order;
    const bordering = this.result[Evaluation.Borders];
    const y = x.byteOffset + 8 * order;
    for (let b = 0; b < bordering; b++) work[order + b] = x[order + borders[b]];
    // A pole's weight is μ²/(1 − μθ), or 0 where it borders.
    const load = x.slice(order, this.size);
    for (let j = 0; j < poles; j++) x[order + j] *= weights[j] / mu;
    for (let i = 0; i < order; i++) work[i] = x[i] + kernels.dot(poles, coupling.addressOf(0, i), y);
    const solved = (row: number): number => kernels.dot(order + bordering, inverse.addressOf(0, row), work.byteOffset);
    x.set(load, order);
    for (let i = 0; i < order; i++) kernels.axpy(poles, mu * (x[i] = solved(i)), coupling.addressOf(0, i), y);
    for (let j = 0; j < poles; j++) x[order + j] *= weights[j] / (mu * mu);
    for (let b = 0; b < bordering; b++) x[order + borders[b]] = solved(order + b);
  }

  /** result ← [[M, Cᵀ], [C, Θ]]·x */
  multiplyMass(x: Float64Array, result: Float64Array): void {
    const { order, coupling, mass, theta } = this;
    const poles = this.size - order;
    for (let j = 0; j < poles; j++) result[order + j] = theta[j] * x[order + j];
    for (let i = 0; i < order; i++) {
      const column = coupling.addressOf(0, i);
      result[i] =
        kernels.dot(order, mass.addressOf(0, i), x.byteOffset) + kernels.dot(poles, column, x.byteOffset + 8 * order);
      kernels.axpy(poles, x[i], column, result.byteOffset + 8 * order);
    }
  }

  private evaluate(eigenvalue: number, detail: Detail): number {
    const mu = eigenvalue + this.shift;
    this.evaluations++;
    return kernels.evaluateCondensed(
      this.record,
      mu,
      Math.max(SWAMPING, 10 * (this.scale.stiffness + mu * this.scale.mass)),
      detail,
    );
  }

  /** Unused room holds poles at infinity that couple to nothing. */
  private setPoles(first: number, end: number, { theta, coupling }: HeldModes): void {
    for (let j = 0; first + j < end; j++) {
      let strength = 0;
      for (let i = 0; i < this.order; i++) {
        const value = j < theta.length ? coupling.get(j, i) : 0;
        this.coupling.set(first + j, i, value);
        strength += value * value;
      }
      this.theta[first + j] = j < theta.length ? theta[j] : 0;
      this.strength[first + j] = strength;
    }
  }
}
