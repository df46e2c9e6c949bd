import type { Axes } from '../../model/geometry';
import { presenceOf, type Element, type Part } from '../element';
import type { Stress } from '../stress';
import { Beam } from './beam';
import { NO_RIGIDITY, type Rigidity } from './rigidity';
import type { Span } from './spans';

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

  /** A rigid end takes that of the element beside it. */
  stresses(stressOf: (element: Element) => Stress): Stress[] {
    const { elements } = this;
    return elements.map((element, at) =>
      stressOf(element.span.kind === 'rigid' ? elements[at === 0 ? 1 : at - 1] : element),
    );
  }

  withRigidity(rigidity: Rigidity): MemberPart {
    return new MemberPart(this.id, this.index, this.spans, rigidity);
  }

  removed(): MemberPart {
    return this.withRigidity(NO_RIGIDITY);
  }
}
