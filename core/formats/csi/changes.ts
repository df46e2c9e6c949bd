// How an edited model differs from an imported one, in the terms that a file is patched in.
import { DOFS, type Dof } from '../../model/dofs';
import { position } from '../../model/geometry';
import type { Area, Material, Member, Model, Section } from '../../model/schema';
import { hollowProperties, PROPERTY_NAMES, sectionProperties } from '../../model/sections';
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

const materialValues = ({ E, G, nu = 0.3, density = 0 }: Material): object => ({
  E,
  G: G ?? E / (2 * (1 + nu)),
  density,
});
export const sameMaterials = (a: Material, b: Material): boolean =>
  a === b || sameValues(materialValues(a), materialValues(b));

/** What a section gives a member, however it is described. */
function sectionValues(section: Section, model: Model): object {
  const { modifiers = {} } = section;
  const { mass = 1, weight = 1 } = modifiers;
  if (section.shape === 'tapered') {
    const valuesOf = (id: string): object =>
      sectionValues(
        model.sections.find((each) => each.id === id)!,
        model,
      );
    const segments = section.segments.map(({ from, to, length, share = 1, EIy = 'linear', EIz = 'linear' }) => ({
      from: valuesOf(from),
      to: valuesOf(to),
      length,
      share,
      EIy,
      EIz,
    }));
    return { modifiers, segments };
  }
  const properties = sectionProperties(section);
  const fill = 'fill' in section && model.materials.find(({ id }) => id === section.fill);
  return {
    stiffness: PROPERTY_NAMES.map((name) => properties[name] * (modifiers[name] ?? 1)),
    mass: properties.A * mass,
    weight: properties.A * weight,
    fill: fill ? { material: materialValues(fill), hollow: hollowProperties(section) } : undefined,
  };
}

/** Of the member in each state that `statesOf` made. */
const SECTION_VALUES = new WeakMap<object, object | undefined>();

const partOf = (state: MemberState | AreaState): Member | Area => ('member' in state ? state.member : state.area);
export const idOfPart = (state: MemberState | AreaState): string => partOf(state).id;

/** "section", "material", and the names of the member's or area's own fields. */
export function changedFields({ before, after }: PartChange<MemberState | AreaState>): string[] {
  const isSameSection =
    'member' in before
      ? sameValues(SECTION_VALUES.get(before), SECTION_VALUES.get(after))
      : sameProperties(before.section, after.section);
  return [
    ...(isSameSection ? [] : ['section']),
    ...(sameMaterials(before.material, after.material) ? [] : ['material']),
    ...differingFields(partOf(before), partOf(after), [
      'id',
      'section',
      'material',
      ...(isReversed(before, after) ? ['from', 'to'] : []),
    ]),
  ];
}

/** A truss member is the same either way round. */
const isReversed = (before: MemberState | AreaState, after: MemberState | AreaState): boolean =>
  'member' in before && before.member.type === 'truss' && nodesOf(before) === nodesOf(after);
const byId = <Entry extends { id: string }>(list: readonly Entry[]): Map<string, Entry> =>
  new Map(list.map((entry) => [entry.id, entry]));

function statesOf(model: Model): { members: MemberState[]; areas: AreaState[] } {
  const materials = byId(model.materials);
  const sections = byId(model.sections);
  const areaSections = byId(model.areaSections);
  const values = new Map(model.sections.map((section) => [section.id, sectionValues(section, model)]));
  return {
    members: model.members.map((member) => {
      const state = { member, section: sections.get(member.section)!, material: materials.get(member.material)! };
      SECTION_VALUES.set(state, values.get(member.section));
      return state;
    }),
    areas: model.areas.map((area) => ({
      area,
      section: areaSections.get(area.section)!,
      material: materials.get(area.material)!,
    })),
  };
}

function nodesOf(state: MemberState | AreaState): string {
  if (!('member' in state)) return JSON.stringify(state.area.nodes);
  const { from, to, type } = state.member;
  return JSON.stringify(type === 'truss' ? [from, to].sort() : [from, to]);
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

/** The sums of a model's `masses`, without those of zero. */
export function massesByNode({ masses }: Model): Map<string, Partial<Record<Dof, number>>> {
  const sums = new Map<string, Partial<Record<Dof, number>>>();
  for (const mass of masses) {
    const sum = sums.get(mass.node) ?? {};
    for (const dof of DOFS) if (mass[dof]) sum[dof] = (sum[dof] ?? 0) + mass[dof];
    sums.set(mass.node, sum);
  }
  return sums;
}
