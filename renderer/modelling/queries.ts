// The ways to select parts other than by pointing.
import {
  areasOriented,
  gridLineParts,
  groupParts,
  levels,
  membersOriented,
  ORIENTATIONS,
  partsWith,
  storeyParts,
  toParts,
  type Parts,
  type PropertyList,
} from '../../core/editing/selection';
import { floorsOf, type Floor } from '../../core/editing/storeys';
import type { PartList } from '../../core/model/part-lists';
import type { Model } from '../../core/model/schema';
import { capitalised } from '../../core/presentation/phrases';

export interface Query {
  readonly label: string;
  readonly detail?: string;
  parts(): Parts;
}

/** By the storeys that the model names; without any, each level of nodes is one. */
function storeyQueries(model: Model): Query[] {
  const isNamed = model.storeys.length > 0;
  const floors: Floor[] = isNamed ? floorsOf(model) : levels(model).map((z) => ({ z }));
  return floors.map(({ z, name }, level) => ({
    label: name ?? (level ? `Storey ${level}` : 'Base'),
    detail: `${Number(z.toPrecision(6))} ${model.units.length}`,
    parts: () => storeyParts(model, z, isNamed ? floors[level - 1]?.z : undefined),
  }));
}

export function selectionQueries(model: Model): { title: string; queries: Query[] }[] {
  const named = (list: readonly { id: string }[], parts: (id: string) => Parts): Query[] =>
    list.map(({ id }) => ({ label: id, parts: () => parts(id) }));
  const every = (label: string, list: PartList): Query[] =>
    model[list].length ? [{ label, parts: () => toParts({ [list]: model[list].map(({ id }) => id) }) }] : [];
  const orientations = [
    ...ORIENTATIONS.map((name) => ({ label: capitalised(name), parts: () => membersOriented(model, name) })),
    ...(model.areas.length ? (['walls', 'slabs'] as const) : []).map((name) => ({
      label: capitalised(name),
      parts: () => areasOriented(model, name),
    })),
  ];
  const supported = [
    ...model.supports.map(({ node }) => node),
    ...model.edgeSupports.flatMap(({ from, to }) => [from, to]),
  ];
  const supports = { label: 'Supports', parts: () => toParts({ nodes: supported }) };
  const having = (list: PropertyList): Query[] => named(model[list], (id) => partsWith(model, list, [id]));
  return [
    { title: 'Storey', queries: storeyQueries(model).reverse() },
    {
      title: 'Kind',
      queries: [
        ...orientations,
        ...every('Members', 'members'),
        ...every('Areas', 'areas'),
        ...every('Links', 'links'),
        ...every('Nodes', 'nodes'),
        supports,
      ],
    },
    { title: 'Section', queries: [...having('sections'), ...having('areaSections')] },
    { title: 'Material', queries: having('materials') },
    {
      title: 'Grid line',
      queries: model.gridLines.map((line) => ({ label: line.id, parts: () => gridLineParts(model, line) })),
    },
    { title: 'Group', queries: named(model.groups, (id) => groupParts(model, id)) },
  ].filter(({ queries }) => queries.length);
}
