// Joints: their places, their local axes and their restraints.
import { DOFS, type Dof } from '../../../model/dofs';
import { combine, toGlobal, type Axes, type Vector3 } from '../../../model/geometry';
import { LIMITS } from '../../../model/limits';
import { PointIndex } from '../../../model/point-index';
import { InputError } from '../../../model/problems';
import type { Node, Support } from '../../../model/schema';
import { GLOBAL, globalSpan, orientation, RADIANS, ReferenceVectors, turnedBy, type Systems } from './axes';
import type { SapFile } from './file';
import { Defined, type Row } from './row';

export interface Joint {
  readonly id: string;
  readonly place: Vector3;
  axes: Axes;
}

/** A joint's own six DOFs, in the order of ours. */
export const JOINT_DOFS = ['U1', 'U2', 'U3', 'R1', 'R2', 'R3'] as const;

function placeIn(row: Row, systems: Systems): Vector3 {
  const stated = ['GlobalX', 'GlobalY', 'GlobalZ'].map((field) => row.number(field));
  if (row.text('XorR', 'X') === undefined && !stated.includes(undefined)) return stated as unknown as Vector3;
  const type = row.choice('CoordType');
  const first = row.needed('XorR', 'X');
  const z = row.needed('Z');
  const angle = type.startsWith('CYL') ? row.needed('T', 'Y') * RADIANS : undefined;
  if (angle === undefined && !/^(CARTESIAN)?$/.test(type))
    throw row.refusal({ code: 'sap2000.unknownChoice', field: 'CoordType', text: row.name('CoordType') });
  const local =
    angle === undefined ? [first, row.needed('Y'), z] : [first * Math.cos(angle), first * Math.sin(angle), z];
  const { origin, axes } = systems.of(row);
  return combine(1, origin, 1, toGlobal(axes, local));
}

/** For each joint's name, the links and the constraints that tie it. Two joints that one of them ties are meant to be two. */
function tiesOf(file: SapFile): Map<string, Set<string>> {
  const ties = new Map<string, Set<string>>();
  const tie = (joint: string | undefined, by: string): void => {
    const key = joint?.toUpperCase() ?? '';
    ties.set(key, (ties.get(key) ?? new Set<string>()).add(by));
  };
  for (const row of file.rows('CONNECTIVITY - LINK'))
    for (const end of ['JointI', 'JointJ']) tie(row.text(end), `link ${row.name('Link')}`);
  const floors = new Set(file.rows('CONSTRAINT DEFINITIONS - DIAPHRAGM').map((row) => row.choice('Name')));
  for (const row of file.rows('JOINT CONSTRAINT ASSIGNMENTS'))
    if (!floors.has(row.choice('Constraint'))) tie(row.text('Joint'), row.choice('Constraint'));
  return ties;
}

export class Joints extends Defined<Joint> {
  /** The file's, and then those that meshing adds. */
  readonly list: Joint[] = [];
  readonly references: ReferenceVectors;
  private readonly index: PointIndex;
  private lastAdded = 0;

  constructor(
    private readonly file: SapFile,
    readonly systems: Systems,
  ) {
    super('joint');
    this.index = new PointIndex(file.mergeTolerance);
    this.references = new ReferenceVectors(systems, (row, field) => this.of(row, field).place);
    this.readPlaces();
    const advanced = this.rowsIn(file.rows('JOINT LOCAL AXES ASSIGNMENTS 2 - ADVANCED'), 'Joint');
    for (const [joint, row] of advanced) {
      const axes = this.references.axesFor(row);
      if (axes) joint.axes = axes;
      else file.ledger.leftOut({ code: 'sap2000.advancedAxes' }, joint.id);
    }
    for (const [joint, row] of this.along(
      file.rows('JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL', 'AdvanceAxes'),
      'Joint',
    ))
      joint.axes = turnedBy(joint.axes, row.vector('AngleA', 'AngleB', 'AngleC'));
  }

  /** The joint that is there, or else a new one, named as SAP2000 names those of its mesh. */
  at(place: Vector3): Joint {
    const [near] = this.index.near(place);
    if (near !== undefined) return this.list[Number(near)];
    if (this.lastAdded > LIMITS.dofs / 3) throw new InputError({ code: 'sap2000.meshTooFine' });
    while (this.has(`~${++this.lastAdded}`));
    return this.added(`~${this.lastAdded}`, place);
  }

  nodes(): Node[] {
    return this.list.map(({ id, place: [x, y, z] }) => ({ id, x, y, z }));
  }

  supports(): Support[] {
    return Array.from(this.along(this.file.rows('JOINT RESTRAINT ASSIGNMENTS'), 'Joint'), ([joint, row]) =>
      supportOf(
        joint,
        joint.axes,
        JOINT_DOFS.map((field) => row.flag(field) ?? false),
      ),
    ).filter(({ fix }) => fix.length > 0);
  }

  private added(id: string, place: Vector3): Joint {
    const joint = { id, place, axes: GLOBAL };
    this.index.add(String(this.list.push(joint) - 1), place);
    return joint;
  }

  /** Joints at one place are one, unless their merge numbers differ. */
  private readPlaces(): void {
    const { file } = this;
    const ties = tiesOf(file);
    const numbers = new Map(
      file.rows('JOINT MERGE NUMBER ASSIGNMENTS').map((row) => [row.choice('Joint'), row.number('MergeNumber')]),
    );
    const mergeNumbers = new Map<Joint, number>();
    const tied = (name: string): Set<string> => ties.get(name.toUpperCase()) ?? new Set();
    for (const row of file.needs('JOINT COORDINATES', 'SpecialJt')) {
      const name = row.name('Joint');
      const place = placeIn(row, this.systems);
      const number = numbers.get(row.choice('Joint')) ?? 0;
      const same = this.index
        .near(place)
        .map((at) => this.list[Number(at)])
        .find((other) => mergeNumbers.get(other) === number && ![...tied(name)].some((by) => tied(other.id).has(by)));
      const joint = same ?? this.added(name, place);
      this.define(name, joint, row);
      mergeNumbers.set(joint, number);
      if (!same) continue;
      ties.set(same.id.toUpperCase(), new Set([...tied(same.id), ...tied(name)]));
      file.ledger.note({ code: 'sap2000.mergedJoints' }, name);
    }
  }
}

/** The global DOFs that are the same as these six choices in turned axes, if any are. */
export function globalDofs(axes: Axes, chosen: readonly boolean[]): Dof[] | undefined {
  const [moves, turns] = [0, 3].map((first) => globalSpan(axes.filter((_, axis) => chosen[first + axis])));
  return moves && turns && [...moves, ...turns.map((axis) => axis + 3)].map((at) => DOFS[at]);
}

export function supportOf({ id: node }: Joint, axes: Axes, held: readonly boolean[]): Support {
  const fix = globalDofs(axes, held);
  return fix ? { node, fix } : { node, fix: DOFS.filter((_, at) => held[at]), ...orientation(axes) };
}
