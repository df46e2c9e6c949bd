import { partCount, toParts, type Parts, type SomeParts } from '../../core/editing/selection';
import { PART_LISTS } from '../../core/model/part-lists';
import type { Path } from '../../core/model/problems';

export type SelectMode = 'replace' | 'add' | 'remove' | 'toggle';

/** A request to show a place. Each request is a new object, so asking twice for one place signals twice. */
export interface Reveal {
  readonly path: Path;
  readonly parts: Parts;
}

function combined(current: ReadonlySet<string>, given: ReadonlySet<string>, mode: SelectMode): ReadonlySet<string> {
  const ids =
    mode === 'replace'
      ? [...given]
      : [
          ...[...current].filter((id) => mode === 'add' || !given.has(id)),
          ...[...given].filter((id) => mode !== 'remove' && !current.has(id)),
        ];
  return ids.length === current.size && ids.every((id) => current.has(id)) ? current : toParts({ nodes: ids }).nodes;
}

/** The one selection that the view, the tables, the inspector and the study share. A set is replaced, never changed. */
export class Selection implements Parts {
  nodes = $state.raw(toParts().nodes);
  members = $state.raw(toParts().members);
  areas = $state.raw(toParts().areas);
  links = $state.raw(toParts().links);
  revealed = $state.raw<Reveal>();

  get size(): number {
    return partCount(this);
  }

  select(parts: SomeParts, mode: SelectMode = 'replace'): void {
    const given = toParts(parts);
    for (const list of PART_LISTS) this[list] = combined(this[list], given[list], mode);
  }

  clear(): void {
    this.select({});
  }
}
