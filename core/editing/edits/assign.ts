// What nodes and members carry, set for many at once. A node may have several entries in a list; they add up.
import { DOFS, type Dof } from '../../model/dofs';
import { idSequence } from '../../model/ids';
import { changeEach, keepWhere, withFields } from '../../model/lists';
import type { Link, LoadCase, Model, NodalLoad, UniformLoad } from '../../model/schema';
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
  const supportAt = (node: string): Model['supports'] => {
    const wanted = waiting.delete(node) ? change(before.get(node) ?? []) : [];
    return wanted.length ? [{ node, fix: DOFS.filter((dof) => wanted.includes(dof)) }] : [];
  };
  const changed = model.supports.flatMap((support) => (nodes.has(support.node) ? supportAt(support.node) : support));
  return { ...model, supports: [...changed, ...[...waiting].flatMap(supportAt)] };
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

/** One new rigid floor for each level that the nodes lie on. Nodes that the ground holds sideways are left out. */
export function addDiaphragmsByLevel(model: Model, nodes: ReadonlySet<string>): Model {
  const nextId = idSequence(model.diaphragms, 'floor');
  const held = new Set(
    model.supports.filter(({ fix }) => fix.includes('ux') || fix.includes('uy')).map(({ node }) => node),
  );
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
