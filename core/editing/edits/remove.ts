import { distance, position } from '../../model/geometry';
import { changeEach, keepWhere, withFields } from '../../model/lists';
import { changeLoads, LOAD_OWNERS, ownerOf } from '../../model/load-lists';
import { nodesAlong } from '../../model/nodes-along';
import type { PartList } from '../../model/part-lists';
import type { Area, EdgeSupport, Model } from '../../model/schema';
import { drawingTolerance } from '../../model/tolerance';
import { toParts, type Parts, type SomeParts } from '../selection';
import { edgesOf } from './edge-supports';

/** Corners on a straight side can go and leave the area as it is. Any other takes the area along. */
function withoutCorners(model: Model, gone: Parts): Area[] {
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  const tolerance = drawingTolerance(model);
  const trimmed = (area: Area): Area[] => {
    const nodes = keepWhere(area.nodes, (id) => !gone.nodes.has(id));
    if (nodes === area.nodes) return [area];
    const search = nodesAlong(
      model.nodes.filter(({ id }) => gone.nodes.has(id) && area.nodes.includes(id)),
      tolerance,
    );
    const onSides = edgesOf({ ...area, nodes }).flatMap(({ from, to }) => {
      const start = places.get(from);
      const end = places.get(to);
      return start && end ? search(start, end) : [];
    });
    return nodes.length >= 3 && nodes.length + onSides.length === area.nodes.length ? [{ ...area, nodes }] : [];
  };
  const areas = model.areas.filter(({ id }) => !gone.areas.has(id)).flatMap(trimmed);
  return areas.length === model.areas.length ? changeEach(model.areas, (_, at) => areas[at]) : areas;
}

/** One that loses an end shrinks to the nodes that are left on its line. */
function trimmedEdgeSupports(model: Model, gone: ReadonlySet<string>): EdgeSupport[] {
  const isCut = ({ from, to }: EdgeSupport): boolean => gone.has(from) || gone.has(to);
  if (!model.edgeSupports.some(isCut)) return model.edgeSupports;
  const places = new Map(model.nodes.map((node) => [node.id, position(node)]));
  const tolerance = drawingTolerance(model);
  const search = nodesAlong(model.nodes, tolerance);
  return model.edgeSupports.flatMap((support) => {
    if (!isCut(support)) return support;
    const start = places.get(support.from);
    const end = places.get(support.to);
    if (!start || !end) return [];
    const left = [
      { id: support.from, at: 0 },
      ...search(start, end),
      { id: support.to, at: distance(start, end) },
    ].filter(({ id }) => !gone.has(id));
    const last = left.at(-1);
    return last && last.at - left[0].at > tolerance ? { ...support, from: left[0].id, to: last.id } : [];
  });
}

/** Removes the parts and all that hangs on them: a node's members, areas, links, supports and masses, and every load. */
export function removeParts(model: Model, parts: SomeParts): Model {
  const named = toParts(parts);
  const nodeStays = (id: string | undefined): boolean => id === undefined || !named.nodes.has(id);
  const areas = named.nodes.size + named.areas.size > 0 ? withoutCorners(model, named) : model.areas;
  const areasLeft = new Set(areas.map(({ id }) => id));
  const gone = toParts({
    nodes: named.nodes,
    members: [
      ...named.members,
      ...model.members.flatMap(({ id, from, to }) => (nodeStays(from) && nodeStays(to) ? [] : id)),
    ],
    areas: [...named.areas, ...model.areas.flatMap(({ id }) => (areasLeft.has(id) ? [] : id))],
  });
  const staying = (list: PartList, ids: string[] | undefined): string[] | undefined =>
    ids && keepWhere(ids, (id) => !gone[list].has(id));

  const stillTying = <Tie extends { nodes: string[] }>(ties: Tie[]): Tie[] =>
    keepWhere(
      changeEach(ties, (tie) => withFields(tie, { nodes: staying('nodes', tie.nodes) } as Partial<Tie>)),
      ({ nodes }) => nodes.length > 0,
    );
  return withFields(model, {
    nodes: keepWhere(model.nodes, ({ id }) => nodeStays(id)),
    members: keepWhere(model.members, ({ id }) => !gone.members.has(id)),
    areas,
    links: keepWhere(model.links, ({ id, from, to }) => !named.links.has(id) && nodeStays(from) && nodeStays(to)),
    supports: keepWhere(model.supports, ({ node }) => nodeStays(node)),
    edgeSupports: trimmedEdgeSupports(model, gone.nodes),
    masses: keepWhere(model.masses, ({ node }) => nodeStays(node)),
    diaphragms: stillTying(model.diaphragms),
    constraints: stillTying(model.constraints),
    loadCases: changeLoads(model.loadCases, (loads, list) =>
      keepWhere(loads, (load) => !gone[LOAD_OWNERS[list].list].has(ownerOf(load, list))),
    ),
    groups: changeEach(model.groups, (group) =>
      withFields(group, {
        nodes: staying('nodes', group.nodes),
        members: staying('members', group.members),
        areas: staying('areas', group.areas),
      }),
    ),
  });
}

/** Takes these load cases or combinations out of all that names them. An envelope of nothing else goes too. */
export function forgetCases(model: Model, gone: ReadonlySet<string>): Model {
  const envelopes = changeEach(model.envelopes, (envelope) =>
    withFields(envelope, { of: keepWhere(envelope.of, (id) => !gone.has(id)) }),
  );
  return withFields(model, {
    combinations: changeEach(model.combinations, (combination) => {
      const terms = Object.entries(combination.factors);
      const kept = keepWhere(terms, ([id]) => !gone.has(id));
      return kept === terms ? combination : { ...combination, factors: Object.fromEntries(kept) };
    }),
    envelopes: keepWhere(envelopes, ({ of }) => of.length > 0),
    massSources: keepWhere(model.massSources, (source) => !gone.has(source.case)),
    pDelta: model.pDelta !== undefined && gone.has(model.pDelta) ? undefined : model.pDelta,
  });
}
