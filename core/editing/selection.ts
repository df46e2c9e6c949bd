// Sets of nodes, members, areas and links, and the queries that make them.
import { difference, isLevel, isVertical, position } from '../model/geometry';
import { PART_LISTS, type PartList } from '../model/part-lists';
import { placedAreas } from '../model/placed-areas';
import { valueAt, type Path } from '../model/problems';
import { LIST_NOUNS, type Area, type GridLine, type Member, type Model, type Node } from '../model/schema';
import { distinctValues, drawingTolerance } from '../model/tolerance';
import { counted } from '../presentation/numbers';

/** Ids of the parts of a model that have a place in space. */
export type Parts = Readonly<Record<PartList, ReadonlySet<string>>>;
export type SomeParts = Partial<Record<PartList, Iterable<string>>>;

export function toParts({ nodes, members, areas, links }: SomeParts = {}): Parts {
  return { nodes: new Set(nodes), members: new Set(members), areas: new Set(areas), links: new Set(links) };
}

/** The same sets, in a plain object that no later change of a selection reaches. */
export const heldParts = ({ nodes, members, areas, links }: Parts): Parts => ({ nodes, members, areas, links });

export const partCount = (parts: Parts): number => PART_LISTS.reduce((count, list) => count + parts[list].size, 0);

export function allParts(model: Model): Parts {
  return toParts(Object.fromEntries(PART_LISTS.map((list) => [list, model[list].map(({ id }) => id)])));
}

/** Those of the parts that the model holds; a set that loses nothing is returned itself. */
export function existingParts(model: Model, parts: Parts): Parts {
  const kept = (list: PartList): ReadonlySet<string> => {
    if (parts[list].size === 0) return parts[list];
    const ids = new Set<string>();
    for (const { id } of model[list]) if (parts[list].has(id)) ids.add(id);
    return ids.size === parts[list].size ? parts[list] : ids;
  };
  return { nodes: kept('nodes'), members: kept('members'), areas: kept('areas'), links: kept('links') };
}

/** The parts under the ids that they have after an edit. An entry that keeps its place in its list is the same part. */
export function renamedParts(before: Model, after: Model, parts: Parts): Parts {
  const renamed = (list: PartList): ReadonlySet<string> => {
    const old = before[list];
    const now = after[list];
    if (old === now || old.length !== now.length || parts[list].size === 0) return parts[list];
    return new Set(now.filter((_, index) => parts[list].has(old[index].id)).map(({ id }) => id));
  };
  return { nodes: renamed('nodes'), members: renamed('members'), areas: renamed('areas'), links: renamed('links') };
}

/** Those of the parts that are, or are not, among the others. */
export function partsAmong(parts: Parts, others: Parts, inside: boolean): Parts {
  const kept = (list: PartList): string[] => [...parts[list]].filter((id) => others[list].has(id) === inside);
  return toParts(Object.fromEntries(PART_LISTS.map((list) => [list, kept(list)])));
}

/** "2 nodes, 1 member", or with an adjective before each noun. */
export function describeParts(parts: Parts, adjective = ''): string {
  const counts = PART_LISTS.filter((list) => parts[list].size);
  return counts.map((list) => counted(parts[list].size, `${adjective} ${LIST_NOUNS[list]}`.trim())).join(', ');
}

/** The selected nodes, the ends of the selected members and links, and the corners of the selected areas. */
export function touchedNodes(model: Model, parts: Parts): Set<string> {
  const nodes = new Set(parts.nodes);
  for (const list of ['members', 'links'] as const) {
    for (const { id, from, to } of model[list]) if (parts[list].has(id)) nodes.add(from).add(to ?? from);
  }
  for (const area of model.areas) if (parts.areas.has(area.id)) for (const id of area.nodes) nodes.add(id);
  return nodes;
}

/** The distinct heights of the nodes, rising. */
export function levels(model: Model): number[] {
  return distinctValues(
    model.nodes.map(({ z }) => z ?? 0),
    drawingTolerance(model),
  );
}

/**
 * The floor at height z with its beams and slabs, and the columns, walls, braces and links that reach up to it.
 * Given the floor below, also whatever ends between the two.
 */
