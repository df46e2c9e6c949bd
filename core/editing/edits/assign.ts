// What nodes, members and areas carry, set for many at once. A node may have several entries in a list; they add up.
import { DOFS, type Dof } from '../../model/dofs';
import { distance, position, type Vector3 } from '../../model/geometry';
import { idSequence } from '../../model/ids';
import { Joining } from '../../model/joining';
import { changeEach, keepWhere, withFields } from '../../model/lists';
import type { Link, LoadCase, Model, NodalLoad, Pressure, Support, UniformLoad } from '../../model/schema';
import { drawingTolerance } from '../../model/tolerance';
import { levels, storeyParts, type Parts } from '../selection';

export type NodalComponent = Exclude<keyof NodalLoad, 'node'>;
export type UniformComponent = 'wx' | 'wy' | 'wz';
export type LoadAxes = NonNullable<UniformLoad['axes']>;

/** The DOFs fixed at each supported node. */
export function restraints(model: Model): Map<string, Dof[]> {
  const fixed = new Map<string, Dof[]>();
  for (const { node, fix } of model.supports) fixed.set(node, [...(fixed.get(node) ?? []), ...fix]);
  return fixed;
}

export function setRestraints(model: Model, nodes: ReadonlySet<string>, change: (fix: Dof[]) => readonly Dof[]): Model {
  const before = restraints(model);
  const waiting = new Set(nodes);
  const supportAt = (node: string, first?: Support): Model['supports'] => {
    const wanted = waiting.delete(node) ? change(before.get(node) ?? []) : [];
    return wanted.length ? [{ ...first, node, fix: DOFS.filter((dof) => wanted.includes(dof)) }] : [];
  };
  const changed = model.supports.flatMap((support) =>
    nodes.has(support.node) ? supportAt(support.node, support) : support,
  );
  return { ...model, supports: [...changed, ...[...waiting].flatMap((node) => supportAt(node))] };
}

/** The sum of one component over the entries of each owner. */
export function totals<Entry>(entries: readonly Entry[], owner: keyof Entry, field: keyof Entry): Map<string, number> {
  const sums = new Map<string, number>();
  for (const entry of entries) {
    const id = entry[owner] as string;
    sums.set(id, (sums.get(id) ?? 0) + ((entry[field] as number | undefined) ?? 0));
  }
  return sums;
}

/** Makes `value` each owner's total of one component, and drops the entries that this leaves empty. */
function withTotal<Entry extends object>(
  entries: Entry[],
  owners: ReadonlySet<string>,
  ownerOf: (entry: Entry) => string | undefined,
  create: (owner: string) => Entry,
  field: keyof Entry,
  value: number,
): Entry[] {
  const waiting = new Set(owners);
  const set = (entry: Entry): Entry[] => {
    const owner = ownerOf(entry);
    if (owner === undefined || !owners.has(owner)) return [entry];
    const changed = withFields(entry, { [field]: (waiting.delete(owner) && value) || undefined } as Partial<Entry>);
    return Object.values(changed).some((other) => typeof other === 'number' && other !== 0) ? [changed] : [];
  };
  const existing = entries.flatMap(set);
  return [...existing, ...[...waiting].map(create).flatMap(set)];
}

export function setMass(model: Model, nodes: ReadonlySet<string>, dof: Dof, value: number): Model {
  const masses = withTotal<Model['masses'][number]>(
    model.masses,
    nodes,
    ({ node }) => node,
    (node) => ({ node }),
    dof,
    value,
  );
  return { ...model, masses };
}

/** Changes a load case, which is made if it is new. */
function changeCase(model: Model, id: string, change: (loads: LoadCase) => LoadCase): Model {
  const cases = model.loadCases.some((loads) => loads.id === id) ? model.loadCases : [...model.loadCases, { id }];
  return { ...model, loadCases: changeEach(cases, (loads) => (loads.id === id ? change(loads) : loads)) };
}

export function setNodalLoad(
  model: Model,
  caseId: string,
  nodes: ReadonlySet<string>,
  component: NodalComponent,
  value: number,
): Model {
  return changeCase(model, caseId, (loads) => ({
    ...loads,
    nodal: withTotal<NodalLoad>(
      loads.nodal ?? [],
      nodes,
      ({ node }) => node,
      (node) => ({ node }),
      component,
      value,
    ),
  }));
}

export function setUniformLoad(
  model: Model,
  caseId: string,
  members: ReadonlySet<string>,
  axes: LoadAxes,
  component: UniformComponent,
  value: number,
): Model {
  const ownerOf = (load: UniformLoad): string | undefined =>
    (load.axes ?? 'global') === axes ? load.member : undefined;
  const create = (member: string): UniformLoad => (axes === 'local' ? { member, axes } : { member });
  return changeCase(model, caseId, (loads) => ({
    ...loads,
    uniform: withTotal(loads.uniform ?? [], members, ownerOf, create, component, value),
  }));
}

