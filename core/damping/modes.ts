// The lowest damped modes of a frame (Kuroda, chapter 5): in closed form for proportional damping, and through the
// state-space problem on a reduced basis where there are dashpots.
import { byModulus, type ComplexVector } from '../eigen/eigenpair';
import type { LinkPart } from '../elements/link';
import { Arena } from '../kernels/memory';
import { modulus, type Complex } from '../linalg/complex';
import type { Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Baseline } from '../reanalysis/baseline';
import type { Assurance } from '../results/results';
import { cachedModes, type Modes } from '../structure/modes';
import { DampedBasis } from './basis';
import { converge, convergeDeeply } from './convergence';
import { anchorCount, dashpotsOf, proportionalDamping, type ProportionalDamping } from './damping';
import { idleEndWarnings, refuseMasslessMechanisms } from './dashpot-ends';
import type { StateSpace } from './reduced';

export interface DampedRoot extends Complex {
  readonly complexity: number;
  /** Over the frame's unknowns, at any size and phase. */
  readonly shape: () => ComplexVector;
}

export interface DampedSolution extends Assurance {
  /** With im > 0, by rising modulus. */
  readonly modes: DampedRoot[];
  /** Real roots, by rising modulus, as far out as the modes reach. */
  readonly overdamped: number[];
  readonly method: 'closed-form' | 'state-space';
  /** Shapes that were solved on. */
  readonly basisSize: number;
  readonly undamped: Float64Array;
  readonly warnings: Message[];
}

type Roots = Pick<DampedSolution, 'modes' | 'overdamped' | 'errorBound' | 'basisSize'>;

/** Up to this many dashpots each get a static shape. Of more, only those stiff enough to have a slow root of their own. */
const FEW_DASHPOTS = 48;
/** The undamped modes reach this far beyond the last damped one. */
const MARGIN = 1.02;
const TOLERANCE = 1e-11;

/** A complex root's modulus is the Rayleigh quotient of its shape, so roots below this have a share of the known modes. */
const reachOf = ({ cutoff, eigenvalues }: Modes): number =>
  Math.sqrt(Math.max(cutoff, eigenvalues[eigenvalues.length - 1]));

/** (5-23): μ² + 2ζω·μ + ω² = 0 for each mode. */
function closedForm({ eigenvalues, shapes }: Modes, damping: ProportionalDamping, count: number): Roots {
  const modes: DampedRoot[] = [];
  const real: number[] = [];
  eigenvalues.forEach((eigenvalue, j) => {
    const half = damping.rate(eigenvalue) / 2;
    const omega = Math.sqrt(eigenvalue);
    const root = Math.sqrt(Math.abs((omega - half) * (omega + half)));
    const shape = (): ComplexVector => ({ re: shapes.column(j).slice(), im: new Float64Array(shapes.rows) });
    if (omega > half * (1 + 2e-14)) modes.push({ re: 0 - half, im: root, complexity: 0, shape });
    else real.push(0 - (half + root), 0 - (eigenvalue && eigenvalue / (half + root)));
  });
  return {
    modes: modes.sort(byModulus).slice(0, count + 1),
    overdamped: real.sort((a, b) => b - a),
    errorBound: 0,
    basisSize: eigenvalues.length,
  };
}

/** The last mode's modulus; without end where every mode is listed. */
function radiusOf(found: readonly Complex[], count: number, modes: Modes): number {
  if (found.length <= count && modes.cutoff === Infinity) return Infinity;
  return found.length < count ? reachOf(modes) : modulus(found[count - 1]);
}

/** Stiffness-proportional damping gives every high mode a real root just beyond this modulus. */
const crowdOf = ({ rayleigh }: ProportionalDamping, { cutoff }: Modes): number =>
  cutoff < Infinity && rayleigh?.a1 ? 1 / rayleigh.a1 : Infinity;

