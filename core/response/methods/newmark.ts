// Newmark's β method on the whole model: one sparse factor of M + γh·C + βh²·K, and one solve a step.
import { dashpotMatrix } from '../../damping/damping';
import { countBelow, finiteModeCount } from '../../eigen/pencil';
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { cholesky, solveLower } from '../../linalg/cholesky';
import { Matrix } from '../../linalg/matrix';
import { SymmetricPairBuilder } from '../../linalg/pair-builder';
import { addInnerProduct, addProduct, innerProduct, product } from '../../linalg/products';
import { addSparseProduct, diagonalOf, type SparseMatrix } from '../../linalg/sparse';
import { SparseFactor } from '../../linalg/sparse-factor';
import { analysePattern } from '../../linalg/symbolic';
import { InputError } from '../../model/problems';
import type { Assembly } from '../../structure/assembly';
import type { Excitation } from '../excitation';
import type { ModalModel } from '../reduced/basis';
import type { System } from '../system';

export interface Scheme {
  readonly gamma: number;
  readonly beta: number;
}

/** C = a0·M + a1·K + the dashpots + U·Uᵀ. U carries modal or Caughey damping, which has no sparse form. */
export interface NewmarkModel {
  readonly assembly: Assembly;
  readonly loads: Matrix;
  readonly a0: number;
  readonly a1: number;
  readonly dashpots: SparseMatrix;
  readonly modal: Matrix;
}

/** Takes x, ẋ and ẍ at one sample. */
export type StateSink = (sample: number, state: readonly Float64Array[]) => void;

export function newmarkModel(
  arena: Arena,
  assembly: Assembly,
  system: System,
  { massive, rates, shapes }: ModalModel,
  axes: readonly number[],
): NewmarkModel {
  const { rayleigh } = system.damping;
  const { a0, a1 } = rayleigh ?? { a0: Math.min(...rates.subarray(0, massive)), a1: 0 };
  const modal = system.mass(arena, shapes.columnRange(0, rayleigh ? 0 : massive));
  for (let j = 0; j < modal.columns; j++) modal.scaleColumn(j, Math.sqrt(rates[j] - a0));
  const loads = system.loads.pickColumns(arena, axes);
  return { assembly, loads, a0, a1, dashpots: dashpotMatrix(arena, assembly.structure), modal };
}

/** M⁻¹·C·v = a0·v + Φ·(c − a0)·Φᵀ·M·v, as far as the basis reaches. The array is reused. */
export function modalDrag(
  arena: Arena,
  system: System,
  { massive, rates, shapes }: ModalModel,
  a0: number,
): (velocity: Float64Array) => Float64Array {
  const modes = shapes.columnRange(0, massive);
  const drag = Matrix.zeros(arena, shapes.rows, 1);
  const shares = Matrix.zeros(arena, massive, 1);
  let inertia: Matrix | undefined;
  return (velocity) => {
    drag.column(0).set(velocity);
    addInnerProduct(shares.clear(), (inertia ??= system.mass(arena, modes)), drag);
    for (let j = 0; j < massive; j++) shares.set(j, 0, shares.get(j, 0) * (rates[j] - a0));
    drag.scaleColumn(0, a0);
    return addProduct(drag, modes, shares).column(0);
  };
}

/** The fewest sub-steps, up to `most`, with which the scheme is stable: ω·h ≤ 1/√(γ/2 − β) for every mode. */
export function stableSubsteps({ pencil }: Assembly, { gamma, beta }: Scheme, dt: number, most: number): number {
  if (gamma < 0.5) throw new InputError({ code: 'response.newmarkGamma', gamma });
  if (beta >= gamma / 2) return 1;
  const { size } = pencil.mass;
  if (finiteModeCount(pencil.mass, () => pencil.symbolic, size) < size)
    throw new InputError({ code: 'response.newmarkMassless', beta, gamma });
  const isStable = (substeps: number): boolean =>
    countBelow(pencil, (0.98 * substeps) ** 2 / (dt * dt * (gamma / 2 - beta))) === size;
  if (!isStable(most)) throw new InputError({ code: 'response.newmarkTooStiff', beta, gamma, substeps: most });
  let low = 0;
  let high = most;
  while (high - low > 1) {
    const middle = Math.floor(Math.sqrt(Math.max(low, 1) * high)) || 1;
    const trial = Math.min(Math.max(middle, low + 1), high - 1);
    if (isStable(trial)) high = trial;
    else low = trial;
  }
  return high;
}

