// What a slider's α means, in the model's own quantities: "h 0.8 → 1.04 m".
import { linkQuantities, unitLabel, type Quantity } from '../../model/quantities';
import type { PrismaticSection } from '../../model/schema';
import { endSection, sectionProperties } from '../../model/sections';
import type { Modifier, Parameter } from '../../parameters/parameters';
import type { Changes, Variation } from '../../parameters/variation';
import { modifiersOn } from '../../parameters/varied-parts';
import { brief } from '../../presentation/numbers';

type Measure = readonly [name: string, value: number, quantity: Quantity];

function sizeOf(section: PrismaticSection, property: 'depth' | 'width'): Measure {
  if ('d' in section) return ['d', section.d, 'length'];
  if ('h' in section) return property === 'depth' ? ['h', section.h, 'length'] : ['b', section.b, 'length'];
  return section.Iy ? ['Iy', section.Iy, 'secondMoment'] : ['A', section.A ?? 0, 'area'];
}

/** Undefined for a member that is gone. */
function measureOf(variation: Variation, { members, links, masses }: Changes, part: number): Measure | undefined {
  const [{ property }] = variation.parameters;
  if (property === 'mass') return ['m', masses.get(part) ?? 0, part % 6 < 3 ? 'mass' : 'rotaryInertia'];
  if (property === 'spring' || property === 'dashpot') {
    const [link, name] = [links.get(part)!, property === 'spring' ? 'k' : 'c'] as const;
    return [name, link[name] ?? 0, linkQuantities(link.dof)[name]];
  }
  const state = members.get(part);
  if (!state) return undefined;
  if (property === 'E') return ['E', state.material.E, 'stress'];
  if (property === 'addedMass') return ['m', state.member.addedMass ?? 0, 'massPerLength'];
  if (property === 'depth' || property === 'width')
    return sizeOf(endSection(state.section, state.ends ?? variation.model.sections), property);
  return ['A', sectionProperties(state.section, variation.model.sections).A, 'area'];
}

function areaMeasureOf(variation: Variation, { areas }: Changes, part: number): Measure | undefined {
  const [{ property }] = variation.parameters;
  const state = areas.get(part);
  if (!state) return undefined;
  if (property === 'E') return ['E', state.material.E, 'stress'];
  if (property === 'addedMass') return ['m', state.area.addedMass ?? 0, 'massPerArea'];
  return ['t', state.section.thickness, 'length'];
}

/** The first of the modifiers, with its section's factor, on the first part. */
function modifierReading(variation: Variation, modifiers: readonly Modifier[], alpha: number): string {
  const [member] = variation.unchanged.members.values();
  const [area] = variation.unchanged.areas.values();
  const names = modifiersOn(member ? 'members' : 'areas', modifiers);
  const owners: { modifiers?: Partial<Record<Modifier, number>> }[] = member
    ? [member.member, member.section]
    : [area!.area, area!.section];
  const before = owners.reduce((factor, owner) => factor * (owner.modifiers?.[names[0]] ?? 1), 1);
  return `Factor on ${names[0]} = ${brief(before)}${alpha === 0 ? '' : ` → ${brief(before * (1 + alpha))}`}`;
}

/** How α acts, in a few signs. */
export function formulaOf(parameter: Parameter): string {
  if (parameter.property === 'section') return 'picks a candidate';
  if (parameter.property === 'brace') return 'in area × α';
  if (parameter.property === 'wall') return 'in t × α';
  if (parameter.property === 'modifier') return 'in factor × (1 + α)';
  if ('per' in parameter) return 'times the amount';
  const symbol = {
    depth: 'depth',
    width: 'width',
    thickness: 't',
    E: 'E',
    mass: 'm',
    addedMass: 'm',
    spring: 'k',
    dashpot: 'c',
  };
  return `in ${symbol[parameter.property]} × (1 + α)`;
}

/** For a variation of one parameter. Where its parts differ, the first stands for them. */
export function readingOf(variation: Variation, alpha: number): string {
  const [parameter] = variation.parameters;
  if (parameter.property === 'modifier') return modifierReading(variation, parameter.modifiers, alpha);
  const isOfAreas = variation.partsOf(0).length === 0;
  const parts = isOfAreas ? variation.areasOf(0) : variation.partsOf(0);
  const measure = isOfAreas ? areaMeasureOf : measureOf;
  const changes = variation.changesAt([alpha]);
  if (parts.length === 0) return 'These nodes cannot move, so no mass acts there.';
  if (parameter.property === 'section')
    return alpha === 0
      ? 'As modelled'
      : `Section ${changes[isOfAreas ? 'areas' : 'members'].get(parts[0])!.section.id}`;
  const [name, before, quantity] = measure(variation, variation.unchanged, parts[0])!;
  const after = measure(variation, changes, parts[0]);
  if (!after) return 'Removed';
  const differ =
    parts.some((part) => measure(variation, variation.unchanged, part)?.[1] !== before) ||
    variation.areasOf(0).some((part) => areaMeasureOf(variation, variation.unchanged, part)?.[1] !== before);
  const values =
    alpha === 0 ? brief(before) : `${brief(before)} → ${after[0] === name ? '' : `${after[0]} = `}${brief(after[1])}`;
  return `${name} = ${values} ${unitLabel(quantity, variation.model.units)}${differ ? ' (the first)' : ''}`;
}