function stateSpace(
  arena: Arena,
  { assembly }: Baseline,
  modes: Modes,
  damping: ProportionalDamping,
  dashpots: readonly LinkPart[],
  count: number,
  report?: ReportProgress,
): Roots {
  const coefficients = dashpots.map(({ link }) => link.c ?? 0);
  const basis = new DampedBasis(
    arena,
    assembly,
    modes,
    damping,
    dashpots.map(({ motion }) => motion),
    report,
  );
  refuseMasslessMechanisms(assembly, dashpots);
  basis.addStaticShapes(
    coefficients.map((c) => (dashpots.length > FEW_DASHPOTS ? c * reachOf(modes) : Infinity)),
    0.1,
  );
  const wanted = (state: StateSpace): StateSpace['roots'] => {
    const radius = Math.min(radiusOf(state.modes, count, modes), 0.999 * crowdOf(damping, modes));
    return [...state.modes.slice(0, count), ...state.roots.filter(({ re, im }) => im === 0 && -re <= radius)];
  };
  const sample = { coefficients, wanted, tolerance: TOLERANCE };
  const { state, roots, errors } = damping.rayleigh
    ? converge(arena, basis, sample, (fraction) => report?.('Solving damped modes', fraction))
    : convergeDeeply(arena, basis, sample, 1e-9, 150);
  // A real root that the basis has not settled belongs to one of its shapes, and not to the frame.
  const real = roots.filter(({ im }, k) => im === 0 && errors[k] < 1e-3).map(({ re }) => re);
  return {
    modes: state.modes.slice(0, count + 1).map((root) => ({
      re: root.re,
      im: root.im,
      complexity: state.complexity(root),
      shape: () => basis.expand(root.vector()),
    })),
    overdamped: [...new Array<number>(state.zeros).fill(0), ...real],
    errorBound: Math.max(0, ...errors.filter((_, k) => roots[k].im > 0)),
    basisSize: basis.dimension,
  };
}

/** The baseline's modes, or more where the damping is anchored beyond them. */
export function anchoredModes(
  arena: Arena,
  { assembly, cache, modes }: Baseline,
  count: number,
  report?: ReportProgress,
): Modes {
  const needed = Math.max(count, anchorCount(assembly.structure.model.damping));
  return needed <= modes.eigenvalues.length || modes.cutoff === Infinity
    ? modes
    : cachedModes(arena, assembly, needed, cache, report);
}

/** The shapes' functions read `arena`. */
export function solveDampedModes(
  arena: Arena,
  baseline: Baseline,
  count: number,
  report?: ReportProgress,
): DampedSolution {
  const { structure } = baseline.assembly;
  const dashpots = dashpotsOf(structure);
  for (let asked = count; ;) {
    const attempt = new Arena(arena);
    const modes = anchoredModes(attempt, baseline, asked, report);
    const damping = proportionalDamping(structure.model.damping, modes.eigenvalues);
    const roots = dashpots.length
      ? stateSpace(attempt, baseline, modes, damping, dashpots, count, report)
      : closedForm(modes, damping, count);
    const radius = radiusOf(roots.modes, count, modes);
    const isCovered =
      modes.cutoff === Infinity ||
      (roots.modes.length >= count && (!dashpots.length || MARGIN * radius < reachOf(modes)));
    asked = Math.ceil(1.6 * modes.eigenvalues.length);
    if (!isCovered && asked < 3 * count + 300) {
      attempt.release();
      continue;
    }

    const found = roots.modes.slice(0, count).filter((root) => isCovered || modulus(root) <= reachOf(modes));
    const warnings = [
      ...idleEndWarnings(baseline.assembly.structure, dashpots),
      ...damping.warnings(modes.eigenvalues),
    ];
    if (!dashpots.length && modes.eigenvalues.every((eigenvalue) => damping.rate(eigenvalue) === 0))
      warnings.push({ code: 'damping.none' });
    if (found.length < count) {
      const searched = isCovered ? undefined : modes.eigenvalues.length;
      warnings.push({ code: 'damping.fewerOscillate', found: found.length, asked: count, searched });
    }
    const crowd = crowdOf(damping, modes);
    if (crowd < radius) warnings.push({ code: 'damping.crowdedRealRoots', root: -crowd });
    return {
      ...roots,
      modes: found,
      overdamped: roots.overdamped.filter((root) => -root <= radius),
      method: dashpots.length ? 'state-space' : 'closed-form',
      undamped: modes.eigenvalues,
      accountedFor: modes.accountedFor,
      errorBound: roots.errorBound + modes.errorBound,
      warnings,
    };
  }
}
