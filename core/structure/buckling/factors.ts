// The lowest positive λ of K·x = λ·G·x, where G is indefinite. K − σG has one negative pivot for each factor in (0, σ).
// With σ just below the first, R⁻¹·G·R⁻ᵀ has eigenvalues 1/(λ − σ), and tension, however strong, stays above −1/σ.
import { ConvergenceError } from '../../eigen/convergence';
import { largestEigenpairs } from '../../eigen/lanczos';
import { lowestEigenpairs, type LowestEigenpairs } from '../../eigen/lowest';
import { countBelow, shifted, type Pencil } from '../../eigen/pencil';
import { leastForce } from '../../elements/stress';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { inertia } from '../../linalg/multifrontal';
import { Random } from '../../linalg/random';
import type { SparseMatrix } from '../../linalg/sparse';
import { SparseFactor } from '../../linalg/sparse-factor';
import { analysePattern } from '../../linalg/symbolic';
import { InputError } from '../../model/problems';
import type { ReportProgress } from '../../presentation/progress';
import type { Assurance } from '../../results/results';
import { strainEnergy, weightedSquare } from '../energy';
import { whereItMoves } from '../moving-places';
import { greatestCompression, mapPrestress, type Prestress } from '../prestress';
import { groundNullDirections, isSound } from '../stability';
import type { Structure } from '../structure';
import { assembleBuckling, compressionScale, geometricWork, softeningOf } from './geometric';

export interface Factors extends Assurance {
  /** Positive and rising; fewer than asked for if fewer exist. */
  readonly factors: number[];
  readonly shapes: Float64Array[];
  /** More factors exist than were found, but they lie too far above the first to be solved for. */
  readonly cutShort: boolean;
  /** Those that were found past the list, which the copies of its last are among. */
  readonly further: number[];
}

const RUNG = 16;
/** In units of the typical factor. Below the one, G is lost in the rounding of K; above the other, K in that of G. */
const LOWEST = 1e-15;
const HIGHEST = 1e9;
/** As for modes: a mechanism's strain energy is of second order in the rounding. */
const ZERO_BELOW_ROUNDING = 1e-3;

const NONE: Factors = { factors: [], shapes: [], accountedFor: true, errorBound: 0, cutShort: false, further: [] };

/** The factor at which the first unknown would give way with all others held, and that at which a strain reaches 1. */
function typicalFactors(
  structure: Structure,
  prestress: Prestress,
  stiffnessScale: Float64Array,
): { typical: number; crushing: number } {
  let crushing = Infinity;
  for (const [{ elements }, stresses] of prestress) {
    stresses.forEach((stress, at) => {
      if (leastForce(stress) < 0) crushing = Math.min(crushing, elements[at].stretchStiffness / -leastForce(stress));
    });
  }
  const typical = compressionScale(structure, prestress).reduce(
    (least, g, i) => (g > 0 && stiffnessScale[i] > 0 ? Math.min(least, stiffnessScale[i] / g) : least),
    crushing,
  );
  return { typical, crushing };
}

/** A σ with no factor below it and the first within a rung or two, and how many factors exist if that is few. */
function bracket(pencil: Pencil, count: number, ceiling: number): { shift?: number; available: number } {
  let shift = undefined as number | undefined;
  let available = 0;
  // An irrational start keeps the rungs off the round factors of textbook models.
  for (let trial = Math.SQRT1_2; trial < ceiling && available <= count; trial *= RUNG) {
    const below = countBelow(pencil, trial) ?? countBelow(pencil, 1.1 * trial);
    if (below === 0) shift = trial;
    available = Math.max(available, below ?? 0);
  }
  for (let trial = Math.SQRT1_2 / RUNG; shift === undefined && trial > LOWEST; trial /= RUNG) {
    const { negatives, raised } = inertia(pencil.symbolic, shifted(pencil, -trial));
    if (negatives === 0 && raised.length === 0) shift = trial;
  }
  // Halved, lest it lie so near the first factor that the others lose digits.
  return { shift: shift && shift / 2, available: available > count ? Infinity : available };
}

function mechanism(structure: Structure, shape: Matrix): InputError {
  return new InputError({ code: 'buckling.mechanism', moving: whereItMoves(structure, shape) });
}

/** The shape that compression drives hardest, where K hardly resists. */
function weakestShape(arena: Arena, pencil: Pencil, unsigned: SparseMatrix): Matrix {
  const factor = new SparseFactor(arena, pencil.symbolic, shifted({ ...pencil, mass: unsigned }, 1e-7));
  const request = { count: 1, tolerance: 1e-3, locked: Matrix.zeros(arena, factor.size, 0), random: new Random() };
  const { vectors } = largestEigenpairs(arena, factor.standardForm(arena, pencil.mass), request);
  return factor.backward(vectors.columnRange(0, 1));
}

