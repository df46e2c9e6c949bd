// Eigenvalues of a modified frame from a prepared basis, each enclosed by two inertia counts.
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addInnerProduct, addProduct, innerProduct, product } from '../../linalg/products';
import { connectivityOf, NO_CHANGE, type ChangeSet } from '../../structure/change-set';
import { PROMISED_ACCURACY } from '../../structure/mode-report';
import { influenceVectors, modeTable, RIGID_MOTIONS } from '../../structure/participation';
import type { Structure } from '../../structure/structure';
import type { ModeDetail } from '../solution';
import type { Basis, Expansion } from './basis';
import type { ChangedPart, CondensedPart } from './changed-part';
import { CondensedEquation, type CondensedDesign } from './condensed-equation';
import { settleNullDirections } from './mechanisms';
import { reducedSpectrum } from './reduced-dense';
import { reducedShapes } from './reduced-shapes';
import { RootFinder, type Iteration } from './roots';

/** Counts enclose each eigenvalue to this; rounding may add as much again. */
const ENCLOSURE = 5e-10;
const ERROR_BOUND = 1e-9;
/** Where rounding K itself costs more than that, as with fine divisions, this many times its cost is allowed. */
const TIMES_ROUNDING = 4;
/** Roots are sought up to this share of the cutoff, where the bound on the remainder is still of use. */
const REACH = 0.995;

export type ReducedMethod = Iteration | 'dense';

/** What would help: more cached modes, more residual poles, or nothing short of a fresh solve. */
export type Shortfall = 'modes' | 'poles' | 'precision';

export interface UnmodifiedSpectrum {
  readonly zeros: number;
  readonly rounding: number;
}

export interface Reanalysed {
  readonly eigenvalues: number[];
  /** How many modes have zero frequency, in the list or past it. */
  readonly zeros: number;
  readonly method: ReducedMethod;
  readonly errorBound: number;
  readonly design: CondensedDesign;
  readonly members: CondensedPart;
}

/** tr(A⁻¹·B), or Infinity where A is not positive definite. */
function traceOfQuotient(arena: Arena, a: Matrix, b: Matrix): number {
  const n = a.rows;
  const inverse = Matrix.zeros(arena, n + (n & 1), n);
  inverse.block(0, 0, n, n).assign(a);
  if (kernels.invertSymmetric(n, inverse.address, 8 * inverse.stride, 1, arena.bytes(4 * n), arena.bytes(16)) > 0)
    return Infinity;
  let trace = 0;
  for (let j = 0; j < n; j++) trace += kernels.dot(n, inverse.addressOf(0, j), b.addressOf(0, j));
  return trace;
}

export class Reanalysis {
  readonly equation: CondensedEquation;
  private readonly lowerEquation: CondensedEquation;
  private readonly finder: RootFinder;
  private readonly massScale: number;
  /** r on the part's unknowns. */
  private readonly influence: Matrix;

  constructor(
    arena: Arena,
    private readonly structure: Structure,
    readonly part: ChangedPart,
    readonly basis: Basis,
    private readonly baseline: UnmodifiedSpectrum,
  ) {
    const unmodified = withScratch((scratch) => {
      const design = this.condense(scratch, NO_CHANGE)?.design;
      return { theta: design && reducedSpectrum(design, basis.upper), mass: design?.mass.trace() };
    });
    this.massScale = unmodified.mass ?? 0;
    this.equation = new CondensedEquation(
      arena,
      basis.shift,
      basis.upper,
      part.owned.length,
      unmodified.theta ?? new Float64Array(),
    );
    this.lowerEquation = new CondensedEquation(arena, basis.shift, basis.lower, part.owned.length, new Float64Array());
    this.finder = new RootFinder(this.equation, baseline.zeros);
    this.influence = Matrix.zeros(arena, part.unknowns.length, RIGID_MOTIONS);
    if (!basis.expansion) return;
    withScratch((scratch) => {
      const r = influenceVectors(scratch, structure);
      for (let j = 0; j < RIGID_MOTIONS; j++)
        part.unknowns.forEach((unknown, i) => this.influence.set(i, j, r.get(unknown, j)));
    });
  }

