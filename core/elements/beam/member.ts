import type { Axes } from '../../model/geometry';
import { presenceOf, type Element, type Part } from '../element';
import type { Lumping } from '../lumping';
import { ScalarElement } from '../scalar';
import { NO_STRESS, type Stress } from '../stress';
import { Beam } from './beam';
import { CarriedMass } from './carried-mass';
import { Eccentric } from './eccentric';
import { STIFFNESSES } from './flexibility';
import { NO_RIGIDITY, type Rigidity } from './rigidity';
import type { Span } from './spans';
import type { Strip } from './strips';
import { VaryingBeam } from './varying-beam';

export interface MemberLine {
  readonly axes: Axes;
  readonly length: number;
}

export function lineOfSpans(spans: readonly Span[]): MemberLine {
  const { axes, offset, length } = spans[spans.length - 1];
  return { axes, length: offset + length };
}

function spanElement(span: Span, rigidity: Rigidity): Element {
  const beam = rigidity.profile ? new VaryingBeam(span, rigidity) : new Beam(span, rigidity);
  return rigidity.eccentricity ? new Eccentric(beam, span, rigidity.eccentricity) : beam;
}

/** A member that varies in its mass alone is then uniform, which is quicker. */
function withoutMass(rigidity: Rigidity): Rigidity {
  const isLeast = (own: Rigidity): boolean => STIFFNESSES.every((name) => own[name] === rigidity[name]);
  const varying = rigidity.profile?.every(({ start, end }) => isLeast(start) && isLeast(end))
    ? undefined
    : rigidity.profile;
  const profile = varying?.map((stretch) => {
    const start = withoutMass(stretch.start);
    return { ...stretch, start, end: stretch.end === stretch.start ? start : withoutMass(stretch.end) };
  });
  return { ...rigidity, mass: 0, torsionalMass: 0, profile };
}

export class MemberPart implements Part {
  /** One for each span. */
  readonly beams: readonly Element[];
  /** The beams, and then the masses and the end springs. */
  readonly elements: readonly Element[];

  /** With `lumping`, all its mass is placed by that. */
  constructor(
    readonly id: string,
    readonly index: number,
    readonly spans: readonly Span[],
    readonly rigidity: Rigidity,
    private readonly carried: readonly CarriedMass[] = [],
    private readonly lumping?: Lumping,
  ) {
    const whole = spans.map((span) => spanElement(span, rigidity));
    const light = lumping && withoutMass(rigidity);
    this.beams = light ? spans.map((span) => spanElement(span, light)) : whole;
    const others: Element[] = lumping ? lumping.lumpsOf([...whole, ...carried], this.axes, this.nodes) : [...carried];
    for (const { springs = [] } of spans)
      for (const { gauge, k } of springs) others.push(new ScalarElement(gauge, rigidity === NO_RIGIDITY ? 0 : k, 0));
    this.elements = others.length ? this.beams.concat(others) : this.beams;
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
    const { beams, spans } = this;
    return this.elements.map((element, at) => {
      if (at >= beams.length) return NO_STRESS;
      return stressOf(spans[at].kind === 'rigid' ? beams[at === 0 ? 1 : at - 1] : element);
    });
  }

  /** A self-weight of 1, per length along it. */
  weights(): Strip[] {
    const { profile, weight } = this.rigidity;
    const strips = profile?.map(({ from, to, start, end }) => ({ from, to, start: start.weight, end: end.weight }));
    return (strips ?? [{ from: 0, to: this.length, start: weight, end: weight }]).filter(
      ({ start, end }) => start || end,
    );
  }

  withRigidity(rigidity: Rigidity): MemberPart {
    return new MemberPart(this.id, this.index, this.spans, rigidity, this.carried, this.lumping);
  }

  removed(): MemberPart {
    const emptied = this.carried.map(({ span }) => new CarriedMass(span, [], 0, false));
    return new MemberPart(this.id, this.index, this.spans, NO_RIGIDITY, emptied, this.lumping);
  }
}