/** As many as will converge. */
function iterate(
  arena: Arena,
  pencil: Pencil,
  { shift, available, count }: { shift: number; available: number; count: number },
  report?: ReportProgress,
): LowestEigenpairs {
  const factor = new SparseFactor(arena, pencil.symbolic, shifted(pencil, -shift));
  const onProgress = (stage: string, fraction: number): void =>
    report?.(stage === 'counting' ? 'Counting buckling modes' : 'Solving buckling modes', fraction);
  for (let wanted = Math.min(count, available); ; wanted >>= 1) {
    try {
      return lowestEigenpairs(arena, pencil, { count: wanted, shift: -shift, factor, available, onProgress });
    } catch (failure) {
      if (!(failure instanceof ConvergenceError) || wanted === 1) throw failure;
    }
  }
}

/** Rayleigh quotients from the elements' own deformations, which keep the digits that fine divisions cost K. */
function polish(
  structure: Structure,
  prestress: Prestress,
  pencil: Pencil,
  { values, vectors, error }: LowestEigenpairs,
): { pairs: { factor: number; shape: Float64Array }[]; errorBound: number } {
  const unsignedScale = compressionScale(
    structure,
    mapPrestress(prestress, (force) => -Math.abs(force)),
  );
  const softening = softeningOf(prestress);
  const pairs = Array.from(values, (value, j) => {
    const shape = vectors.column(j).slice();
    const energy = strainEnergy(structure, shape);
    const noise =
      4 *
      Number.EPSILON *
      (weightedSquare(pencil.stiffnessScale, shape) + Math.abs(value) * weightedSquare(unsignedScale, shape));
    if (energy <= ZERO_BELOW_ROUNDING * noise) throw mechanism(structure, vectors.columnRange(j, j + 1));
    const work = geometricWork(structure, softening, shape).reduce((sum, part) => sum + part.work, 0);
    return { factor: energy / work, shape, blur: noise / energy };
  }).sort((a, b) => a.factor - b.factor);

  const rounding = pairs.reduce((most, { factor, blur }, j) => {
    const gap = Math.min(1 - (pairs[j - 1]?.factor ?? 0) / factor, (pairs[j + 1]?.factor ?? Infinity) / factor - 1);
    // The quotient's error is the square of the shape's, unless a neighbour is within the blur.
    return Math.max(most, blur < 1e-10 ? blur : Math.max(1e-10, blur * Math.min(1, blur / gap)));
  }, 0);
  return { pairs, errorBound: rounding + error };
}

/** `structure` must keep its idle DOFs, since an axial force can act on one. */
export function bucklingFactors(
  structure: Structure,
  prestress: Prestress,
  count: number,
  report?: ReportProgress,
): Factors {
  const largest = greatestCompression(prestress);
  if (largest === 0 || structure.size === 0) return NONE;
  return withScratch((scratch) => {
    report?.('Bracketing the first factor', 0);
    // The load is scaled to make the typical factor 1, so its own size plays no part.
    const unitForces = mapPrestress(prestress, (force) => force / largest);
    const matrices = assembleBuckling(scratch, structure, unitForces);
    const { typical, crushing } = typicalFactors(structure, unitForces, matrices.stiffnessScale);
    const forces = mapPrestress(unitForces, (force) => force * typical);
    matrices.mass.values.forEach((value, at, values) => (values[at] = value * typical));
    const symbolic = analysePattern(scratch, matrices.stiffness, structure.unknowns.pointStarts());
    const pencil: Pencil = { ...matrices, symbolic };

    const allCompressed = mapPrestress(forces, (force) => -Math.abs(force));
    const unsigned = (): SparseMatrix => assembleBuckling(scratch, structure, allCompressed).mass;
    // A direction that neither K nor G acts on takes no part in buckling.
    if (!isSound({ pivots: inertia(symbolic, shifted(pencil, 0)) }))
      groundNullDirections(structure, { ...pencil, mass: unsigned() }, 1);

    const { shift, available } = bracket(pencil, count, Math.max(HIGHEST, (1e4 * crushing) / typical));
    if (shift === undefined) throw mechanism(structure, weakestShape(scratch, pencil, unsigned()));
    if (available === 0) return NONE;

    const found = iterate(scratch, pencil, { shift, available, count }, report);
    const { pairs, errorBound } = polish(structure, forces, pencil, found);
    const positive = pairs.filter(({ factor }) => factor > 0);
    const kept = positive.slice(0, count);
    return {
      factors: kept.map(({ factor }) => factor * (typical / largest)),
      shapes: kept.map(({ shape }) => shape),
      accountedFor: found.accountedFor && pairs[0].factor > 0,
      errorBound,
      further: positive.slice(count).map(({ factor }) => factor * (typical / largest)),
      cutShort: kept.length < Math.min(count, available),
    };
  });
}
