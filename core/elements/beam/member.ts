import type { Axes } from '../../model/geometry';
import { presenceOf, type Element, type Part } from '../element';
import { NO_STRESS, type Stress } from '../stress';
import { Beam } from './beam';
import { CarriedMass } from './carried-mass';
import { NO_RIGIDITY, type Rigidity } from './rigidity';
import type { Span } from './spans';

export interface MemberLine {
  readonly axes: Axes;
  readonly length: number;
}

export function lineOfSpans(spans: readonly Span[]): MemberLine {
  const { axes, offset, length } = spans[spans.length - 1];
  return { axes, length: offset + length };
}

export class MemberPart implements Part {
  /** One for each span. */
  readonly beams: readonly Beam[];
  /** The beams, and then the carried masses. */
  readonly elements: readonly Element[];

  constructor(
    readonly id: string,
    readonly index: number,
    readonly spans: readonly Span[],
    readonly rigidity: Rigidity,
    private readonly carried: readonly CarriedMass[] = [],
  ) {
    this.beams = spans.map((span) => new Beam(span, rigidity));
    this.elements = carried.length ? [...this.beams, ...carried] : this.beams;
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
    return presenceOf(EA, GJ, EIy, EIz, mass, torsionalMass, this.carried[0]?.total ?? 0);
  }

  get length(): number {
    return lineOfSpans(this.spans).length;
  }

  get mass(): number {
    return this.carried.reduce((sum, { total }) => sum + total, this.rigidity.mass * this.length);
  }

  /** A rigid end takes that of the element beside it. */
  stresses(stressOf: (element: Element) => Stress): Stress[] {
    const { beams, carried } = this;
    return beams
      .map((beam, at) => stressOf(beam.span.kind === 'rigid' ? beams[at === 0 ? 1 : at - 1] : beam))
      .concat(carried.map(() => NO_STRESS));
  }

  withRigidity(rigidity: Rigidity): MemberPart {
    return new MemberPart(this.id, this.index, this.spans, rigidity, this.carried);
  }

  removed(): MemberPart {
    const emptied = this.carried.map(({ span }) => new CarriedMass(span, [], 0, false));
    return new MemberPart(this.id, this.index, this.spans, NO_RIGIDITY, emptied);
  }
}