export function setPressure(
  model: Model,
  caseId: string,
  areas: ReadonlySet<string>,
  component: Exclude<keyof Pressure, 'area'>,
  value: number,
): Model {
  return changeCase(model, caseId, (loads) => ({
    ...loads,
    pressure: withTotal<Pressure>(
      loads.pressure ?? [],
      areas,
      ({ area }) => area,
      (area) => ({ area }),
      component,
      value,
    ),
  }));
}

/** Takes the nodes out of their floors and, given an id, ties them into that one. */
export function setDiaphragm(model: Model, nodes: ReadonlySet<string>, id: string | undefined): Model {
  const floors =
    id === undefined || model.diaphragms.some((floor) => floor.id === id)
      ? model.diaphragms
      : [...model.diaphragms, { id, nodes: [] }];
  const changed = changeEach(floors, (floor) => {
    const others = keepWhere(floor.nodes, (node) => !nodes.has(node));
    return withFields(floor, { nodes: floor.id === id ? [...others, ...nodes] : others });
  });
  return withFields(model, { diaphragms: keepWhere(changed, (floor) => floor.nodes.length > 0) });
}

/** Such a node is left out of a new rigid floor, which it would hold still. */
export function nodesHeldSideways(model: Model): Set<string> {
  const held = [...new Joining(model).joints].filter(([, { fixed }]) => fixed.includes('ux') || fixed.includes('uy'));
  return new Set(held.map(([id]) => id));
}

/** The rigid floor at a point's level; of several, the one with the nearest node. */
export function diaphragmFinder(model: Model): (point: Vector3) => string | undefined {
  const tolerance = drawingTolerance(model);
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  const floors = model.diaphragms.map(({ id, nodes }) => ({
    id,
    points: nodes.map((node) => places.get(node)).filter((point) => point !== undefined),
  }));
  return (point) => {
    const gapTo = ({ points }: (typeof floors)[number]): number =>
      points.reduce((least, other) => Math.min(least, distance(other, point)), Infinity);
    const level = floors.filter(({ points }) => Math.abs(points[0]?.[2] - point[2]) <= tolerance);
    return level.sort((a, b) => gapTo(a) - gapTo(b))[0]?.id;
  };
}

/** Ties those of the nodes that are in no rigid floor into the one at their level, where there is one. */
export function joinDiaphragms(model: Model, nodes: ReadonlySet<string>): Model {
  if (model.diaphragms.length === 0) return model;
  const floorAt = diaphragmFinder(model);
  const apart = new Set([...nodesHeldSideways(model), ...model.diaphragms.flatMap((floor) => floor.nodes)]);
  return model.nodes
    .filter(({ id }) => nodes.has(id) && !apart.has(id))
    .reduce((changed, node) => {
      const floor = floorAt(position(node));
      return floor === undefined ? changed : setDiaphragm(changed, new Set([node.id]), floor);
    }, model);
}

/** One new rigid floor for each level that the nodes lie on. */
export function addDiaphragmsByLevel(model: Model, nodes: ReadonlySet<string>): Model {
  const nextId = idSequence(model.diaphragms, 'floor');
  const held = nodesHeldSideways(model);
  return levels(model).reduce((changed, z) => {
    const tied = new Set([...storeyParts(model, z).nodes].filter((id) => nodes.has(id) && !held.has(id)));
    return tied.size ? setDiaphragm(changed, tied, nextId()) : changed;
  }, model);
}

/** Puts the parts into a group, which is made if it is new, or takes them out of it. */
export function setGroupMembership(model: Model, id: string, parts: Parts, inside: boolean): Model {
  const groups = model.groups.some((group) => group.id === id) ? model.groups : [...model.groups, { id }];
  const changed = (ids: string[] = [], given: ReadonlySet<string>): string[] | undefined => {
    const result = inside ? [...new Set([...ids, ...given])] : ids.filter((other) => !given.has(other));
    return result.length ? result : undefined;
  };
  return {
    ...model,
    groups: changeEach(groups, (group) =>
      group.id === id
        ? withFields(group, {
            nodes: changed(group.nodes, parts.nodes),
            members: changed(group.members, parts.members),
            areas: changed(group.areas, parts.areas),
          })
        : group,
    ),
  };
}

export function addLinks(model: Model, links: readonly Omit<Link, 'id'>[]): { model: Model; ids: string[] } {
  const nextId = idSequence(model.links, 'k');
  const added = links.map((link) => ({ id: nextId(), ...link }));
  return { model: { ...model, links: [...model.links, ...added] }, ids: added.map(({ id }) => id) };
}