export function storeyParts(model: Model, z: number, below?: number): Parts {
  const tolerance = drawingTolerance(model);
  const heights = new Map(model.nodes.map((node) => [node.id, node.z ?? 0]));
  const lowest = below === undefined ? z - tolerance : below + 2 * tolerance;
  const reach = (nodes: readonly string[]): boolean => {
    const top = Math.max(...nodes.map((id) => heights.get(id) ?? NaN));
    return top >= lowest && top <= z + tolerance;
  };
  const reaching = (list: 'members' | 'links'): string[] =>
    model[list].filter(({ from, to }) => reach([from, to ?? from])).map(({ id }) => id);
  return toParts({
    nodes: model.nodes.map(({ id }) => id).filter((id) => reach([id])),
    members: reaching('members'),
    areas: model.areas.filter(({ nodes }) => reach(nodes)).map(({ id }) => id),
    links: reaching('links'),
  });
}

/** What lies wholly in the upright plane of a grid line. */
export function gridLineParts(model: Model, { x, y }: GridLine): Parts {
  const tolerance = drawingTolerance(model);
  const gapOf = (node: Node): number => (x === undefined ? (node.y ?? 0) - (y ?? NaN) : (node.x ?? 0) - x);
  const nodes = new Set(model.nodes.filter((node) => Math.abs(gapOf(node)) <= tolerance).map(({ id }) => id));
  const lying = (list: 'members' | 'links'): string[] =>
    model[list].filter(({ from, to }) => nodes.has(from) && nodes.has(to ?? from)).map(({ id }) => id);
  const areas = model.areas.filter((area) => area.nodes.every((id) => nodes.has(id))).map(({ id }) => id);
  return toParts({ nodes, members: lying('members'), areas, links: lying('links') });
}

export const PROPERTY_LISTS = ['sections', 'areaSections', 'materials'] as const;
export type PropertyList = (typeof PROPERTY_LISTS)[number];

export const isPropertyList = (name: unknown): name is PropertyList => PROPERTY_LISTS.includes(name as PropertyList);

/** The members and areas that have one of these sections or materials. */
export function partsWith(model: Model, list: PropertyList, ids: readonly string[]): Parts {
  const wanted = new Set(ids);
  const field = list === 'materials' ? 'material' : 'section';
  const users = (parts: readonly (Member | Area)[]): string[] =>
    parts.filter((part) => wanted.has(part[field])).map(({ id }) => id);
  return toParts({
    members: list === 'areaSections' ? [] : users(model.members),
    areas: list === 'sections' ? [] : users(model.areas),
  });
}

/** Upright areas are walls, and the rest, level or sloping, are slabs. */
export function areasOriented(model: Model, orientation: 'walls' | 'slabs'): Parts {
  const areas = placedAreas(model).filter(({ shape }) => shape.isUpright === (orientation === 'walls'));
  return toParts({ areas: areas.map(({ area }) => area.id) });
}

export const ORIENTATIONS = ['columns', 'beams', 'braces'] as const;

/** Vertical members, level members, or the rest. */
export function membersOriented(model: Model, orientation: (typeof ORIENTATIONS)[number]): Parts {
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  const members = model.members.filter(({ from, to }) => {
    const along = difference(places.get(to) ?? [0, 0, 0], places.get(from) ?? [0, 0, 0]);
    return orientation === (isVertical(along) ? 'columns' : isLevel(along) ? 'beams' : 'braces');
  });
  return toParts({ members: members.map(({ id }) => id) });
}

export function groupParts(model: Model, id: string): Parts {
  const group = model.groups.find((candidate) => candidate.id === id);
  return existingParts(model, toParts({ nodes: group?.nodes, members: group?.members, areas: group?.areas }));
}

/** The parts that a place in the model, such as a problem's, is about. */
export function partsAt(model: Model, path: Path): Parts {
  const [list, index] = path;
  if (typeof index !== 'number') return toParts();
  const entry = (valueAt(model, path.slice(0, list === 'loadCases' ? 4 : 2)) ?? {}) as Record<
    string,
    string | string[] | undefined
  >;
  const named = (...fields: string[]): string[] => fields.flatMap((field) => entry[field] ?? []);
  if (isPropertyList(list)) return partsWith(model, list, named('id'));
  const parts = PART_LISTS.includes(list as PartList)
    ? { [list]: named('id') }
    : {
        nodes: named('nodes', 'node', 'from', 'to'),
        members: named('members', 'member'),
        areas: named('areas', 'area'),
      };
  return existingParts(model, toParts(parts));
}