/** The factor of M + velocityShare·C + displacementShare·K, without U. */
function factorise(arena: Arena, model: NewmarkModel, velocityShare: number, displacementShare: number): SparseFactor {
  const { assembly, a0, a1, dashpots } = model;
  const builder = new SymmetricPairBuilder(dashpots.size);
  const add = ({ size, start, column, values }: SparseMatrix, factor: number): void => {
    for (let i = 0; i < size; i++)
      for (let e = start[i]; e < start[i + 1]; e++)
        if (column[e] <= i) builder.add(i, column[e], factor * values[e], 0);
  };
  add(assembly.matrices.mass, 1 + velocityShare * a0);
  add(assembly.matrices.stiffness, displacementShare + velocityShare * a1);
  add(dashpots, velocityShare);
  const [a] = builder.build(arena);
  const symbolic = analysePattern(arena, a, assembly.structure.unknowns.pointStarts());
  return new SparseFactor(arena, symbolic, { a, scale: diagonalOf(a).map((value) => value || 1), floor: 1e-15 });
}

/** Returns a function that takes A⁻¹·(forces but U's) in `a`, and corrects it for the forces U·Uᵀ·(ṽ + γh·a). */
function modalCorrection(
  arena: Arena,
  u: Matrix,
  factor: SparseFactor,
  velocityShare: number,
): (a: Matrix, predicted: Matrix) => void {
  if (u.columns === 0) return () => {};
  // Woodbury: the correction is A⁻¹U·(I + γh·UᵀA⁻¹U)⁻¹·Uᵀ·(ṽ + γh·a).
  const solved = factor.solve(u.copy(arena));
  const capacitance = addInnerProduct(Matrix.identity(arena, u.columns), u, solved, velocityShare);
  const half = solveLower(cholesky(arena, capacitance) as Matrix, Matrix.identity(arena, u.columns));
  const spread = product(arena, solved, innerProduct(arena, half, half));
  const velocity = Matrix.zeros(arena, u.rows, 1);
  const shares = Matrix.zeros(arena, u.columns, 1);
  return (a, predicted) => {
    addInnerProduct(shares.clear(), u, velocity.assign(predicted).addScaled(velocityShare, a));
    addProduct(a, spread, shares, -1);
  };
}

export function newmarkHistory(
  model: NewmarkModel,
  { dt, ground }: Excitation,
  { gamma, beta, substeps }: Scheme & { readonly substeps: number },
  sink: StateSink,
): void {
  const { assembly, loads, a0, a1, dashpots } = model;
  const { stiffness, mass } = assembly.matrices;
  const n = dashpots.size;
  const h = dt / substeps;
  const hasDashpots = dashpots.values.some((value) => value !== 0);
  withScratch((scratch) => {
    const [x, v, a, strain] = [0, 1, 2, 3].map(() => Matrix.zeros(scratch, n, 1));
    const state = [x.data, v.data, a.data];
    const load = (sample: number, share: number): void => {
      a.clear();
      for (let c = 0; c < loads.columns; c++) {
        const value =
          (1 - share) * ground.get(sample, c) + share * ground.get(Math.min(sample + 1, ground.rows - 1), c);
        kernels.axpy(n, value, loads.addressOf(0, c), a.address);
      }
    };

    // M·ẍ = f at t = 0. As the limit of a very short step, this gives massless DOFs a consistent ẍ too.
    load(0, 0);
    withScratch((own) => factorise(own, model, 1e-5 * dt, (1e-5 * dt) ** 2).solve(a));
    sink(0, state);

    const factor = factorise(scratch, model, gamma * h, beta * h * h);
    const correct = modalCorrection(scratch, model.modal, factor, gamma * h);
    for (let sample = 1; sample < ground.rows; sample++) {
      for (let step = 1; step <= substeps; step++) {
        x.addScaled(h, v).addScaled((0.5 - beta) * h * h, a);
        v.addScaled((1 - gamma) * h, a);
        load(sample - 1, step / substeps);
        addSparseProduct(a, stiffness, a1 ? strain.assign(x).addScaled(a1, v) : x, -1);
        if (a0) addSparseProduct(a, mass, v, -a0);
        if (hasDashpots) addSparseProduct(a, dashpots, v, -1);
        correct(factor.solve(a), v);
        x.addScaled(beta * h * h, a);
        v.addScaled(gamma * h, a);
      }
      sink(sample, state);
    }
  });
}
