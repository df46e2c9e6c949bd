import { difference, norm, position, type Vector3 } from '../../model/geometry';
import { idClaimer, idSequence } from '../../model/ids';
import { tidy } from '../../model/lists';
import { changeLoads, LOAD_OWNERS, ownerOf } from '../../model/load-lists';
import { PART_LISTS } from '../../model/part-lists';
import { placedAreas } from '../../model/placed-areas';
import { pairKey, PointIndex } from '../../model/point-index';
import { InputError } from '../../model/problems';
import type { Area, Constraint, Diaphragm, EdgeSupport, Link, LoadCase, Member, Model } from '../../model/schema';
import { distinctValues, drawingTolerance } from '../../model/tolerance';
import { partCount, toParts, touchedNodes, type Parts, type SomeParts } from '../selection';
import { takesWholePlane, withStoreysAt } from '../storeys';
import { nodeAt } from './add';
import { diaphragmFinder } from './assign';
import { edgesOf, EdgeSupports } from './edge-supports';
import { loadPlacer, mirroredIn, placedArea, placedAxes, placedMember, shiftedBy, type Placement } from './placement';

export const MOST_NEW_PARTS = 200_000;

export interface Copied {
  readonly model: Model;
  readonly added: Parts;
}

/** One copy of the parts. */
interface Repeat {
  readonly placement: Placement;
  /** The node that each original node lands on, new or not. */
  readonly landed: ReadonlyMap<string, string>;
  /** The new id of every original that it made anew. */
  readonly made: Readonly<Record<'nodes' | 'members' | 'areas', Map<string, string>>>;
}

const memberKey = ({ from, to }: Member): string => pairKey(from, to);
const linkKey = ({ from, to, dof }: Link): string => `${pairKey(from, to)}\0${dof}`;
const areaKey = ({ nodes }: Area): string => [...nodes].sort().join('\0');

/** A list that takes copies, but for those that it has already. */
class GrowingList<Part extends { id: string }> {
  readonly parts: Part[];
  readonly #keys: Set<string>;
  readonly #nextId: () => string;

  constructor(
    parts: readonly Part[],
    prefix: string,
    private readonly keyOf: (part: Part) => string,
  ) {
    this.parts = [...parts];
    this.#keys = new Set(parts.map(keyOf));
    this.#nextId = idSequence(parts, prefix);
  }

