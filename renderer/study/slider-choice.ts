// From selected parts and what the user chose to vary of them, to a parameter; and back.
import { groupParts, toParts, type Parts } from '../../core/editing/selection';
import type { Model } from '../../core/model/schema';
import { consistentMass, METRES, NEWTONS } from '../../core/model/units';
import { listOf, PROPERTIES, type Amount, type Parameter, type Property } from '../../core/parameters/parameters';
import type { Choice } from '../../core/studies/sweep/slider-cards';

export const PROPERTY_LABELS: Record<Property, string> = {
  depth: 'Depth',
  thickness: 'Thickness',
  width: 'Width',
  E: 'Modulus E',
  section: 'Section',
  mass: 'Nodal mass',
  addedMass: 'Added mass',
  spring: 'Spring k',
  dashpot: 'Dashpot c',
  brace: 'New brace',
};

/** Those that suit the parts, the likeliest first. */
export function propertiesFor(model: Model, parts: Parts): Property[] {
  const suits = (property: Property): boolean =>
    property === 'brace' ? parts.nodes.size === 2 && model.sections.length > 0 : parts[listOf(property)].size > 0;
  const onlyDashpots = model.links.every(({ id, k }) => !k || !parts.links.has(id));
  const rank = (property: Property): number =>
    ['members', 'links', 'nodes'].indexOf(listOf(property)) + (property === 'spring' && onlyDashpots ? 0.5 : 0);
  return PROPERTIES.filter(suits).sort((a, b) => rank(a) - rank(b));
}

/** No multiple changes a quantity that is zero, so a round amount is added: about 1 t, 100 kg/m, 1 MN/m or 100 kN·s/m. */
function defaultPer(model: Model, property: Amount, ids: ReadonlySet<string>): number | undefined {
  const isThere = {
    mass: () => model.masses.some(({ node, ...masses }) => ids.has(node) && Object.values(masses).some(Boolean)),
    addedMass: () => model.members.some(({ id, addedMass }) => addedMass && ids.has(id)),
    spring: () => model.links.some(({ id, k }) => k && ids.has(id)),
    dashpot: () => model.links.some(({ id, c }) => c && ids.has(id)),
  }[property]();
  if (isThere) return undefined;
  const { units } = model;
  const newtonPerMetre = METRES[units.length] / NEWTONS[units.force];
  const kilogram = newtonPerMetre / consistentMass(units);
  const amount = {
    mass: 1e3 * kilogram,
    addedMass: 100 * kilogram * METRES[units.length],
    spring: 1e6 * newtonPerMetre,
    dashpot: 1e5 * newtonPerMetre,
  }[property];
  return Number(amount.toPrecision(1));
}

/** Undefined where the parts offer nothing to vary. */
export function parameterFor(model: Model, parts: Parts, choice: Choice): Parameter | undefined {
  const offered = propertiesFor(model, parts);
  const property = offered.find((candidate) => candidate === choice.property) ?? offered.at(0);
  if (!property) return undefined;
  const ids = parts[listOf(property)];
  const vary = [...ids];
  const sections = model.sections.map(({ id }) => id);
  switch (property) {
    case 'depth':
    case 'width':
    case 'E':
      return { property, vary };
    case 'section': {
      const chosen = choice.candidates?.filter((id) => sections.includes(id)) ?? [];
      const others = sections.filter((id) =>
        model.members.some((member) => ids.has(member.id) && member.section !== id),
      );
      return { property, vary, candidates: chosen.length ? chosen : others.length ? others : sections };
    }
    case 'brace': {
      const like = model.members.find(({ type }) => type === 'truss') ?? model.members.at(-1);
      const section = sections.find((id) => id === choice.section) ?? like?.section ?? sections[0];
      const material = model.materials.find(({ id }) => id === choice.material)?.id ?? like?.material;
      return { property, from: vary[0], to: vary[1], section, material: material ?? model.materials[0]?.id ?? '' };
    }
    default: {
      const per = (property === choice.property ? choice.per : undefined) ?? defaultPer(model, property, ids);
      return per === undefined ? { property, vary } : { property, vary, per };
    }
  }
}

/** A name that is no part's may be a group's. */
export function partsOf(model: Model, parameter: Parameter): Parts {
  if (parameter.property === 'brace') return toParts({ nodes: [parameter.from, parameter.to] });
  const list = listOf(parameter.property);
  const known = new Set(model[list].map(({ id }) => id));
  const ids = parameter.vary.flatMap((name) => (known.has(name) ? [name] : [...groupParts(model, name)[list]]));
  return toParts({ [list]: ids });
}

/** Where a slider's ends stand until the user moves them. */
export function usualEnds(parameter: Parameter): readonly [number, number] {
  if (parameter.property === 'section') return [0, parameter.candidates.length];
  if (parameter.property === 'brace') return [0, 2];
  if ('per' in parameter) return [0, 10];
  return [-1, parameter.property === 'dashpot' ? 4 : 1];
}
