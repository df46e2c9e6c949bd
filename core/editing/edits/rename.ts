import { changeEach, withFields } from '../../model/lists';
import type { ListName, Model } from '../../model/schema';

/** Points every reference to an entry of the list at its new id. The entries themselves are left alone. */
export function redirectReferences(model: Model, list: ListName, ids: ReadonlyMap<string, string>): Model {
  if (ids.size === 0) return model;
  const renamed = (id: string): string => ids.get(id) ?? id;
  const redirect = <Entry extends object>(entries: Entry[], ...fields: (keyof Entry)[]): Entry[] =>
    changeEach(entries, (entry) => {
      const change = (value: unknown): unknown => {
        if (!Array.isArray(value)) return value && renamed(value as string);
        return value.some((id) => ids.has(id)) ? [...new Set(value.map(renamed))] : value;
      };
      return withFields(entry, Object.fromEntries(fields.map((f) => [f, change(entry[f])])) as Partial<Entry>);
    });

  switch (list) {
    case 'materials':
      return withFields(model, { members: redirect(model.members, 'material') });
    case 'sections':
      return withFields(model, { members: redirect(model.members, 'section') });
    case 'nodes':
      return withFields(model, {
        members: redirect(model.members, 'from', 'to'),
        links: redirect(model.links, 'from', 'to'),
        supports: redirect(model.supports, 'node'),
        masses: redirect(model.masses, 'node'),
        diaphragms: redirect(model.diaphragms, 'nodes'),
        groups: redirect(model.groups, 'nodes'),
        loadCases: changeEach(model.loadCases, (c) => withFields(c, { nodal: c.nodal && redirect(c.nodal, 'node') })),
      });
    case 'members':
      return withFields(model, {
        groups: redirect(model.groups, 'members'),
        loadCases: changeEach(model.loadCases, (loads) =>
          withFields(loads, { uniform: loads.uniform && redirect(loads.uniform, 'member') }),
        ),
      });
    case 'loadCases':
      return withFields(model, {
        massSources: redirect(model.massSources, 'case'),
        pDelta: model.pDelta && renamed(model.pDelta),
      });
    default:
      return model;
  }
}
