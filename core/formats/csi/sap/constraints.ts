// Joint constraints. A level diaphragm is a rigid floor; the other kinds are bodies or equal motions in some DOFs.
import { DOFS, type Dof } from '../../../model/dofs';
import { dimensions, type Vector3 } from '../../../model/geometry';
import { idClaimer } from '../../../model/ids';
import { PointIndex } from '../../../model/point-index';
import type { Model } from '../../../model/schema';
import { drawingTolerance } from '../../../model/tolerance';
import { sameValues } from '../changes';
import { GLOBAL, type Systems } from './axes';
import type { Definitions } from './definitions';
import { globalDofs, JOINT_DOFS, type Joint } from './joints';
import { Defined, type Row } from './row';

type Ties = Pick<Model, 'diaphragms' | 'constraints'>;

interface Definition {
  readonly id: string;
  readonly kind: string;
  readonly row: Row;
  readonly joints: Set<Joint>;
}

const TITLE = 'CONSTRAINT DEFINITIONS - ';

/** For the kinds that have an axis: whether each ties the translation along it, those across, the turn about it and the others. */
const AXIAL_KINDS: Readonly<Record<string, readonly boolean[]>> = {
  DIAPHRAGM: [false, true, true, false],
  PLATE: [true, false, false, true],
  ROD: [true, false, false, false],
  BEAM: [false, true, false, true],
};

/** The normal of the plane, or the direction of the line, that the joints lie in. It is found only if it is a global axis. */
function automaticAxis({ kind, joints }: Definition, tolerance: number): number {
  const nodes = Array.from(joints, ({ id, place: [x, y, z] }) => ({ id, x, y, z }));
  const isSpread = dimensions(nodes).map((size) => size > tolerance);
  if (kind === 'DIAPHRAGM' || kind === 'PLATE') return isSpread.lastIndexOf(false);
  return isSpread.filter(Boolean).length === 1 ? isSpread.indexOf(true) : -1;
}

function dofsOf(definition: Definition, systems: Systems, tolerance: number): Dof[] | undefined {
  const { kind, row, joints } = definition;
  if (kind === 'LOCAL') {
    const [{ axes }] = joints;
    const chosen = JOINT_DOFS.map((field) => row.flag(field) ?? false);
    return [...joints].every((joint) => sameValues(joint.axes, axes)) ? globalDofs(axes, chosen) : undefined;
  }
  const { axes } = systems.of(row);
  if (/^(BODY|EQUAL|WELD)$/.test(kind))
    return globalDofs(
      axes,
      DOFS.map((dof) => row.flag(dof) ?? false),
    );
  if (!Object.hasOwn(AXIAL_KINDS, kind)) return undefined;
  const named = ['X', 'Y', 'Z'].indexOf(row.choice('Axis'));
  const axis = named < 0 ? automaticAxis(definition, tolerance) : named;
  const chosen = DOFS.map((_, at) => AXIAL_KINDS[kind][(at < 3 ? 0 : 2) + (at % 3 === axis ? 0 : 1)]);
  return axis < 0 ? undefined : globalDofs(named < 0 ? GLOBAL : axes, chosen);
}

/** A weld ties each cluster of its joints, and a diaphragm of several levels each level. */
function clustersOf({ kind, row, joints }: Definition, tolerance: number): Joint[][] {
  const isWeld = kind === 'WELD';
  if (!isWeld && !row.flag('MultiLevel')) return [[...joints]];
  const index = new PointIndex((isWeld && row.amount('Tolerance', 'Tol')) || tolerance);
  const clusters: Joint[][] = [];
  for (const joint of joints) {
    const place: Vector3 = isWeld ? joint.place : [0, 0, joint.place[2]];
    const [near] = index.near(place);
    if (near === undefined) index.add(String(clusters.push([joint]) - 1), place);
    else clusters[Number(near)].push(joint);
  }
  return clusters;
}

export function readConstraints({ file, joints }: Definitions): Ties {
  const definitions = new Defined<Definition>('constraint');
  for (const title of file.titles(TITLE))
    for (const row of file.rows(title)) {
      const id = row.name('Name');
      definitions.define(id, { id, kind: title.slice(TITLE.length), row, joints: new Set() }, row);
    }
  for (const [joint, row] of joints.along(file.rows('JOINT CONSTRAINT ASSIGNMENTS', 'Type'), 'Joint'))
    definitions.of(row, 'Constraint').joints.add(joint);

  const ties: Ties = { diaphragms: [], constraints: [] };
  const claim = idClaimer([]);
  const floored = new Set<Joint>();
  const level = drawingTolerance({ nodes: joints.nodes(), units: file.units }) / 2;
  for (const definition of definitions.all().filter((each) => each.joints.size > 1)) {
    const { id, kind, row } = definition;
    const dofs = dofsOf(definition, joints.systems, file.mergeTolerance);
    if (!dofs) throw row.refusal({ code: 'sap2000.skewConstraint', name: id, kind: kind.toLowerCase() });
    for (const cluster of dofs.length ? clustersOf(definition, file.mergeTolerance) : []) {
      if (cluster.length < 2) continue;
      const nodes = cluster.map((joint) => joint.id);
      const isFloor =
        kind === 'DIAPHRAGM' &&
        dofs.join() === 'ux,uy,rz' &&
        cluster.every((joint) => !floored.has(joint) && Math.abs(joint.place[2] - cluster[0].place[2]) <= level);
      const type = kind === 'EQUAL' || kind === 'LOCAL' ? 'equal' : 'body';
      if (isFloor) for (const joint of cluster) floored.add(joint);
      if (isFloor) ties.diaphragms.push({ id: claim(id), nodes });
      else
        ties.constraints.push(dofs.length < 6 ? { id: claim(id), type, nodes, dofs } : { id: claim(id), type, nodes });
    }
  }
  file.ignoreRestOf(...file.titles(TITLE));
  return ties;
}
