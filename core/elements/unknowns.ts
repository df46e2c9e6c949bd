import { DOFS } from '../model/dofs';
import type { Axes, Vector3 } from '../model/geometry';
import type { Place } from '../presentation/places';
import { MotionTable, type Motion } from './motions';

/** A place that has unknowns: a node, a rigid floor, a mesh point of an area, or a division point or hinge of a member. */
export interface Point {
  readonly owner: 'node' | 'diaphragm' | 'area' | 'member';
  readonly id: string;
  readonly position: Vector3;
  /** That its unknowns are measured in. */
  readonly axes: Axes;
}

export const GLOBAL_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** What each unknown is. Those of one point are adjacent. */
export class Unknowns {
  constructor(
    readonly motions = new MotionTable(),
    readonly point: Point[] = [],
    /** Indices into DOFS. */
    readonly dof: number[] = [],
  ) {}

  get count(): number {
    return this.dof.length;
  }

  add(point: Point, dof: number): Motion {
    this.point.push(point);
    return this.motions.ofUnknown(this.dof.push(dof) - 1);
  }

  /** Only some of them. Every motion keeps its number. */
  kept(isKept: (unknown: number) => boolean): Unknowns {
    let next = 0;
    const numbers = new Int32Array(this.count).map((_, unknown) => (isKept(unknown) ? next++ : -1));
    if (next === this.count) return this;
    const survives = (_: unknown, unknown: number): boolean => numbers[unknown] >= 0;
    return new Unknowns(this.motions.renumbered(numbers), this.point.filter(survives), this.dof.filter(survives));
  }

  /** Removes some, in place, each for a combination of those that stay. Every motion keeps its number. */
  eliminate(removed: ReadonlyMap<number, ReadonlyMap<number, number>>): void {
    const points = this.point.splice(0);
    const numbers = this.dof.splice(0).map((dof, unknown) => {
      if (removed.has(unknown)) return -1;
      this.point.push(points[unknown]);
      return this.dof.push(dof) - 1;
    });
    this.motions.substitute((unknown) =>
      Array.from(removed.get(unknown) ?? [[unknown, 1]], ([other, share]) => [numbers[other], share] as const),
    );
  }

  /** Where each point's unknowns start, and then their count. */
  pointStarts(): Int32Array {
    const starts = [...this.point.keys()].filter((unknown) => this.point[unknown] !== this.point[unknown - 1]);
    starts.push(this.count);
    return Int32Array.from(starts);
  }

  /** What a message calls it. */
  place(unknown: number): Place {
    const { owner, id, axes } = this.point[unknown];
    return { owner, id, directions: [(axes === GLOBAL_AXES ? '' : 'local ') + DOFS[this.dof[unknown]]] };
  }
}