  /** Takes copies that still have their originals' ids, and gives the new id of each that it adds. */
  add(copies: readonly Part[]): Map<string, string> {
    const fresh = copies.filter((copy) => !this.#keys.has(this.keyOf(copy)));
    const ids = new Map<string, string>();
    for (const copy of fresh) {
      const id = this.#nextId();
      ids.set(copy.id, id);
      this.#keys.add(this.keyOf(copy));
      this.parts.push({ ...copy, id });
    }
    return ids;
  }
}

function withCopies<Entry extends { node: string }>(
  list: Entry[],
  repeats: readonly Repeat[],
  placed: (entry: Entry, placement: Placement) => Entry = (entry) => entry,
): Entry[] {
  const copied = repeats.flatMap(({ made, placement }) =>
    list
      .filter(({ node }) => made.nodes.has(node))
      .map((entry) => ({ ...placed(entry, placement), node: made.nodes.get(entry.node) })),
  );
  return copied.length ? [...list, ...copied] : list;
}

function copiedLoads(model: Model, repeats: readonly Repeat[]): LoadCase[] {
  const placers = repeats.map(({ placement }) => loadPlacer(model, placement));
  return changeLoads(model.loadCases, (loads, name) => {
    const { list, field } = LOAD_OWNERS[name];
    const copied = repeats.flatMap(({ made }, at) =>
      loads
        .filter((load) => made[list].has(ownerOf(load, name)))
        .map((load) => ({ ...placers[at](load), [field]: made[list].get(ownerOf(load, name)) })),
    );
    return copied.length ? [...loads, ...copied] : loads;
  });
}

/** Copies join the floor at the level where they land, and else form one of their own. */
function copiedDiaphragms(model: Model, repeats: readonly Repeat[], tolerance: number): Diaphragm[] {
  const claim = idClaimer(model.diaphragms);
  const floorAt = diaphragmFinder(model);
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  const joining = new Map(model.diaphragms.map(({ id }): [string, string[]] => [id, []]));
  const formed = model.diaphragms.map((floor) =>
    repeats.flatMap(({ placement, made }) => {
      const originals = floor.nodes.filter((id) => made.nodes.has(id));
      if (originals.length === 0) return [];
      const nodes = originals.map((id) => made.nodes.get(id) as string);
      const from = places.get(originals[0]) as Vector3;
      const to = placement.point(from);
      const host = Math.abs(to[2] - from[2]) <= tolerance ? floor.id : floorAt(to);
      if (host === undefined) return { id: claim(floor.id), nodes };
      joining.get(host)?.push(...nodes);
      return [];
    }),
  );
  return model.diaphragms.flatMap((floor, at) => {
    const joined = joining.get(floor.id)?.splice(0) ?? [];
    return [joined.length ? { ...floor, nodes: [...floor.nodes, ...joined] } : floor, ...formed[at]];
  });
}

/** A constraint is copied with all of its nodes, or not at all. */
function copiedConstraints({ constraints }: Model, repeats: readonly Repeat[]): Constraint[] {
  const claim = idClaimer(constraints);
  const copied = repeats.flatMap(({ landed, made }) =>
    constraints
      .filter(({ nodes }) => nodes.every((id) => landed.has(id)) && nodes.some((id) => made.nodes.has(id)))
      .map((constraint) => ({
        ...constraint,
        id: claim(constraint.id),
        nodes: constraint.nodes.map((id) => landed.get(id) as string),
      })),
  );
  return copied.length ? [...constraints, ...copied] : constraints;
}

/** A held edge is held in a copy on its own level, and in one whose ends are both new. A wall set on top of another is not. */
function copiedEdgeSupports(model: Model, copied: Model, parts: Parts, repeats: readonly Repeat[]): EdgeSupport[] {
  if (model.edgeSupports.length === 0) return model.edgeSupports;
  const originals = new EdgeSupports(model);
  const sides = model.areas.filter(({ id }) => parts.areas.has(id)).flatMap(edgesOf);
  const between = model.edgeSupports.filter(({ from, to }) => parts.nodes.has(from) && parts.nodes.has(to));
  const held = [...between, ...sides.map((side) => ({ ...side, fix: originals.fixOf(side) }))].filter(
    ({ fix }) => fix.length,
  );
  const supports = new EdgeSupports(copied);
  for (const { placement, landed, made } of repeats) {
    const isLevel = placement.point([0, 0, 0])[2] === 0;
    for (const { from, to, fix } of held) {
      const edge = { from: landed.get(from) as string, to: landed.get(to) as string };
      if (edge.from !== edge.to && (isLevel || (made.nodes.has(from) && made.nodes.has(to)))) supports.hold(edge, fix);
    }
  }
  return supports.list;
}

/** The heights at which copies of whole named floors stand above the highest. */
function newStoreyHeights(model: Model, touched: ReadonlySet<string>, placements: readonly Placement[]): number[] {
  const isWhole = takesWholePlane(model, touched);
  const top = Math.max(...model.storeys.map(({ z }) => z));
  const floors = model.storeys.filter(({ z }) => isWhole(2, z));
  const heights = placements.flatMap(({ point }) => floors.map(({ z }) => tidy(point([0, 0, z])[2])));
  return distinctValues(
    heights.filter((z) => z > top),
    drawingTolerance(model),
  );
}

function repeatParts(model: Model, parts: Parts, placements: readonly Placement[], tolerance: number): Copied {
  const touched = touchedNodes(model, parts);
  const places = new PointIndex(tolerance);
  for (const node of model.nodes) places.add(node.id, position(node));
  const nodes = [...model.nodes];
  const nextNode = idSequence(nodes, 'n');
  const members = new GrowingList(model.members, 'm', memberKey);
  const areas = new GrowingList(model.areas, 'a', areaKey);
  const links = new GrowingList(model.links, 'k', linkKey);
  const originalNodes = model.nodes.filter(({ id }) => touched.has(id));
  const positions = new Map(originalNodes.map((node) => [node.id, position(node)]));
  const placeOf = (id: string): Vector3 => positions.get(id) ?? [0, 0, 0];
  const originalMembers = model.members.filter(({ id }) => parts.members.has(id));
  const originalAreas = placedAreas(model).filter(({ area }) => parts.areas.has(area.id));
  const originalLinks = model.links.filter(({ id }) => parts.links.has(id));

  const repeats = placements.map((placement): Repeat => {
    const landed = new Map<string, string>();
    const newNodes = new Map<string, string>();
    for (const node of originalNodes) {
      const point = placement.point(position(node));
      const [there] = places.near(point);
      const id = there ?? nextNode();
      landed.set(node.id, id);
      if (there !== undefined) continue;
      newNodes.set(node.id, id);
      nodes.push(nodeAt(id, point, model.kind));
    }
    // Indexed only now, so that two originals at one place, such as an isolator's ends, get a copy each.
    for (const node of nodes.slice(nodes.length - newNodes.size)) places.add(node.id, position(node));

    const end = (id: string): string => landed.get(id) ?? id;
    const hasLength = ({ from, to }: Member | Link): boolean => from !== to;
    const memberCopies = originalMembers.map((member) => ({
      ...placedMember(member, placement, model.kind, difference(placeOf(member.to), placeOf(member.from))),
      from: end(member.from),
      to: end(member.to),
    }));
    const areaCopies = originalAreas.map((placed) => ({
      ...placedArea(placed, placement, model.kind),
      nodes: placed.area.nodes.map(end),
    }));
    const linkCopies = originalLinks.map((link) => ({
      ...placedAxes(link, placement),
      from: end(link.from),
      ...(link.to && { to: end(link.to) }),
    }));
    links.add(linkCopies.filter(hasLength));
    const made = {
      nodes: newNodes,
      members: members.add(memberCopies.filter(hasLength)),
      areas: areas.add(areaCopies),
    };
    return { placement, landed, made };
  });

  const grown = {
    ...model,
    nodes,
    members: members.parts,
    areas: areas.parts.length > model.areas.length ? areas.parts : model.areas,
    links: links.parts,
  };
  const added = toParts(
    Object.fromEntries(PART_LISTS.map((list) => [list, grown[list].slice(model[list].length).map(({ id }) => id)])),
  );
  if (partCount(added) === 0) return { model, added };
  const copied = {
    ...grown,
    supports: withCopies(model.supports, repeats, placedAxes),
    edgeSupports: copiedEdgeSupports(model, grown, parts, repeats),
    masses: withCopies(model.masses, repeats),
    diaphragms: copiedDiaphragms(model, repeats, tolerance),
    constraints: copiedConstraints(model, repeats),
    loadCases: copiedLoads(model, repeats),
  };
  return { model: withStoreysAt(copied, newStoreyHeights(model, touched, placements)), added };
}

/**
 * Repeats the parts `count` times, each a step further, with their supports, masses, loads, openings and floors.
 * A copy that lands on a node joins it, and one that lands on a member, area or link is left out.
 */
export function copyParts(model: Model, some: SomeParts, step: Vector3, count: number): Copied {
  const parts = toParts(some);
  if (count * partCount({ ...parts, nodes: touchedNodes(model, parts) }) > MOST_NEW_PARTS)
    throw new InputError({ code: 'editing.tooManyCopies', limit: MOST_NEW_PARTS });
  const placements = Array.from({ length: count }, (_, at) => shiftedBy(step, at + 1));
  // A step finer than the drawing is still a step.
  return repeatParts(model, parts, placements, Math.min(drawingTolerance(model), norm(step) / 10));
}

/** Adds the mirror image of the parts in the plane at x = `at` (0) or y = `at` (1), as `copyParts` adds a copy. */
export function mirrorParts(model: Model, some: SomeParts, axis: 0 | 1, at: number): Copied {
  return repeatParts(model, toParts(some), [mirroredIn(axis, at)], drawingTolerance(model));
}
