// The lowest modes of a frame, from the cache or by Lanczos, with the evidence for them.
import { lowestEigenpairs, type LowestEigenpairs } from '../eigen/lowest';
import { bytesInUse, HEAP_BYTES, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { storageFor } from '../linalg/multifrontal';
import { InputError } from '../model/problems';
import type { ReportProgress } from '../presentation/progress';
import type { Assurance } from '../results/results';
import type { Assembly } from './assembly';
import { strainEnergy, weightedSquare } from './energy';
import { modeBytes } from './size';
import { BucklingError } from './stability';
import { SOLVER_VERSION, type DerivedStore } from './store';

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

/** Where rounding may exceed this, the eigenvalue is taken from the mode's strain energy. */
const POLISH_ABOVE = 1e-10;
/** A mechanism's energy is of second order in the rounding; any real stiffness that can be solved for is above it. */
const ZERO_BELOW_ROUNDING = 1e-3;

/** Replaces eigenvalues that rounding has blurred by Rayleigh quotients, which finds the rigid-body modes too. */
export function polish(arena: Arena, assembly: Assembly, pairs: LowestEigenpairs): Modes {
  const { shift } = assembly.stabilised();
  const { values, vectors } = pairs;
  const widest = Math.min(1e6, (values[values.length - 1] + shift) / Math.abs(values[0] + shift));
  const noise = values.map(
    (value, j) =>
      Number.EPSILON *
      (weightedSquare(assembly.matrices.stiffnessScale, vectors.column(j)) + 4 * (Math.abs(value) + shift)),
  );
  const isBlurred = (j: number): boolean => noise[j] > POLISH_ABOVE * values[j];
  const polished = values.map((value, j) => {
    if (!isBlurred(j)) return value;
    const energy = strainEnergy(assembly.structure, vectors.column(j));
    if (Math.abs(energy) <= ZERO_BELOW_ROUNDING * noise[j]) return 0;
    if (energy < 0) throw new BucklingError(assembly.structure.model.pDelta ?? '');
    return energy;
  });

  let rounding = 0;
  let errorBound = 0;
  polished.forEach((value, j) => {
    if (value === 0) return;
    const gap = Math.min(value - (polished[j - 1] ?? -Infinity), (polished[j + 1] ?? Infinity) - value, value);
    const blur = noise[j] / value;
    rounding = Math.max(rounding, blur);
    // The Rayleigh quotient's error is the square of the shape's, unless a neighbour is within the blur.
    errorBound = Math.max(errorBound, isBlurred(j) ? blur * Math.min(1, noise[j] / Math.abs(gap)) : blur);
  });
  // An eigenvalue is within its residual, and within the square of that over the gap to those not computed.
  errorBound += Math.min(pairs.residual, 1e6 * pairs.residual ** 2) + Number.EPSILON * (1e4 + 4 * widest);

  const order = [...polished.keys()].sort((i, j) => polished[i] - polished[j]);
  const isSorted = vectors.columns === 0 || order.every((j, at) => j === at);
  const shapes = isSorted ? vectors : vectors.pickColumns(arena, order);
  return {
    eigenvalues: polished.sort(),
    shapes,
    cutoff: pairs.cutoff,
    accountedFor: pairs.accountedFor,
    errorBound,
    rounding,
  };
}

function checkMemory(assembly: Assembly, count: number): void {
  const { factorBytes, stackBytes, largest } = storageFor(assembly.pencil.symbolic);
  const bytes = factorBytes + Math.max(stackBytes + 8 * largest ** 2, modeBytes(assembly.structure.size, count));
  if (bytes < HEAP_BYTES - bytesInUse()) return;
  throw new InputError({ code: 'structure.tooMuchMemory', dofs: assembly.structure.size, bytes, heap: HEAP_BYTES });
}

/** At least `count` modes, unless the frame has fewer. */
export function solveModes(arena: Arena, assembly: Assembly, count: number, report?: ReportProgress): Modes {
  checkMemory(assembly, count);
  const { shift, factor } = assembly.stabilised(report);
  const onProgress = (stage: string, fraction: number): void =>
    report?.(stage === 'counting' ? 'Counting modes' : 'Solving modes', fraction);
  return polish(arena, assembly, lowestEigenpairs(arena, assembly.pencil, { count, shift, factor, onProgress }));
}

/** Names K and M exactly, and nothing else. Take it before the frame is stabilised, which may add to K. */
export function matricesKey({ matrices: { stiffness, mass } }: Assembly, store: DerivedStore): string {
  return store.key([SOLVER_VERSION, stiffness.start, stiffness.column, stiffness.values, mass.values]);
}

export interface Cache {
  readonly store: DerivedStore;
  readonly matricesKey: string;
}

export function cachedModes(
  arena: Arena,
  assembly: Assembly,
  count: number,
  cache?: Cache,
  report?: ReportProgress,
): Modes & { cached: boolean } {
  const key = cache?.store.key(['modes', cache.matricesKey]) ?? '';
  const stored = cache?.store.load(key);
  if (stored) {
    const [cutoff, errorBound, rounding] = stored.summary;
    const { eigenvalues } = stored;
    if (eigenvalues.length >= count || cutoff === Infinity) {
      const shapes = Matrix.of(arena, assembly.structure.size, eigenvalues.length, stored.shapes);
      return { eigenvalues, shapes, cutoff, errorBound, rounding, accountedFor: true, cached: true };
    }
  }
  const modes = solveModes(arena, assembly, count, report);
  const summary = Float64Array.of(modes.cutoff, modes.errorBound, modes.rounding);
  const shapes = modes.shapes.data.subarray(0, modes.shapes.rows * modes.shapes.columns);
  if (modes.accountedFor) cache?.store.save(key, { summary, eigenvalues: modes.eigenvalues, shapes });
  return { ...modes, cached: false };
}
