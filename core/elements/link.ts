// A spring and a dashpot on one extension.
import { DOFS } from '../model/dofs';
import { axesAlong, combine, difference, position, unit } from '../model/geometry';
import type { Link } from '../model/schema';
import { presenceOf, type Element, type JointTable, type Part } from './element';
import { besideJoint } from './local-axes';
import type { Motion, MotionTable } from './motions';
import { ScalarElement, type Gauge } from './scalar';
import { NO_STRESS, type Stress } from './stress';
import { GLOBAL_AXES } from './unknowns';

export class LinkPart implements Part {
  readonly kind = 'link';
  readonly mass = 0;
  readonly elements: readonly Element[];

  constructor(
    readonly link: Link,
    readonly index: number,
    readonly gauge: Gauge,
  ) {
    this.elements = [new ScalarElement(gauge, link.k ?? 0, 0)];
  }

  static of(link: Link, index: number, joints: JointTable, table: MotionTable): LinkPart {
    const ends = (link.to === undefined ? [link.from] : [link.from, link.to]).map(
      (id) => joints.index.get(id) as number,
    );
    const corners = ends.map((joint) => joints.positions[joint]);
    const dof = link.dof === 'axial' ? -1 : DOFS.indexOf(link.dof);
    const firstDof = dof >= 3 ? 3 : 0;
    if (link.axes === 'local' && dof >= 0) {
      // Both nodes reach the spring by rigid arms, so its shear has its moment.
      const [start, end = start] = corners;
      const axes = axesAlong(link.direction ? position(link.direction) : difference(end, start), link.roll);
      const spring = combine(1, start, link.shearAt ?? 0.5, difference(end, start));
      const moves = ends.map((joint) => besideJoint(joint, spring, axes, joints, table, 0)[dof]);
      const motion = table.combine([1, -1].slice(0, ends.length), moves);
      return new LinkPart(link, index, {
        motion,
        corners: ends.map(() => spring),
        joints: ends,
        firstDof,
        direction: axes[dof % 3],
      });
    }
    const direction = dof < 0 ? unit(difference(corners[0], corners[1])) : GLOBAL_AXES[dof % 3];
    const moves = ends.map((joint) => table.combine(direction, joints.motions, 6 * joint + firstDof));
    const motion = table.combine([1, -1].slice(0, ends.length), moves);
    return new LinkPart(link, index, { motion, corners, joints: ends, firstDof, direction });
  }

  get id(): string {
    return this.link.id;
  }

  /** Its extension: the `from` end's motion less the `to` end's. */
  get motion(): Motion {
    return this.gauge.motion;
  }

  get nodes(): readonly number[] {
    return this.gauge.joints;
  }

  get presence(): number {
    return presenceOf(this.link.k ?? 0);
  }

  get isGrounded(): boolean {
    return this.link.to === undefined;
  }

  stresses(): Stress[] {
    return [NO_STRESS];
  }

  withLink(link: Link): LinkPart {
    return new LinkPart(link, this.index, this.gauge);
  }

  removed(): LinkPart {
    return this.withLink({ ...this.link, k: 0, c: 0 });
  }
}
