// Parts that look joined on a drawing and are not.
import { coincidentNodes } from './coincident-nodes';
import { DOFS_OF_KIND } from './dofs';
import { bounds, combine, difference, distance, lean, type Vector3 } from './geometry';
import type { Joining, Joint, Tie } from './joining';
import { countBelow, nodesAlong } from './nodes-along';
import { findingAt, type Finding } from './problems';
import { LIST_NOUNS, type Area } from './schema';

/** A member that leans less than this is a column, and one that leans more is a brace, which may well pass a floor. */
const COLUMN_LEAN = 0.2;

/**
 * Two nodes at one place are meant if an area joins them, if both are fixed, if one only carries their floor's mass,
 * or if the members there are as short as the gap.
 */
function areMeantApart(joining: Joining, a: Joint, b: Joint): boolean {
  const isFixed = ({ fixed }: Joint): boolean => DOFS_OF_KIND[joining.model.kind].every((dof) => fixed.includes(dof));
  const isOfFloorAlone = ({ ties }: Joint, other: Joint): boolean =>
    ties.length === 1 && ties[0].list === 'diaphragms' && other.ties.includes(ties[0]);
  const isShort = ({ list, index }: Tie): boolean => {
    const ends = list === 'members' && joining.endsOf(index);
    return Boolean(ends && distance(ends.start, ends.end) <= 2 * joining.tolerance);
  };
  return (
    (isFixed(a) && isFixed(b)) ||
    a.ties.some((tie) => tie.list === 'areas' && b.ties.includes(tie)) ||
    isOfFloorAlone(a, b) ||
    isOfFloorAlone(b, a) ||
    a.ties.some(isShort) ||
    b.ties.some(isShort)
  );
}

export function nodeCautions(joining: Joining): Finding[] {
  const { model, joints, tolerance } = joining;
  const coincident = coincidentNodes(model, tolerance);
  const lineEnds = new Set(model.edgeSupports.flatMap(({ from, to }) => [from, to]));
  const cautions: Finding[] = [];
  for (const [id, joint] of joints) {
    const other = coincident.get(id);
    if (other !== undefined && !areMeantApart(joining, joint, joints.get(other) as Joint))
      cautions.push(findingAt(['nodes', joint.index], { code: 'model.unjoinedNodes', id, other, point: joint.point }));
    else if (joint.ties.length === 0 && !lineEnds.has(id))
      cautions.push(findingAt(['nodes', joint.index], { code: 'model.looseNode', id }));
  }
  return cautions;
}

/** A member's free end that stops on another member. */
export function restingEndCautions(joining: Joining): Finding[] {
  const { model, joints, tolerance } = joining;
  const freeEnds = model.nodes.filter(({ id }) => {
    const { ties, fixed } = joints.get(id) as Joint;
    return ties.length === 1 && ties[0].list === 'members' && fixed.length === 0;
  });
  if (freeEnds.length === 0) return [];
  const search = nodesAlong(freeEnds, tolerance);
  return model.members.flatMap((member, index) => {
    const ends = joining.endsOf(index);
    return (ends ? search(ends.start, ends.end) : []).map(({ id }) =>
      findingAt(['nodes', (joints.get(id) as Joint).index], { code: 'model.endOnMember', id, member: member.id }),
    );
  });
}

/** Pieces that neither stand on the ground nor touch one that does. Where nothing stands, the largest is the structure. */
export function floatingCautions({ model, ties, pieces, grounded }: Joining): Finding[] {
  const tiesByPiece = new Map<string, Tie[]>();
  for (const tie of ties) {
    const root = pieces.rootOf(tie.nodes[0]);
    const known = tiesByPiece.get(root);
    if (known) known.push(tie);
    else tiesByPiece.set(root, [tie]);
  }
  const held = new Set(grounded.map((id) => pieces.rootOf(id)));
  const floating = [...tiesByPiece].filter(([root]) => !held.has(root)).map(([, piece]) => piece);
  if (floating.length === tiesByPiece.size) floating.sort((a, b) => b.length - a.length).shift();
  return floating.map(([{ list, index }, ...others]) =>
    findingAt([list, index], {
      code: 'model.floatingPart',
      noun: LIST_NOUNS[list],
      id: model[list][index].id,
      others: others.length,
    }),
  );
}

interface Floor {
  readonly id: string;
  readonly z: number;
  covers(point: Vector3, node: string): boolean;
}

function floorsRising({ model, joints, pieces, tolerance }: Joining): Floor[] {
  const floors = model.diaphragms.flatMap(({ id, nodes }): Floor[] => {
    const tied = nodes.flatMap((node) => joints.get(node) ?? []);
    if (tied.length === 0) return [];
    const { low, high } = bounds(tied.map(({ index }) => model.nodes[index]));
    const isWithin = (point: Vector3): boolean =>
      [0, 1].every((axis) => point[axis] >= low[axis] - tolerance && point[axis] <= high[axis] + tolerance);
    // A floor on one column has no outline: it is meant for the others of its structure.
    const hasOutline = tied.filter(({ ties }) => ties.length > 1).length > 1;
    return [
      {
        id,
        z: low[2],
        covers: (point, node) => isWithin(point) || (!hasOutline && pieces.rootOf(node) === pieces.rootOf(nodes[0])),
      },
    ];
  });
  return floors.sort((a, b) => a.z - b.z);
}

/** Columns that go through a rigid floor with no node there, or with a node that only the column holds. A wall or slab that is there joins them. */
export function floorCautions(joining: Joining): Finding[] {
  const { model, joints, tolerance } = joining;
  const floors = floorsRising(joining);
  if (floors.length === 0) return [];
  const heights = floors.map(({ z }) => z);
  const floorsBetween = (low: number, high: number): Floor[] =>
    floors.slice(countBelow(heights, low), countBelow(heights, high));
  const loadOnly = new Set(model.areaSections.filter(({ behaviour }) => behaviour === 'none').map(({ id }) => id));
  const isStiff = ({ section }: Area): boolean => !loadOnly.has(section);
  const columns = new Set<number>();
  const cautions: Finding[] = [];
  model.members.forEach(({ id, from }, index) => {
    const ends = joining.endsOf(index);
    if (!ends || !(lean(difference(ends.end, ends.start)) < COLUMN_LEAN)) return;
    columns.add(index);
    const { start, end } = ends;
    for (const { id: floor, z, covers } of floorsBetween(
      Math.min(start[2], end[2]) + 2 * tolerance,
      Math.max(start[2], end[2]) - tolerance,
    )) {
      const crossing = combine(1, start, (z - start[2]) / (end[2] - start[2]), difference(end, start));
      if (covers(crossing, from) && !joining.areasAt(crossing).some(isStiff))
        cautions.push(findingAt(['members', index], { code: 'model.passesFloor', id, floor, z }));
    }
  });
  for (const [node, { point, ties: all, fixed }] of joints) {
    const ties = all.filter(({ list, index }) => list !== 'areas' || isStiff(model.areas[index]));
    if (fixed.length || ties.length === 0 || !ties.every(({ list, index }) => list === 'members' && columns.has(index)))
      continue;
    const floor = floorsBetween(point[2] - 2 * tolerance, point[2] + tolerance).find(({ covers }) =>
      covers(point, node),
    );
    const { index } = ties[0];
    if (floor)
      cautions.push(
        findingAt(['members', index], {
          code: 'model.passesFloor',
          id: model.members[index].id,
          floor: floor.id,
          z: floor.z,
          node,
        }),
      );
  }
  return cautions;
}
