// C = the proportional damping, which the undamped modes diagonalise, plus the dashpots, which couple them.
import type { LinkPart } from '../elements/link';
import type { Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { SymmetricPairBuilder } from '../linalg/pair-builder';
import type { SparseMatrix } from '../linalg/sparse';
import { InputError } from '../model/problems';
import type { Damping } from '../model/schema';
import type { Message } from '../presentation/message';
import { frequencyOf } from '../results/frequency';
import { couple } from '../structure/assemble';
import type { Structure } from '../structure/structure';

export interface ProportionalDamping {
  /** Where C = a0·M + a1·K, no damping included. Otherwise C = Σ rate(λ)·Mφ·φᵀM over all the modes. */
  readonly rayleigh?: { readonly a0: number; readonly a1: number };
  /** φᵀCφ = 2ζω of a mode with this eigenvalue. Never negative. */
  rate(eigenvalue: number): number;
  /** What the user should know about the modes with these eigenvalues. */
  warnings(eigenvalues: ArrayLike<number>): Message[];
}

/** Anchors closer than this are one repeated mode, through which a series can pass only once. */
const REPEATED = 1e-6;
/** A Caughey series grows without bound. A mode with this ratio is locked already, and more would only cost digits. */
const LOCKED_RATIO = 1e4;

/** How many of the lowest modes the damping is anchored on. */
export function anchorCount(damping: Damping | undefined): number {
  if (damping?.type === 'caughey') return damping.ratios.length;
  return damping?.type === 'rayleigh' && damping.modes ? Math.max(...damping.modes) : 0;
}

function rayleigh(a0: number, a1: number): ProportionalDamping {
  return { rayleigh: { a0, a1 }, rate: (eigenvalue) => a0 + a1 * eigenvalue, warnings: () => [] };
}

/** 2ζω = Σ aₗ·λˡ through the given ratios, in Lagrange's form, which needs no ill-conditioned solve for the aₗ. */
function caughey(ratios: readonly number[], eigenvalues: ArrayLike<number>): ProportionalDamping {
  const anchors: { eigenvalue: number; ratio: number }[] = [];
  const ignored: Message[] = [];
  ratios.forEach((ratio, j) => {
    const eigenvalue = eigenvalues[j];
    const last = anchors.at(-1);
    if (!last || eigenvalue - last.eigenvalue > REPEATED * eigenvalue) anchors.push({ eigenvalue, ratio });
    else if (ratio !== last.ratio && eigenvalue > 0) ignored.push({ code: 'damping.repeatedAnchor', mode: j + 1 });
  });
  const series = (at: number): number =>
    anchors.reduce((sum, own) => {
      let term = 2 * own.ratio * Math.sqrt(own.eigenvalue);
      for (const other of anchors)
        if (other !== own) term *= (at - other.eigenvalue) / (own.eigenvalue - other.eigenvalue);
      return sum + term;
    }, 0);
  const lastRatio = ratios[ratios.length - 1];
  const rate = (eigenvalue: number): number => {
    const value = series(eigenvalue);
    const critical = 2 * Math.sqrt(eigenvalue);
    return value >= 0 ? Math.min(value, LOCKED_RATIO * critical) : lastRatio * critical;
  };
  const warnings = (values: ArrayLike<number>): Message[] => {
    const negative = Array.from(values).find((eigenvalue) => series(eigenvalue) < 0);
    if (negative === undefined) return ignored;
    return [...ignored, { code: 'damping.negativeSeries', frequency: frequencyOf(negative), ratio: lastRatio }];
  };
  return { rate, warnings };
}

/** `eigenvalues` are the lowest, rising: at least `anchorCount` of them, or all that the frame has. */
export function proportionalDamping(damping: Damping | undefined, eigenvalues: ArrayLike<number>): ProportionalDamping {
  if (!damping) return rayleigh(0, 0);
  if (anchorCount(damping) > eigenvalues.length) {
    throw new InputError({
      code: 'damping.anchorBeyondModes',
      anchor: anchorCount(damping),
      modes: eigenvalues.length,
    });
  }
  if (damping.type === 'caughey') return caughey(damping.ratios, eigenvalues);
  if (damping.type === 'modal') {
    const rate = (eigenvalue: number): number => 2 * damping.ratio * Math.sqrt(eigenvalue);
    return damping.ratio === 0 ? rayleigh(0, 0) : { rate, warnings: () => [] };
  }
  const { ratio = 0, modes, a0 = 0, a1 = 0 } = damping;
  if (!modes) return rayleigh(a0, a1);
  const [first, second] = modes.map((mode) => Math.sqrt(eigenvalues[mode - 1]));
  if (first + second === 0) {
    throw new InputError({ code: 'damping.rigidAnchors', modes });
  }
  return rayleigh((2 * ratio * first * second) / (first + second), (2 * ratio) / (first + second));
}

/** ζ of a mode whose φᵀCφ is `rate`; null for a rigid-body mode. */
export function dampingRatio(rate: number, eigenvalue: number): number | null {
  return eigenvalue > 0 ? rate / (2 * Math.sqrt(eigenvalue)) : null;
}

export function dashpotsOf({ links }: Structure): LinkPart[] {
  return links.filter(({ link }) => link.c);
}

/** D with a column for each dashpot, √c times its extension, so that the dashpots' matrix is D·Dᵀ. */
export function dashpotColumns(arena: Arena, structure: Structure, dashpots = dashpotsOf(structure)): Matrix {
  const columns = Matrix.zeros(arena, structure.size, dashpots.length);
  dashpots.forEach(({ motion, link }, j) =>
    structure.unknowns.motions.distribute(motion, Math.sqrt(link.c ?? 0), columns.column(j)),
  );
  return columns;
}

/** The dashpots' matrix, on a pattern of its own: a dashpot may join unknowns that K does not. */
export function dashpotMatrix(arena: Arena, structure: Structure): SparseMatrix {
  const builder = new SymmetricPairBuilder(structure.size);
  for (const { motion, link } of dashpotsOf(structure))
    couple(structure.unknowns.motions, motion, motion, true, link.c ?? 0, 0, builder);
  return builder.build(arena)[0];
}
