// The shear and overturning moment across the foot of a storey: the work of K·x, and of the dashpots' forces, on a
// rigid motion of everything above the cut.
//
// A support or grounded spring at the storey's top floor or higher moves with the rest, so that its reaction counts
// among the loads on the storey. One that is lower, as on a stepped base, stays behind: the column on it is the
// storey's own. At the base nothing held moves, which gives the sum of all the reactions.
import { MOST_DOFS, type Element, type Part } from '../../elements/element';
import { withScratch } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { centroid, type Vector3 } from '../../model/geometry';
import { levelTolerance, type Level } from '../../structure/levels';
import {
  movedRigidly,
  movedUnknowns,
  rotationAbout,
  translationAlong,
  type RigidMotion,
} from '../../structure/rigid-motion';
import type { System } from '../system';
import { motionRow, sparseRow, type Row } from './probe';

export class StoreyCuts {
  private readonly tolerance: number;
  private readonly centre: Vector3;
  /** The parts that meet the ground, directly or through a rigid floor. */
  private readonly anchored: Part[];

  constructor(
    private readonly system: System,
    private readonly levels: readonly Level[],
  ) {
    const { structure } = system;
    const { joints, model } = structure;
    this.tolerance = levelTolerance(structure);
    this.centre = centroid(joints.positions.slice(0, model.nodes.length));
    const isSupported = (joint: number): boolean => joints.fixed.subarray(6 * joint, 6 * joint + 6).includes(1);
    const held = new Set([...joints.positions.keys()].filter(isSupported));
    for (const joint of joints.constraints?.anchored ?? []) held.add(joint);
    for (const { nodes } of joints.floors)
      if (nodes.some((node) => held.has(node))) for (const node of nodes) held.add(node);
    const lowest = levels[0].z + this.tolerance;
    const raised = new Set([...held].filter((joint) => joints.positions[joint][2] > lowest));
    this.anchored = structure.parts.filter(
      (part) =>
        part.isGrounded ||
        (raised.size > 0 && part.elements.some((element) => element.joints.some((joint) => raised.has(joint)))),
    );
  }

  /** Applied to x and to ẋ. */
  rows(storey: number, quantity: 'shear' | 'overturning', axis: number): (Row | undefined)[] {
    const { system, levels, centre } = this;
    const { structure } = system;
    const foot = levels[Math.max(storey - 1, 0)].z;
    const cut = storey > 0 ? foot + this.tolerance : -Infinity;
    const motion =
      quantity === 'shear'
        ? translationAlong(axis)
        : rotationAbout(axis === 0 ? [0, 1, 0] : [-1, 0, 0], [centre[0], centre[1], foot]);
    return withScratch((scratch) => {
      const moved = Matrix.zeros(scratch, structure.size, 1);
      const x = movedUnknowns(structure, motion, cut, moved.column(0));
      const forces = system.stiffness(scratch, moved).column(0);
      const dashpotStrokes = new Map(
        system.dashpots.map((dashpot) => [dashpot.elements[0], structure.unknowns.motions.value(dashpot.motion, x)]),
      );
      const u = new Float64Array(MOST_DOFS);
      const own = new Float64Array(MOST_DOFS);
      const add = (element: Element, part: Part): void => {
        if (!this.heldMotion(element, part, storey, motion, u)) return;
        structure.localDisplacements(element, x, own);
        for (let i = 0; i < element.motions.length; i++) u[i] -= own[i];
        element.forces(u, own);
        structure.unknowns.motions.scatter(element.motions, own, forces);
        if (dashpotStrokes.has(element)) dashpotStrokes.set(element, (dashpotStrokes.get(element) as number) + u[0]);
      };
      if (storey > 0) structure.forEachElement(add, this.anchored, system.changes);
      const terms = system.dashpots
        .map(
          ({ motion: stroke, link, elements }) =>
            [stroke, (link.c ?? 0) * (dashpotStrokes.get(elements[0]) as number)] as const,
        )
        .filter(([, factor]) => factor !== 0);
      return [sparseRow(forces), terms.length ? motionRow(structure, terms) : undefined];
    });
  }

  /** The element's DOFs under the motion, its supports included. False where it reaches no support that moves. */
  private heldMotion(element: Element, part: Part, storey: number, motion: RigidMotion, u: Float64Array): boolean {
    const { levels, tolerance } = this;
    const { positions, fixed } = this.system.structure.joints;
    const heightOf = (corner: number): number => (positions[element.joints[corner]] ?? element.corners[corner])[2];
    const top = levels[storey].z - tolerance;
    if (!element.corners.some((_, corner) => heightOf(corner) >= top)) return false;
    if (part.isGrounded) {
      // The lowest spring of a shear building is its first storey.
      const isStorey = levels[storey - 1].nodes.length === 0 && heightOf(0) <= levels[storey].z + tolerance;
      u.fill(0);
      return !isStorey;
    }
    const cut = levels[storey - 1].z + tolerance;
    movedRigidly(element, motion, u, (corner, dof) => {
      const z = heightOf(corner);
      return z >= top || (z > cut && !fixed[6 * element.joints[corner] + dof]);
    });
    return true;
  }
}
