// The parts that change, as small dense matrices on the unknowns they touch.
import { symmetricEigenpairs } from '../../eigen/symmetric';
import type { Arena } from '../../kernels/memory';
import { cholesky, solveLower, solveLowerTransposed, standardForm } from '../../linalg/cholesky';
import { Matrix } from '../../linalg/matrix';
import { congruence, innerProduct, product } from '../../linalg/products';
import type { SparseMatrix } from '../../linalg/sparse';
import { assembleParts } from '../../structure/assemble';
import { NO_CHANGE, type ChangeSet, type Scope } from '../../structure/change-set';
import type { Structure } from '../../structure/structure';
import type { HeldModes } from './condensed-equation';

/** The changed parts under one design, condensed onto their boundary. */
export interface CondensedPart {
  /** In the boundary coordinates u. */
  readonly stiffness: Matrix;
  readonly mass: Matrix;
  /** The size of the rounding in `stiffness`, by its diagonal terms. */
  readonly noise: Matrix;
  readonly own: HeldModes;
  /** The relative rounding in the eigenvalues of `own`. */
  readonly ownRounding: number;
  /** The part's unknowns, for each u and then each of its own modes. */
  readonly shapes: Matrix;
  /** On the part's unknowns. */
  readonly localMass: Matrix;
}

export class ChangedPart {
  /** The boundary, which the rest of the frame shares, and then those that belong to these parts alone. */
  readonly unknowns: readonly number[];
  private readonly place: Map<number, number>;

  constructor(
    private readonly structure: Structure,
    readonly scope: Scope,
    readonly boundary: readonly number[],
    readonly owned: readonly number[],
  ) {
    this.unknowns = [...boundary, ...owned];
    this.place = new Map(this.unknowns.map((unknown, at) => [unknown, at]));
  }

  static of(structure: Structure, scope: Scope): ChangedPart {
    const sorted = structure.unknownsOf(scope);
    const rest = structure.activity(structure.partsAround(sorted, scope));
    return new ChangedPart(
      structure,
      scope,
      sorted.filter((unknown) => rest[unknown] > 0),
      sorted.filter((unknown) => rest[unknown] === 0),
    );
  }

  /** The same part, where something else acts on these unknowns too. */
  sharing(unknowns: readonly number[]): ChangedPart {
    const shared = new Set(unknowns);
    const boundary = [...this.boundary, ...this.owned.filter((unknown) => shared.has(unknown))];
    return new ChangedPart(
      this.structure,
      this.scope,
      boundary,
      this.owned.filter((unknown) => !shared.has(unknown)),
    );
  }

  /** The frame's M without these parts. Their entries are summed anew from the neighbours, so that nothing cancels. */
  massOfRest(arena: Arena, mass: SparseMatrix): SparseMatrix {
    const { structure, place, unknowns } = this;
    const { start, column } = mass;
    const values = arena.doubles(mass.values);
    for (const i of unknowns) for (let e = start[i]; e < start[i + 1]; e++) if (place.has(column[e])) values[e] = 0;
    const add = (i: number, j: number, _stiffness: number, m: number): void => {
      if (m === 0 || !place.has(i) || !place.has(j)) return;
      values[column.indexOf(j, start[i])] += m;
      if (i !== j) values[column.indexOf(i, start[j])] += m;
    };
    assembleParts(structure, structure.partsAround(unknowns, this.scope), NO_CHANGE, { add });
    return { ...mass, values };
  }

  /** K + σM and M of the parts, on the part's unknowns. */
  matrices(arena: Arena, design: ChangeSet, shift: number): { stiffness: Matrix; mass: Matrix } {
    const { structure, place, unknowns } = this;
    const stiffness = Matrix.zeros(arena, unknowns.length, unknowns.length);
    const mass = Matrix.zeros(arena, unknowns.length, unknowns.length);
    const add = (first: number, second: number, k: number, m: number): void => {
      const i = place.get(first) as number;
      const j = place.get(second) as number;
      stiffness.add(i, j, k + shift * m);
      mass.add(i, j, m);
      stiffness.set(j, i, stiffness.get(i, j));
      mass.set(j, i, mass.get(i, j));
    };
    assembleParts(structure, this.scope, design, { add });
    return { stiffness, mass };
  }

  /**
   * The owned unknowns are solved exactly for each design, as a static shape plus modes of their own, so nothing is
   * left of a member that is gone. `boundaryShapes` gives the boundary's unknowns for each u.
   * Undefined where the owned unknowns are unstable with the boundary held.
   */
  condense(arena: Arena, design: ChangeSet, shift: number, boundaryShapes: Matrix): CondensedPart | undefined {
    const { stiffness, mass } = this.matrices(arena, design, shift);
    const m = this.boundary.length;
    const size = this.unknowns.length;
    const owned = size - m;
    const shapes = Matrix.zeros(arena, size, size);
    const statics = shapes.columnRange(0, m);
    statics.block(0, 0, m, m).assign(boundaryShapes);
    let own: HeldModes = { theta: new Float64Array(), coupling: statics };
    let ownRounding = 0;

    if (owned > 0) {
      // An unknown that the design leaves idle gets a stand-in stiffness, and with no mass is a pole at infinity.
      for (let i = m; i < size; i++) if (stiffness.get(i, i) === 0 && mass.get(i, i) === 0) stiffness.set(i, i, 1);
      const l = cholesky(arena, stiffness.block(m, m, owned, owned));
      if (!l) return undefined;
      const held = solveLowerTransposed(
        l,
        solveLower(l, product(arena, stiffness.block(m, 0, owned, m), boundaryShapes)),
      );
      statics.block(m, 0, owned, m).addScaled(-1, held);
      const { values, vectors } = symmetricEigenpairs(arena, standardForm(arena, l, mass.block(m, m, owned, owned)));
      shapes.block(m, m, owned, owned).assign(solveLowerTransposed(l, vectors));
      own = {
        theta: values,
        coupling: innerProduct(arena, shapes.columnRange(m, size), product(arena, mass, statics)),
      };
    }

    const weighted = shapes.copy(arena);
    for (let j = 0; j < size; j++)
      for (let i = 0; i < size; i++)
        weighted.set(i, j, shapes.get(i, j) * Math.sqrt(Number.EPSILON * Math.abs(stiffness.get(i, i))));
    for (let j = m; j < size; j++) ownRounding = Math.max(ownRounding, weighted.columnNorm(j) ** 2);
    const noise = innerProduct(arena, weighted.columnRange(0, m), weighted.columnRange(0, m));
    return {
      stiffness: congruence(arena, stiffness, statics),
      mass: congruence(arena, mass, statics),
      noise,
      own,
      ownRounding,
      shapes,
      localMass: mass,
    };
  }
}
