// Linear conditions on the joints' DOFs, met by writing one unknown of each in terms of the others.
//
// Each condition is reduced by those before it, as in Gaussian elimination. The same factors give back the force that
// each one carries: whatever is out of balance on the unknown that it removed.
import { HELD, type MotionTable } from '../elements/motions';
import type { Unknowns } from '../elements/unknowns';

/** Σ factor·(the global DOF `at`, which is 6·joint + DOF) = 0. The DOF that should give way comes first. */
export interface Condition {
  readonly terms: readonly { readonly at: number; readonly factor: number }[];
}

/** Factors by unknown. */
type Row = Map<number, number>;

interface Step {
  readonly condition: Condition;
  readonly row: Row;
  readonly pivot: number;
  /** The multiple of each earlier step's row that was taken from it. */
  readonly taken: ReadonlyMap<number, number>;
}

/** Of a condition's largest term. */
const ROUNDING = 1e-13;

const addTo = (row: Row, key: number, amount: number): void => void row.set(key, (row.get(key) ?? 0) + amount);

export class Elimination {
  /** Those that the others, the supports and the rigid floors imply. They carry no force. */
  readonly redundant = new Set<Condition>();
  private readonly steps: Step[] = [];
  private readonly stepOf = new Map<number, number>();
  /** The joints' motions as they were before. */
  private readonly table: MotionTable;
  private readonly motions: Int32Array;
  private readonly count: number;

  /**
   * Changes `unknowns` and `motions` in place. A rotation counts as a translation over `size`, and a lever arm within
   * `tolerance` of none is too short to fix one.
   */
  constructor(
    conditions: readonly Condition[],
    motions: Int32Array,
    unknowns: Unknowns,
    size: number,
    tolerance: number,
  ) {
    this.count = unknowns.count;
    this.motions = motions.slice();
    this.table = unknowns.motions.renumbered(Int32Array.from(unknowns.dof.keys()));
    const sizeOf = (unknown: number, factor: number): number =>
      Math.abs(factor) / (unknowns.dof[unknown] < 3 ? 1 : size);
    for (const condition of conditions) {
      const { row, taken, scale } = this.reduced(condition, sizeOf);
      const largest = [...row].reduce((most, [unknown, factor]) => Math.max(most, sizeOf(unknown, factor)), 0);
      if (largest <= (scale * tolerance) / size) {
        this.redundant.add(condition);
        continue;
      }
      // A floor's own unknowns are shared by many joints, so they go last.
      const sound = [...row]
        .filter(([unknown, factor]) => sizeOf(unknown, factor) >= largest / 4)
        .map(([unknown]) => unknown);
      const pivot = sound.find((unknown) => unknowns.point[unknown].owner !== 'diaphragm') ?? sound[0];
      this.stepOf.set(pivot, this.steps.push({ condition, row, pivot, taken }) - 1);
    }
    unknowns.eliminate(this.solved());
    motions.forEach((motion, at) => (motions[at] = unknowns.motions.moves(motion) ? motion : HELD));
  }

  /** Takes the conditions' forces out of the joints' net forces, and returns them. */
  carry(net: Float64Array): Map<Condition, number> {
    const { steps } = this;
    const left = new Float64Array(this.count);
    net.forEach((force, at) => this.table.distribute(this.motions[at], force, left));
    const forces = steps.map(({ row, pivot }) => {
      const force = left[pivot] / (row.get(pivot) as number);
      for (const [unknown, factor] of row) left[unknown] -= force * factor;
      return force;
    });
    for (let step = steps.length - 1; step >= 0; step--) {
      for (const [earlier, multiple] of steps[step].taken) forces[earlier] -= multiple * forces[step];
      for (const { at, factor } of steps[step].condition.terms) net[at] -= factor * forces[step];
    }
    return new Map(steps.map(({ condition }, step) => [condition, forces[step]]));
  }

  private reduced(
    { terms }: Condition,
    sizeOf: (unknown: number, factor: number) => number,
  ): { row: Row; taken: Map<number, number>; scale: number } {
    const { start, unknown: unknownOf, share } = this.table;
    const row: Row = new Map();
    const taken = new Map<number, number>();
    let scale = 0;
    const add = (unknown: number, amount: number): void => {
      addTo(row, unknown, amount);
      scale = Math.max(scale, sizeOf(unknown, amount));
    };
    for (const { at, factor } of terms)
      for (let term = start[this.motions[at]]; term < start[this.motions[at] + 1]; term++)
        add(unknownOf[term], factor * share[term]);
    for (;;) {
      let first = Infinity;
      for (const [unknown, factor] of row) {
        if (sizeOf(unknown, factor) <= ROUNDING * scale) row.delete(unknown);
        else first = Math.min(first, this.stepOf.get(unknown) ?? Infinity);
      }
      if (first === Infinity) return { row, taken, scale };
      const { row: earlier, pivot } = this.steps[first];
      const multiple = (row.get(pivot) as number) / (earlier.get(pivot) as number);
      taken.set(first, multiple);
      for (const [unknown, factor] of earlier) add(unknown, -multiple * factor);
      row.delete(pivot);
    }
  }

  /** Each removed unknown in terms of those that stay. */
  private solved(): Map<number, Row> {
    const solved = new Map<number, Row>();
    for (const { row, pivot } of [...this.steps].reverse()) {
      const terms: Row = new Map();
      for (const [unknown, factor] of row) {
        if (unknown === pivot) continue;
        for (const [free, share] of solved.get(unknown) ?? [[unknown, 1]])
          addTo(terms, free, (-factor * share) / (row.get(pivot) as number));
      }
      solved.set(pivot, terms);
    }
    return solved;
  }
}
