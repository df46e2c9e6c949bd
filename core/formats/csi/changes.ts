// How an edited model differs from an imported one, in the terms that a file is patched in.
import { position } from '../../model/geometry';
import type { Area, Member, Model } from '../../model/schema';
import { convertUnits } from '../../model/unit-conversion';
import type { AreaState, MemberState } from '../../parameters/variation';

export interface PartChange<State> {
  readonly before: State;
  readonly after: State;
}

export interface PartChanges<State> {
  /** Every part of both models, changed or not. One that was renamed is known by its nodes. */
  readonly kept: readonly PartChange<State>[];
  /** Those whose own fields, section or material have other values. Names alone are no change. */
  readonly changed: readonly PartChange<State>[];
  readonly removed: readonly State[];
  readonly added: readonly State[];
}

export interface ModelChanges {
  readonly imported: Model;
  /** In the imported model's units. */
  readonly edited: Model;
  readonly members: PartChanges<MemberState>;
  readonly areas: PartChanges<AreaState>;
}

/** Numbers pass through a file's digits and through changes of unit. */
const ROUNDING = 1e-9;

const isEmpty = (value: unknown): boolean =>
  value === undefined || (typeof value === 'object' && value !== null && Object.values(value).every(isEmpty));

export function sameValues(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return isEmpty(a) && isEmpty(b);
  return differingFields(a, b).length === 0;
}

export function differingFields(a: object, b: object, ignored: readonly string[] = []): string[] {
  const of = (entry: object, field: string): unknown => (entry as Record<string, unknown>)[field];
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].filter(
    (field) => !ignored.includes(field) && !sameValues(of(a, field), of(b, field)),
  );
}

/** Of two sections or two materials, whatever they are called. */
export const sameProperties = (a: object, b: object): boolean => a === b || differingFields(a, b, ['id']).length === 0;

const partOf = (state: MemberState | AreaState): Member | Area => ('member' in state ? state.member : state.area);
export const idOfPart = (state: MemberState | AreaState): string => partOf(state).id;

/** "section", "material", and the names of the member's or area's own fields. */
export function changedFields({ before, after }: PartChange<MemberState | AreaState>): string[] {
  return [
    ...(['section', 'material'] as const).filter((field) => !sameProperties(before[field], after[field])),
    ...differingFields(partOf(before), partOf(after), ['id', 'section', 'material']),
  ];
}

const byId = <Entry extends { id: string }>(list: readonly Entry[]): Map<string, Entry> =>
  new Map(list.map((entry) => [entry.id, entry]));

function statesOf(model: Model): { members: MemberState[]; areas: AreaState[] } {
  const materials = byId(model.materials);
  const sections = byId(model.sections);
  const areaSections = byId(model.areaSections);
  return {
    members: model.members.map((member) => ({
      member,
      section: sections.get(member.section)!,
      material: materials.get(member.material)!,
    })),
    areas: model.areas.map((area) => ({
      area,
      section: areaSections.get(area.section)!,
      material: materials.get(area.material)!,
    })),
  };
}

function nodesOf(state: MemberState | AreaState): string {
  return JSON.stringify('member' in state ? [state.member.from, state.member.to] : state.area.nodes);
}

function compareParts<State extends MemberState | AreaState>(
  befores: readonly State[],
  afters: readonly State[],
): PartChanges<State> {
  const kept: PartChange<State>[] = [];
  let removed = befores;
  let added = afters;
  for (const keyOf of [(state: State) => idOfPart(state) + nodesOf(state), nodesOf, idOfPart]) {
    const waiting = new Map(added.map((state) => [keyOf(state), state]));
    const taken = new Set<State>();
    removed = removed.filter((before) => {
      const after = waiting.get(keyOf(before));
      if (!after || taken.has(after)) return true;
      taken.add(after);
      kept.push({ before, after });
      return false;
    });
    added = added.filter((state) => !taken.has(state));
  }
  return { kept, changed: kept.filter((pair) => changedFields(pair).length > 0), removed, added };
}

/** The edited model's references must hold. */
export function compareModels(imported: Model, editedInAnyUnits: Model): ModelChanges {
  const isSame = sameValues(imported.units, editedInAnyUnits.units);
  const edited = isSame ? editedInAnyUnits : convertUnits(editedInAnyUnits, imported.units);
  const before = statesOf(imported);
  const after = statesOf(edited);
  return {
    imported,
    edited,
    members: compareParts(before.members, after.members),
    areas: compareParts(before.areas, after.areas),
  };
}

/** The nodes of both models that are not where they were. */
export function movedNodes({ imported, edited }: ModelChanges): string[] {
  const before = byId(imported.nodes);
  return edited.nodes
    .filter((node) => before.has(node.id) && !sameValues(position(node), position(before.get(node.id)!)))
    .map(({ id }) => id);
}
