// The ways to select parts other than by pointing.
import {
  groupParts,
  levels,
  membersOriented,
  membersWith,
  ORIENTATIONS,
  storeyParts,
  toParts,
  type Parts,
} from '../../core/editing/selection';
import type { Model } from '../../core/model/schema';

export interface Query {
  readonly label: string;
  readonly detail?: string;
  parts(): Parts;
}

export function selectionQueries(model: Model): { title: string; queries: Query[] }[] {
  const named = (list: readonly { id: string }[], parts: (id: string) => Parts): Query[] =>
    list.map(({ id }) => ({ label: id, parts: () => parts(id) }));
  const every = (label: string, list: 'nodes' | 'members' | 'links'): Query[] =>
    model[list].length ? [{ label, parts: () => toParts({ [list]: model[list].map(({ id }) => id) }) }] : [];
  const storeys = levels(model).map((z, level) => ({
    label: level ? `Storey ${level}` : 'Base',
    detail: `${Number(z.toPrecision(6))} ${model.units.length}`,
    parts: () => storeyParts(model, z),
  }));
  const orientations = ORIENTATIONS.map((name) => ({
    label: name[0].toUpperCase() + name.slice(1),
    parts: () => membersOriented(model, name),
  }));
  const supports = { label: 'Supports', parts: () => toParts({ nodes: model.supports.map(({ node }) => node) }) };
  return [
    { title: 'Storey', queries: storeys.reverse() },
    {
      title: 'Kind',
      queries: [
        ...orientations,
        ...every('Members', 'members'),
        ...every('Links', 'links'),
        ...every('Nodes', 'nodes'),
        supports,
      ],
    },
    { title: 'Section', queries: named(model.sections, (id) => membersWith(model, 'section', id)) },
    { title: 'Material', queries: named(model.materials, (id) => membersWith(model, 'material', id)) },
    { title: 'Group', queries: named(model.groups, (id) => groupParts(model, id)) },
  ].filter(({ queries }) => queries.length);
}
