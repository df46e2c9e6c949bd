import { combine, norm, position, type Vector3 } from '../../model/geometry';
import { idClaimer, idSequence } from '../../model/ids';
import { pairKey, PointIndex } from '../../model/point-index';
import { InputError } from '../../model/problems';
import type { Link, Member, Model } from '../../model/schema';
import { drawingTolerance } from '../../model/tolerance';
import { toParts, touchedNodes, type Parts, type SomeParts } from '../selection';
import { nodeAt } from './add';

export const MOST_NEW_PARTS = 200_000;

/** For each repeat, the new id of every original that it made anew. */
type Copies = readonly ReadonlyMap<string, string>[];

function withCopies<Key extends string, Entry extends Record<Key, string>>(
  list: Entry[],
  key: Key,
  copies: Copies,
): Entry[] {
  const copied = copies.flatMap((ids) =>
    list.filter((entry) => ids.has(entry[key])).map((entry) => ({ ...entry, [key]: ids.get(entry[key]) })),
  );
  return copied.length ? [...list, ...copied] : list;
}

/** Copies on the floor's own level join it; copies on another level form a floor of their own. */
function copiedDiaphragms(model: Model, copies: Copies, sameLevel: boolean): Model['diaphragms'] {
  const claim = idClaimer(model.diaphragms);
  return model.diaphragms.flatMap((floor) => {
    const sets = copies.map((ids) => floor.nodes.flatMap((id) => ids.get(id) ?? [])).filter((nodes) => nodes.length);
    if (sameLevel) return sets.length ? { ...floor, nodes: [...floor.nodes, ...sets.flat()] } : floor;
    return [floor, ...sets.map((nodes) => ({ id: claim(floor.id), nodes }))];
  });
}

/**
 * Repeats the parts `count` times, each a step further, with their supports, masses, loads and floors.
 * A copy that lands on a node joins it, and one that lands on a member or link is left out.
 */
export function copyParts(model: Model, some: SomeParts, step: Vector3, count: number): { model: Model; added: Parts } {
  const parts = toParts(some);
  const touched = touchedNodes(model, parts);
  if (count * (touched.size + parts.members.size + parts.links.size) > MOST_NEW_PARTS)
    throw new InputError({ code: 'editing.tooManyCopies', limit: MOST_NEW_PARTS });

  // A step finer than the drawing is still a step.
  const tolerance = Math.min(drawingTolerance(model), norm(step) / 10);
  const places = new PointIndex(tolerance);
  for (const node of model.nodes) places.add(node.id, position(node));
  const memberKey = ({ from, to }: Member): string => pairKey(from, to);
  const linkKey = ({ from, to, dof }: Link): string => `${pairKey(from, to)}\0${dof}`;
  const nodes = [...model.nodes];
  const members = [...model.members];
  const links = [...model.links];
  const nextNode = idSequence(nodes, 'n');
  const nextMember = idSequence(members, 'm');
  const nextLink = idSequence(links, 'k');
  const joined = new Set([...members.map(memberKey), ...links.map(linkKey)]);
  const [nodeCopies, memberCopies]: Map<string, string>[][] = [[], []];

  for (let repeat = 1; repeat <= count; repeat++) {
    const landed = new Map<string, string>();
    const newNodes = new Map<string, string>();
    const newMembers = new Map<string, string>();
    for (const node of model.nodes.filter(({ id }) => touched.has(id))) {
      const [there] = places.near(combine(1, position(node), repeat, step));
      landed.set(node.id, there ?? nextNode());
      if (there !== undefined) continue;
      newNodes.set(node.id, landed.get(node.id) as string);
      nodes.push(nodeAt(landed.get(node.id) as string, combine(1, position(node), repeat, step), model.kind));
    }
    // Indexed only now, so that two originals at one place, such as an isolator's ends, get a copy each.
    for (const node of nodes.slice(nodes.length - newNodes.size)) places.add(node.id, position(node));

    const end = (id: string): string => landed.get(id) ?? id;
    const memberCount = members.length;
    const linkCount = links.length;
    for (const member of model.members.filter(({ id }) => parts.members.has(id))) {
      const copy = { ...member, from: end(member.from), to: end(member.to) };
      if (joined.has(memberKey(copy)) || copy.from === copy.to) continue;
      members.push({ ...copy, id: nextMember() });
      newMembers.set(member.id, members[members.length - 1].id);
    }
    for (const link of model.links.filter(({ id }) => parts.links.has(id))) {
      const copy = { ...link, from: end(link.from), ...(link.to && { to: end(link.to) }) };
      if (!joined.has(linkKey(copy)) && copy.from !== copy.to) links.push({ ...copy, id: nextLink() });
    }
    for (const key of [...members.slice(memberCount).map(memberKey), ...links.slice(linkCount).map(linkKey)])
      joined.add(key);
    nodeCopies.push(newNodes);
    memberCopies.push(newMembers);
  }

  const newIds = (list: { id: string }[], old: unknown[]): string[] => list.slice(old.length).map(({ id }) => id);
  const added = toParts({
    nodes: newIds(nodes, model.nodes),
    members: newIds(members, model.members),
    links: newIds(links, model.links),
  });
  if (added.nodes.size + added.members.size + added.links.size === 0) return { model, added };
  return {
    added,
    model: {
      ...model,
      nodes,
      members,
      links,
      supports: withCopies(model.supports, 'node', nodeCopies),
      masses: withCopies(model.masses, 'node', nodeCopies),
      diaphragms: copiedDiaphragms(model, nodeCopies, Math.abs(count * step[2]) <= tolerance),
      loadCases: model.loadCases.map((loads) => ({
        ...loads,
        ...(loads.nodal && { nodal: withCopies(loads.nodal, 'node', nodeCopies) }),
        ...(loads.uniform && { uniform: withCopies(loads.uniform, 'member', memberCopies) }),
      })),
    },
  };
}
