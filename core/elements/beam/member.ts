import { largestMagnitude } from '../../linalg/vectors';
import type { Axes } from '../../model/geometry';
import { presenceOf, type Element, type Part } from '../element';
import { axialStress, NO_STRESS, type Stress } from '../stress';
import { Beam } from './beam';
import { NO_RIGIDITY, type Rigidity } from './rigidity';
import type { Span } from './spans';

const END_FORCES = new Float64Array(12);

export class MemberPart implements Part {
  readonly elements: readonly Beam[];

  constructor(
    readonly id: string,
    readonly index: number,
    private readonly spans: readonly Span[],
    readonly rigidity: Rigidity,
  ) {
    this.elements = spans.map((span) => new Beam(span, rigidity));
  }

  get kind(): 'member' {
    return 'member';
  }

  get isGrounded(): boolean {
    return false;
  }

  get axes(): Axes {
    return this.spans[0].axes;
  }

  get nodes(): readonly number[] {
    return [this.spans[0].joints[0], this.spans[this.spans.length - 1].joints[1]];
  }

  get presence(): number {
    const { EA, GJ, EIy, EIz, mass, torsionalMass } = this.rigidity;
    return presenceOf(EA, GJ, EIy, EIz, mass, torsionalMass);
  }

  get length(): number {
    return this.spans.reduce((sum, { length }) => sum + length, 0);
  }

  get mass(): number {
    return this.rigidity.mass * this.length;
  }

  /** The mean axial force in each element. A rigid end takes that of the element beside it. */
  stresses(displacements: (element: Element) => Float64Array): Stress[] {
    const { elements, rigidity } = this;
    return elements.map((element, index) => {
      const flexible = element.span.kind === 'rigid' ? elements[index === 0 ? 1 : index - 1] : element;
      const u = displacements(flexible);
      flexible.forces(u, END_FORCES);
      // A stretch is the difference of two displacements, each rounded.
      const moved = Math.max(largestMagnitude(u.subarray(0, 3)), largestMagnitude(u.subarray(6, 9)));
      const rounding = (8 * Number.EPSILON * moved * rigidity.EA) / flexible.span.length;
      return Math.abs(END_FORCES[6]) > rounding ? axialStress(END_FORCES[6]) : NO_STRESS;
    });
  }

  withRigidity(rigidity: Rigidity): MemberPart {
    return new MemberPart(this.id, this.index, this.spans, rigidity);
  }

  removed(): MemberPart {
    return this.withRigidity(NO_RIGIDITY);
  }
}
