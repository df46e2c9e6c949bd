// The modified frame as the baseline plus a local change, so that its static correction needs no new factor.
// With B = K + σM, E the changed unknowns, EᵀB⁻¹E = L·Lᵀ and D the change in B on them, Woodbury's identity gives
// (B + E·D·Eᵀ)⁻¹ = B⁻¹ − B⁻¹E·L⁻ᵀ·S⁻¹·Lᵀ·D·EᵀB⁻¹, where S = I + Lᵀ·D·L.
import { proportionalDamping } from '../damping/damping';
import { withScratch, type Arena } from '../kernels/memory';
import { cholesky, solveLower, solveLowerTransposed } from '../linalg/cholesky';
import { Matrix } from '../linalg/matrix';
import { addProduct, congruence, innerProduct, product } from '../linalg/products';
import { assembleParts } from '../structure/assemble';
import { NO_CHANGE, type ChangeSet } from '../structure/change-set';
import type { Modes } from '../structure/modes';
import { addGroundInertia, FAR_SHIFT, type System } from './system';

/** Past this growth in flexibility, as when a member that owns DOFs is all but gone, the update has lost its digits. */
const MOST_SOFTENING = 1e6;

type Solve = (b: Matrix) => Matrix;

/** EᵀX */
function gather(arena: Arena, unknowns: readonly number[], x: Matrix): Matrix {
  const local = Matrix.zeros(arena, unknowns.length, x.columns);
  for (let j = 0; j < x.columns; j++) unknowns.forEach((unknown, i) => local.set(i, j, x.get(unknown, j)));
  return local;
}

/** For any D, gives the solve with B + E·D·Eᵀ; or undefined where that cannot be trusted. */
type Woodbury = (arena: Arena, change: Matrix) => Solve | undefined;

function woodbury(owner: Arena, size: number, unknowns: readonly number[], solve: Solve): Woodbury {
  const m = unknowns.length;
  const responses = Matrix.zeros(owner, size, m);
  unknowns.forEach((unknown, j) => responses.set(unknown, j, 1));
  const l = cholesky(owner, gather(owner, unknowns, solve(responses)));
  return (arena, change) => {
    const s = l && cholesky(arena, congruence(arena, change, l).addScaled(1, Matrix.identity(arena, m)));
    if (!l || !s) return undefined;
    const half = solveLower(s, Matrix.identity(arena, m));
    const inverse = innerProduct(arena, half, half);
    if (!(inverse.trace() < MOST_SOFTENING)) return undefined;
    const correction = solveLowerTransposed(l, product(arena, inverse, innerProduct(arena, l, change)));
    return (b) =>
      withScratch((scratch) =>
        addProduct(b, responses, product(scratch, correction, gather(scratch, unknowns, solve(b))), -1),
      );
  };
}

export class LocalUpdate {
  private readonly place: ReadonlyMap<number, number>;
  private readonly near: Woodbury;
  private far?: Woodbury;

  constructor(
    private readonly arena: Arena,
    private readonly baseline: System,
    private readonly unknowns: readonly number[],
  ) {
    this.place = new Map(unknowns.map((unknown, at) => [unknown, at]));
    this.near = woodbury(arena, baseline.structure.size, unknowns, baseline.solve);
  }

  /** With the design's own modes. Undefined where the update cannot be trusted. */
  systemFor(arena: Arena, design: ChangeSet, modes: Pick<Modes, 'eigenvalues' | 'shapes'>): System | undefined {
    const { baseline, unknowns } = this;
    const { structure, shift } = baseline;
    const [stiffness, mass] = this.changes(arena, design);
    const solve = this.near(arena, stiffness.copy(arena).addScaled(shift, mass));
    if (!solve) return undefined;
    let far: Solve | undefined;
    const makeFar = (): Solve => {
      this.far ??= woodbury(this.arena, structure.size, unknowns, baseline.solveFar);
      // The far shift only quickens convergence, so the near one will do in its place.
      return this.far(arena, stiffness.copy(arena).addScaled(shift + FAR_SHIFT, mass)) ?? solve;
    };

    return {
      ...modes,
      structure,
      changes: design,
      shift,
      damping: proportionalDamping(structure.model.damping, modes.eigenvalues),
      dashpots: structure.skeleton.links.map((link) => structure.current(link, design)).filter(({ link }) => link.c),
      loads: this.loads(arena, design),
      stiffness: (owner, x) => this.addLocal(baseline.stiffness(owner, x), stiffness, x),
      mass: (owner, x) => this.addLocal(baseline.mass(owner, x), mass, x),
      solve,
      solveFar: (b) => (far ??= makeFar())(b),
    };
  }

  /** ΔK and ΔM. */
  private changes(arena: Arena, design: ChangeSet): Matrix[] {
    const matrices = [0, 1].map(() => Matrix.zeros(arena, this.unknowns.length, this.unknowns.length));
    const addAll = (state: ChangeSet, sign: number): void =>
      assembleParts(this.baseline.structure, design.keys(), state, {
        add: (first, second, ...values) => {
          const i = this.place.get(first) as number;
          const j = this.place.get(second) as number;
          matrices.forEach((matrix, which) => {
            matrix.add(i, j, sign * values[which]);
            if (i !== j) matrix.add(j, i, sign * values[which]);
          });
        },
      });
    addAll(design, 1);
    addAll(NO_CHANGE, -1);
    return matrices;
  }

  private loads(arena: Arena, design: ChangeSet): Matrix {
    const { structure } = this.baseline;
    const loads = this.baseline.loads.copy(arena);
    const parts = [...design.keys()];
    addGroundInertia(structure, parts, NO_CHANGE, 1, loads);
    addGroundInertia(structure, parts, design, -1, loads);
    return loads;
  }

  /** Y += E·A·EᵀX */
  private addLocal(y: Matrix, a: Matrix, x: Matrix): Matrix {
    return withScratch((scratch) => {
      const local = product(scratch, a, gather(scratch, this.unknowns, x));
      for (let j = 0; j < x.columns; j++) this.unknowns.forEach((unknown, i) => y.add(unknown, j, local.get(i, j)));
      return y;
    });
  }
}
