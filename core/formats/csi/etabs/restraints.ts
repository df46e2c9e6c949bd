// What holds joints: restraints, the edges between restrained corners, and rigid diaphragms.
import { BoxIndex } from '../../../model/box-index';
import { DOFS, type Dof } from '../../../model/dofs';
import { pairKey } from '../../../model/point-index';
import type { Constraint, Diaphragm, EdgeSupport, Model } from '../../../model/schema';
import { byName, type Entry } from './entry';
import type { EtabsFile } from './file';
import { heightFirst, type Joint, type Joints } from './joints';
import type { Panel } from './panels';

export interface AssignedJoint {
  readonly entry: Entry;
  readonly joint: Joint;
}

export function dofsIn(text: string, user: Entry, field: string): Dof[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  if (!words.every((word) => DOFS.includes(word as Dof)))
    throw user.refusal({ code: 'etabs.unknownValue', field, text }, [field]);
  return DOFS.filter((dof) => words.includes(dof));
}

export function readRestraints(assigned: readonly AssignedJoint[]): Map<Joint, Dof[]> {
  const restraints = new Map<Joint, Dof[]>();
  for (const { entry, joint } of assigned) {
    const own = dofsIn(entry.text('RESTRAINT') ?? '', entry, 'RESTRAINT');
    if (own.length)
      restraints.set(
        joint,
        DOFS.filter((dof) => own.includes(dof) || restraints.get(joint)?.includes(dof)),
      );
  }
  return restraints;
}

/** ETABS restrains the mesh along an edge whose corners are restrained: a wall's unless told not to, a floor's if told to. */
export function edgeSupportsOf(
  panels: readonly Panel[],
  restraints: ReadonlyMap<Joint, readonly Dof[]>,
): EdgeSupport[] {
  const edges = new Map<string, EdgeSupport>();
  for (const { entry, corners, outline, property, isCovered } of panels) {
    if (!(entry.flag('ADDRESTRAINT') ?? outline.isUpright) || !property || isCovered) continue;
    corners.forEach((from, at) => {
      const to = corners[(at + 1) % corners.length];
      const fix = restraints.get(from)?.filter((dof) => restraints.get(to)?.includes(dof));
      if (fix?.length) edges.set(pairKey(from.id, to.id), { from: from.id, to: to.id, fix });
    });
  }
  return [...edges.values()];
}

/** A joint belongs to the diaphragm that it is assigned, or else to that of an area on which it lies. */
function diaphragmNames(
  assigned: readonly AssignedJoint[],
  panels: readonly Panel[],
  all: readonly Joint[],
): Map<Joint, AssignedJoint> {
  const names = new Map<Joint, AssignedJoint>();
  const floors = panels.filter(({ entry }) => entry.text('DIAPH'));
  const index = new BoxIndex(floors.length ? all.map(({ place }) => [heightFirst(place)]) : []);
  for (const { entry, outline, corners } of floors) {
    for (const near of index.near(outline.corners.map(heightFirst), outline.tolerance))
      if (corners.includes(all[near]) || outline.touches(all[near].place))
        names.set(all[near], { entry, joint: all[near] });
  }
  for (const own of assigned)
    if (!/^(FROM(SHELL|AREA)(OBJECT)?)?$/.test(own.entry.choice('DIAPH'))) names.set(own.joint, own);
  return names;
}

/** One for each name at each storey. A semi-rigid diaphragm is its floor's own stiffness, so it ties nothing. */
export function readDiaphragms(
  file: EtabsFile,
  joints: Joints,
  assigned: readonly AssignedJoint[],
  panels: readonly Panel[],
): Pick<Model, 'diaphragms' | 'constraints'> {
  const defined = byName('diaphragm', file.audit(file.entries('DIAPHRAGM', 1)));
  const rigid = new Set(defined.values().filter((entry) => entry.choice('TYPE') !== 'SEMIRIGID'));
  const floors = new Map<string, Joint[]>();
  for (const { entry, joint } of diaphragmNames(assigned, panels, [...joints.all.values()]).values()) {
    if (/^(DISCONNECTED|NONE)$/.test(entry.choice('DIAPH'))) continue;
    const diaphragm = defined.get(entry.text('DIAPH'), entry);
    if (!rigid.has(diaphragm)) continue;
    const id = `${diaphragm.name}@${(joint.level ?? joints.levelOf(entry)).name}`;
    if (!floors.has(id)) floors.set(id, []);
    floors.get(id)!.push(joint);
  }
  const diaphragms: Diaphragm[] = [];
  const constraints: Constraint[] = [];
  for (const [id, tied] of floors) {
    const levels: Joint[][] = [];
    for (const joint of tied.sort((a, b) => a.place[2] - b.place[2])) {
      const last = levels.at(-1);
      if (last && joint.place[2] - last[0].place[2] < file.metres(1e-4)) last.push(joint);
      else levels.push([joint]);
    }
    const idsOf = (own: readonly Joint[]): string[] => own.map((joint) => joint.id);
    levels.forEach((own, at) => diaphragms.push({ id: levels.length > 1 ? `${id}.${at + 1}` : id, nodes: idsOf(own) }));
    if (levels.length === 1) continue;
    file.ledger.note({ code: 'etabs.severalLevels' }, id);
    constraints.push({ id, type: 'body', nodes: idsOf(tied), dofs: ['ux', 'uy', 'rz'] });
  }
  return { diaphragms, constraints };
}