  /** The lowest `count` eigenvalues, which must exist. The result lives in the arena, and leaves `equation` set to it. */
  solve(arena: Arena, change: ChangeSet, count: number, preferred: ReducedMethod): Reanalysed | Shortfall {
    const { basis, baseline, equation } = this;
    const { shift } = basis;
    const condensed = this.condense(arena, change);
    if (!condensed) return 'precision';
    const { design, members } = condensed;
    const noise = basis.noise.copy(arena).addScaled(1, members.noise);
    // Only a removal can free a direction.
    const { loses: isRemoval, gains } = connectivityOf(change);
    // New stiffness may take away a mechanism, and new mass may meet the stand-in for one.
    if (gains && shift > 0) return 'precision';
    const mechanisms = isRemoval
      ? settleNullDirections(design.stiffness, design.mass, noise.trace(), this.massScale)
      : 0;
    equation.setDesign(design);
    const roundingAt = (stiffness: Matrix): number =>
      baseline.rounding + members.ownRounding + traceOfQuotient(arena, stiffness, noise);
    let rounding = mechanisms > 0 ? 0 : roundingAt(design.stiffness);
    const allowed = Math.min(Math.max(ERROR_BOUND, TIMES_ROUNDING * baseline.rounding), PROMISED_ACCURACY);
    if (!(rounding < allowed - ENCLOSURE)) return 'precision';
    const zeros =
      isRemoval && shift > 0 ? equation.count(1e3 * (rounding + Number.EPSILON) * shift) : baseline.zeros + mechanisms;

    const method = preferred === 'dense' && mechanisms > 0 ? 'rational' : preferred;
    const limit = REACH * basis.cutoff;
    const eigenvalues =
      method === 'dense'
        ? this.denseRoots(design, count, zeros, limit)
        : this.finder.find({ iteration: method, count, zeros, limit });
    if (!eigenvalues) return 'precision';
    if (eigenvalues.length < count) return limit < Infinity ? 'modes' : 'precision';
    if (zeros >= count) return { eigenvalues, zeros, method, errorBound: 0, design, members };

    const lowest = eigenvalues[zeros];
    const highest = eigenvalues[count - 1] + shift;
    if (mechanisms > 0) rounding = roundingAt(design.stiffness.copy(arena).addScaled(lowest, design.mass));
    const heaviest = Math.max(
      design.mass.trace(),
      basis.upper.theta[0] ?? 0,
      design.own.theta[0] ?? 0,
      method === 'dense' ? 1 / (eigenvalues[0] + shift) : 0,
    );
    const droppedError = (highest * basis.dropped) ** 2 / (1 - highest / (basis.cutoff + shift));
    const errorBound =
      ENCLOSURE + (rounding + 4 * Number.EPSILON * highest * heaviest + droppedError) * (1 + shift / lowest);
    if (!(errorBound <= allowed && lowest > 0)) return 'precision';
    return this.isEnclosed(design, eigenvalues) ? { eigenvalues, zeros, method, errorBound, design, members } : 'poles';
  }

  /** The table of modes, and the shape of any of them on the frame's unknowns. The basis must have its expansion. */
  expand(arena: Arena, { eigenvalues, design, members }: Reanalysed): Omit<ModeDetail, 'structure'> {
    const { shapes, inertia, gram } = this.basis.expansion as Expansion;
    const { part, influence, equation } = this;
    equation.setDesign(design);
    const reduced = reducedShapes(arena, equation, eigenvalues);
    const m = part.boundary.length;
    const owned = part.owned.length;
    const inPart = (columns: Matrix): Matrix => {
      const local = product(arena, members.shapes.columnRange(0, m), columns.block(0, 0, m, columns.columns));
      return addProduct(
        local,
        members.shapes.columnRange(m, m + owned),
        columns.block(shapes.columns, 0, owned, columns.columns),
      );
    };
    const partInertia = product(arena, members.localMass, influence);
    const factors = innerProduct(arena, partInertia, inPart(reduced));
    addProduct(factors, inertia, reduced.block(0, 0, shapes.columns, reduced.columns));
    const { modes } = modeTable(
      this.structure.model.units,
      eigenvalues,
      reduced,
      factors,
      addInnerProduct(gram.copy(arena), partInertia, influence),
    );

    const expanded = (columns: Matrix): Matrix => {
      const x = product(arena, shapes, columns);
      const local = inPart(columns);
      for (let j = 0; j < x.columns; j++) part.unknowns.forEach((unknown, i) => x.set(unknown, j, local.get(i, j)));
      return x;
    };
    return {
      modes,
      shape: (mode) => expanded(reduced.columnRange(mode, mode + 1)).column(0),
      shapes: () => expanded(reduced),
      reduced: () => ({
        coordinates: reduced.block(0, 0, shapes.columns, reduced.columns),
        local: inPart(reduced),
        localMass: members.localMass,
      }),
    };
  }

  private condense(arena: Arena, change: ChangeSet): { design: CondensedDesign; members: CondensedPart } | undefined {
    const { shift, boundaryShapes, stiffness, mass } = this.basis;
    const members = this.part.condense(arena, change, shift, boundaryShapes);
    if (!members) return undefined;
    return {
      members,
      design: {
        stiffness: members.stiffness.addScaled(1, stiffness),
        mass: members.mass.addScaled(1, mass),
        own: members.own,
      },
    };
  }

  private denseRoots(design: CondensedDesign, count: number, zeros: number, limit: number): number[] | undefined {
    const spectrum = reducedSpectrum(design, this.basis.upper)?.subarray(0, count);
    return (
      spectrum &&
      Array.from(spectrum, (theta, j) => (j < zeros ? 0 : 1 / theta - this.basis.shift)).filter(
        (value) => value >= 0 && value < limit,
      )
    );
  }

  /**
   * The true j-th eigenvalue is at most the Ritz value found. It is at least λ where the lower model has no more
   * than j − 1 eigenvalues below λ. So this proves both the error bound and that no mode was missed.
   */
  private isEnclosed(design: CondensedDesign, eigenvalues: readonly number[]): boolean {
    this.lowerEquation.setDesign(design);
    for (let j = eigenvalues.length - 1; j >= 0 && eigenvalues[j] > 0; j--) {
      if (eigenvalues[j] !== eigenvalues[j - 1] && this.lowerEquation.count(eigenvalues[j] * (1 - ENCLOSURE)) > j)
        return false;
    }
    return true;
  }
}
