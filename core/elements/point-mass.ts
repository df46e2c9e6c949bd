import { presenceOf, type Element, type JointTable, type Part } from './element';
import type { Lumping } from './lumping';
import { ScalarElement } from './scalar';
import { NO_STRESS, type Stress } from './stress';
import { GLOBAL_AXES } from './unknowns';

/** The mass on one DOF of a node. */
export class MassPart implements Part {
  readonly kind = 'mass';
  readonly isGrounded = false;
  readonly nodes: readonly number[];
  readonly elements: readonly Element[];

  constructor(
    readonly id: string,
    readonly index: number,
    private readonly dof: number,
    readonly mass: number,
    private readonly joints: JointTable,
    private readonly lumping?: Lumping,
  ) {
    const joint = joints.index.get(id) as number;
    this.nodes = [joint];
    const seats = lumping?.seatsOfDof(joint, dof) ?? [{ joint, share: 1 }];
    this.elements = seats.map((seat) => {
      const gauge = {
        motion: joints.motions[6 * seat.joint + dof],
        corners: [joints.positions[seat.joint]],
        joints: [seat.joint],
        firstDof: dof < 3 ? 0 : 3,
        direction: GLOBAL_AXES[dof % 3],
      };
      return new ScalarElement(gauge, 0, seat.share * mass);
    });
  }

  get presence(): number {
    return presenceOf(this.mass) << this.dof;
  }

  stresses(): Stress[] {
    return this.elements.map(() => NO_STRESS);
  }

  withMass(mass: number): MassPart {
    return new MassPart(this.id, this.index, this.dof, mass, this.joints, this.lumping);
  }

  removed(): MassPart {
    return this.withMass(0);
  }
}
