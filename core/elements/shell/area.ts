// A wall or a slab: its cells, and the places that take whatever mass and load those do not.
import { combine, dot, type Axes, type Vector3 } from '../../model/geometry';
import { CarriedMass } from '../beam/carried-mass';
import type { MemberPart } from '../beam/member';
import type { Strip } from '../beam/strips';
import type { Element, Part } from '../element';
import type { Lumping } from '../lumping';
import type { PartLoad } from '../part-load';
import { ScalarElement, type Gauge } from '../scalar';
import { NO_STRESS, type Stress } from '../stress';
import type { Cell } from './cell';
import { NO_SHELL_RIGIDITY, shellPresence, type ShellRigidity } from './rigidity';
import { Shell } from './shell';

/** A motion that carries some of the area. `amount` is an area, or for a rotation a second moment of one. */
export interface Bearing {
  readonly gauge: Gauge;
  readonly amount: number;
}

/** A member that carries some of it, as widths along the member. */
export interface Carrier {
  readonly member: MemberPart;
  readonly strips: readonly Strip[];
}

export interface AreaLayout {
  readonly nodes: readonly number[];
  readonly axes: Axes;
  /** Less its openings. */
  readonly size: number;
  readonly cells: readonly Cell[];
  readonly bearings: readonly Bearing[];
  readonly carriers: readonly Carrier[];
  /** The carriers take what acts across the area alone. */
  readonly handsAcross: boolean;
}

/** Like areas share a rigidity, and with it their cells' matrices, so they share this one too. */
const massless = new WeakMap<ShellRigidity, ShellRigidity>();
function withoutMass(rigidity: ShellRigidity): ShellRigidity {
  if (!massless.has(rigidity)) massless.set(rigidity, { ...rigidity, mass: 0 });
  return massless.get(rigidity) as ShellRigidity;
}

export class AreaPart implements Part {
  readonly kind = 'area';
  readonly isGrounded = false;
  readonly shells: readonly Shell[];
  /** The mass that each member carries for it. */
  readonly carried: ReadonlyMap<MemberPart, readonly Element[]>;
  readonly elements: readonly Element[];

  constructor(
    readonly id: string,
    readonly index: number,
    readonly layout: AreaLayout,
    readonly rigidity: ShellRigidity,
    private readonly lumping?: Lumping,
  ) {
    const { cells, bearings, carriers, handsAcross, axes } = layout;
    const { mass, isLumped } = rigidity;
    const direction = handsAcross ? axes[2] : undefined;
    const shellsOf = (own: ShellRigidity): Shell[] => cells.map((cell) => new Shell(cell, own));
    const borne = (perArea: number): Element[] =>
      bearings.map(
        ({ gauge, amount }) => new ScalarElement(gauge, 0, perArea * amount, gauge.firstDof === 0 ? amount : 0),
      );
    this.shells = shellsOf(lumping ? withoutMass(rigidity) : rigidity);
    this.carried = new Map(
      carriers.map(({ member, strips }) => {
        const masses = member.spans.map((span) => new CarriedMass(span, strips, mass, isLumped, direction));
        return [member, lumping?.lumpsOf(masses, member.axes) ?? masses];
      }),
    );
    const lumps = lumping?.lumpsOf([...shellsOf(rigidity), ...borne(mass)]) ?? [];
    this.elements = ([] as Element[]).concat(this.shells, borne(lumping ? 0 : mass), lumps, ...this.carried.values());
  }

  get nodes(): readonly number[] {
    return this.layout.nodes;
  }

  get presence(): number {
    return shellPresence(this.rigidity);
  }

  get mass(): number {
    return this.rigidity.mass * this.layout.size;
  }

  stresses(stressOf: (element: Element) => Stress): Stress[] {
    return this.elements.map((element, at) => (at < this.shells.length ? stressOf(element) : NO_STRESS));
  }

  /** What a pressure puts on the members that carry it. Its own elements take the rest. */
  handedLoads(pressure: Vector3): { member: MemberPart; load: PartLoad }[] {
    const { carriers, handsAcross, axes } = this.layout;
    const handed = handsAcross ? combine(dot(pressure, axes[2]), axes[2], 0, pressure) : pressure;
    return carriers.flatMap(({ member, strips }) => {
      const [x, y, z] = member.axes.map((axis) => dot(axis, handed));
      const times = (width: number): Vector3 => [width * x, width * y, width * z];
      return strips.map(({ from, to, start, end }) => ({
        member,
        load:
          from === to
            ? { kind: 'point', at: from, force: times(start), moment: [0, 0, 0] }
            : { kind: 'line', from, to, start: times(start), end: times(end) },
      }));
    });
  }

  withRigidity(rigidity: ShellRigidity): AreaPart {
    return new AreaPart(this.id, this.index, this.layout, rigidity, this.lumping);
  }

  removed(): AreaPart {
    return this.withRigidity(NO_SHELL_RIGIDITY);
  }
}
