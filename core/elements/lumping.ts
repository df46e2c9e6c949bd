// Lumped mass, taken off the elements that it belongs to and put on joints: in some directions only, or at the storeys.
// Which masses a part gets depends on its geometry alone, so every design of it has the same ones.
import { difference, dot, isLevel, toGlobal, type Axes, type Vector3 } from '../model/geometry';
import type { MassOptions } from '../model/schema';
import { INSIDE, MOST_DOFS, type Element, type JointTable } from './element';
import { turnToGlobal, turnToLocal } from './local-axes';
import type { Motion } from './motions';
import { NO_STRESS, type Stress } from './stress';
import { GLOBAL_AXES } from './unknowns';

/** A joint that takes this share of some mass. */
export interface Seat {
  readonly joint: number;
  readonly share: number;
}

/** A mass on the three translations of a point. */
class Lump implements Element {
  readonly isStiffThroughout = false;
  readonly stretchStiffness = 0;
  readonly corners: readonly Vector3[];
  readonly joints: readonly number[];
  /** 3 × 3, in global axes. */
  readonly matrix = new Float64Array(9);

  /** `motions` are along `axes`. */
  constructor(
    readonly motions: readonly Motion[],
    private readonly axes: Axes,
    position: Vector3,
    joint: number,
  ) {
    this.corners = [position];
    this.joints = [joint];
  }

  stiffness(k: Float64Array): void {
    k.fill(0, 0, 9);
  }

  mass(m: Float64Array): void {
    for (let j = 0; j < 3; j++) {
      const force = this.times(this.axes[j]);
      for (let i = j; i < 3; i++) m[3 * i + j] = m[3 * j + i] = dot(this.axes[i], force);
    }
  }

  forces(_: Float64Array, forces: Float64Array): number {
    forces.fill(0, 0, 3);
    return 0;
  }

  inertia(a: Float64Array, forces: Float64Array): void {
    const force = this.times(toGlobal(this.axes, a));
    for (let i = 0; i < 3; i++) forces[i] = dot(this.axes[i], force);
  }

  addLoad(): void {}

  stress(): Stress {
    return NO_STRESS;
  }

  geometric(): Element {
    return new Lump(this.motions, this.axes, this.corners[0], this.joints[0]);
  }

  fromGlobal(global: Float64Array, u: Float64Array): void {
    turnToLocal(this.axes, 3, global, u);
  }

  toGlobal(forces: Float64Array, global: Float64Array): void {
    turnToGlobal(this.axes, 3, forces, global);
    global.fill(0, 3, 6);
  }

  displaced(u: Float64Array, global: Float64Array): void {
    this.toGlobal(u, global);
  }

  private times([x, y, z]: Vector3): Vector3 {
    const m = this.matrix;
    return [m[0] * x + m[1] * y + m[2] * z, m[3] * x + m[4] * y + m[5] * z, m[6] * x + m[7] * y + m[8] * z];
  }
}

const MOVED = new Float64Array(MOST_DOFS);
const LOCAL = new Float64Array(MOST_DOFS);
const FORCES = new Float64Array(MOST_DOFS);
/** For each global axis, the corners' inertia forces under a unit translation along it. */
const INERTIAS = [0, 1, 2].map(() => new Float64Array(MOST_DOFS));
/** A coupling below this share of the mass is the rounding of turned axes. */
const ROUNDING = 1e-14;

function findInertias(element: Element): void {
  INERTIAS.forEach((inertia, axis) => {
    MOVED.fill(0);
    for (let corner = 0; corner < element.corners.length; corner++) MOVED[6 * corner + axis] = 1;
    element.fromGlobal(MOVED, LOCAL);
    element.inertia(LOCAL, FORCES);
    element.toGlobal(FORCES, inertia);
  });
}

const isLateral = (dof: number): boolean => dof === 0 || dof === 1 || dof === 5;

export class Lumping {
  /** `seatsOf` says where the lateral mass of a point goes, unless it stays. */
  constructor(
    private readonly joints: JointTable,
    private readonly directions: MassOptions['directions'],
    private readonly seatsOf: (joint: number, position: Vector3) => readonly Seat[] | undefined,
    private readonly atStoreys = false,
  ) {}

  /** Where the mass on one DOF of a joint goes. */
  seatsOfDof(joint: number, dof: number): readonly Seat[] {
    if (!this.keeps(dof)) return [];
    return (isLateral(dof) && this.seatsOf(joint, this.joints.positions[joint])) || [{ joint, share: 1 }];
  }

  /** The mass of these elements, which must be lumped already. `axes` are those of their corners that no joint carries. `ends` are a member's. */
  lumpsOf(elements: readonly Element[], axes = GLOBAL_AXES, ends?: readonly number[]): Element[] {
    const lumps = new Map<number | Vector3, Lump>();
    const lumpAt = (key: number | Vector3, make: () => Lump): Lump =>
      lumps.get(key) ?? (lumps.set(key, make()).get(key) as Lump);
    const onJoint = (joint: number): Lump =>
      lumpAt(
        joint,
        () =>
          new Lump(
            [0, 1, 2].map((dof) => this.joints.motions[6 * joint + dof]),
            GLOBAL_AXES,
            this.joints.positions[joint],
            joint,
          ),
      );
    const kept = [0, 1, 2].filter((dof) => this.keeps(dof));
    for (const element of elements) {
      findInertias(element);
      element.joints.forEach((joint, corner) => {
        const first = 6 * corner;
        const size = INERTIAS[0][first] + INERTIAS[1][first + 1] + INERTIAS[2][first + 2];
        const add = ({ matrix }: Lump, dofs: readonly number[], share: number): void => {
          for (const i of dofs)
            for (const j of dofs)
              if (Math.abs(INERTIAS[i][first + j]) > ROUNDING * size)
                matrix[3 * i + j] += share * INERTIAS[i][first + j];
        };
        const position = joint === INSIDE ? element.corners[corner] : this.joints.positions[joint];
        const own = (): Lump =>
          joint === INSIDE
            ? lumpAt(position, () => new Lump(element.motions.slice(first, first + 3), axes, position, INSIDE))
            : onJoint(joint);
        const seats = this.keeps(0) && (this.seatsOf(joint, position) ?? this.seatsAtEnds(joint, position, ends));
        if (!seats) return add(own(), kept, 1);
        for (const seat of seats) add(onJoint(seat.joint), [0, 1], seat.share);
        if (this.keeps(2)) add(own(), [2], 1);
      });
    }
    return [...lumps.values()];
  }

  /** As in ETABS, a member at a storey gives its lateral mass to its ends, and none to the mesh points along it. */
  private seatsAtEnds(joint: number, position: Vector3, ends?: readonly number[]): Seat[] | undefined {
    if (!this.atStoreys || !ends || ends.includes(joint)) return undefined;
    const [start, end] = ends.map((own) => this.joints.positions[own]);
    const along = difference(end, start);
    if (!isLevel(along)) return undefined;
    const share = Math.min(Math.max(dot(difference(position, start), along) / dot(along, along), 0), 1);
    return [1 - share, share].flatMap((own, at) =>
      this.seatsOfDof(ends[at], 0).map((seat) => ({ joint: seat.joint, share: own * seat.share })),
    );
  }

  private keeps(dof: number): boolean {
    return this.directions === undefined || isLateral(dof) === (this.directions === 'lateral');
  }
}
