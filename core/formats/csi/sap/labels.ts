// Groups and grid lines.
import { idClaimer } from '../../../model/ids';
import { withFields } from '../../../model/lists';
import { countBelow } from '../../../model/nodes-along';
import type { Group, Model } from '../../../model/schema';
import { drawingTolerance } from '../../../model/tolerance';
import type { Panel } from './areas';
import type { Definitions } from './definitions';
import type { Frame } from './frames';
import { Defined, type Row } from './row';

export function readGroups({ file, joints }: Definitions, frames: Defined<Frame>, panels: Defined<Panel>): Group[] {
  const groups = new Defined<Required<Group>>('group');
  const groupOf = (row: Row): Required<Group> => {
    const id = row.name('GroupName');
    if (!groups.has(id)) groups.define(id, { id, nodes: [], members: [], areas: [] }, row);
    return groups.of(row, 'GroupName');
  };
  file.rows('GROUPS 1 - DEFINITIONS').forEach(groupOf);
  file.ignoreRestOf('GROUPS 1 - DEFINITIONS');
  const areaIds = (panel: Panel): string[] => panel.areas.map(({ id }) => id);
  for (const row of file.rows('GROUPS 2 - ASSIGNMENTS')) {
    const { nodes, members, areas } = groupOf(row);
    const type = row.choice('ObjectType');
    if (type === 'JOINT') nodes.push(joints.of(row, 'ObjectLabel').id);
    else if (type === 'FRAME') for (const [{ id }] of frames.along([row], 'ObjectLabel')) members.push(id);
    else if (type === 'AREA') for (const [panel] of panels.along([row], 'ObjectLabel')) areas.push(...areaIds(panel));
    else file.ledger.leftOut({ code: 'sap2000.groupMember' }, row.name('ObjectLabel'));
  }
  // SAP2000 lists nothing under its group of everything.
  Object.assign(groups.find('ALL') ?? {}, {
    members: frames.all().map(({ id }) => id),
    areas: panels.all().flatMap(areaIds),
  });
  return groups.all().map((group) => {
    const [nodes, members, areas] = [group.nodes, group.members, group.areas].map((ids) =>
      ids.length ? [...new Set(ids)] : undefined,
    );
    return withFields<Group>({ id: group.id }, { nodes, members, areas });
  });
}

/** A group for each object that is in pieces, so that its name still selects it. */
export function withPieceGroups(
  groups: readonly Group[],
  pieces: Record<'members' | 'areas', Iterable<readonly [string, readonly string[]]>>,
): Group[] {
  const taken = new Set(groups.map(({ id }) => id));
  const claim = idClaimer(groups);
  const added = new Map<string, Group>();
  for (const list of ['members', 'areas'] as const)
    for (const [name, ids] of pieces[list]) {
      const group = added.get(name) ?? { id: claim(taken.has(name) ? `${name} pieces` : name) };
      added.set(name, { ...group, [list]: [...ids] });
    }
  return [...groups, ...added.values()];
}

/** The Z lines name the storeys, but only if there is one at every floor: drifts are taken between storeys. */
export function readGrids(
  { file, joints }: Definitions,
  floors: readonly number[],
): Pick<Model, 'gridLines' | 'storeys'> {
  const lines: Record<string, { id: string; at: number }[]> = { X: [], Y: [], Z: [] };
  const claim = idClaimer([]);
  for (const row of file.rows(
    'GRID LINES',
    'LineType LineColor Visible BubbleLoc AllVisible BubbleSize TAngle XRYZCoord',
  )) {
    const direction = row.choice('AxisDir');
    const { origin, axes } = joints.systems.of(row);
    const axis = ['X', 'Y', 'Z'].indexOf(direction);
    const name = row.text('GridID') ?? `${direction}${(lines[direction]?.length ?? 0) + 1}`;
    if (axis < 0 || axes[axis][axis] !== 1) file.ledger.leftOut({ code: 'sap2000.skewGrid' }, name);
    else lines[direction].push({ id: claim(name), at: origin[axis] + row.needed('XRYZCoord') });
  }
  const tolerance = Math.max(drawingTolerance({ nodes: joints.nodes(), units: file.units }), file.mergeTolerance);
  const rising = lines.Z.sort((a, b) => a.at - b.at).filter(
    ({ at }, k, all) => k === 0 || at - all[k - 1].at > tolerance,
  );
  const heights = rising.map(({ at }) => at);
  const lineAt = (z: number): number => {
    const line = countBelow(heights, z - tolerance);
    return heights[line] <= z + tolerance ? line : -1;
  };
  const used = new Set(floors.map(lineAt));
  const storeys = used.has(-1) ? [] : rising.filter((_, line) => used.has(line)).map(({ id, at }) => ({ id, z: at }));
  if (used.has(-1)) for (const { id } of rising) file.ledger.leftOut({ code: 'sap2000.levelGrid' }, id);
  return {
    gridLines: [...lines.X.map(({ id, at }) => ({ id, x: at })), ...lines.Y.map(({ id, at }) => ({ id, y: at }))],
    storeys,
  };
}
