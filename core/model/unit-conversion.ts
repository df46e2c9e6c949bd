import { changeEach, tidy, withFields } from './lists';
import { changeLoads } from './load-lists';
import { DIMENSIONS, linkQuantities, QUANTITIES, type Quantities, type Quantity } from './quantities';
import type { AreaSection, Material, Model, Section } from './schema';
import { KILOGRAMS, METRES, NEWTONS, type Units } from './units';

export type Converter = (value: number, quantity: Quantity) => number;

const kilograms = ({ length, force, mass }: Units): number =>
  mass ? KILOGRAMS[mass] : NEWTONS[force] / METRES[length];

export function converter(from: Units, to: Units): Converter {
  const length = METRES[from.length] / METRES[to.length];
  const force = NEWTONS[from.force] / NEWTONS[to.force];
  const mass = kilograms(from) / kilograms(to);
  return (value, quantity) => {
    const [l, f, m] = DIMENSIONS[quantity];
    const factor = length ** l * force ** f * mass ** m;
    return factor === 1 ? value : tidy(value * factor);
  };
}

function convertFields<Entry extends object>(entry: Entry, quantities: Quantities, convert: Converter): Entry {
  const fields = Object.entries(entry).flatMap(([field, value]) =>
    typeof value === 'number' && quantities[field] ? [[field, convert(value, quantities[field])]] : [],
  );
  return withFields(entry, Object.fromEntries(fields));
}

export const convertMaterial = (material: Material, convert: Converter): Material =>
  convertFields(material, QUANTITIES.materials, convert);
export const convertSection = (section: Section, convert: Converter): Section =>
  convertFields(section, QUANTITIES.sections, convert);

export const convertAreaSection = (section: AreaSection, convert: Converter): AreaSection =>
  convertFields(section, QUANTITIES.areaSections, convert);

/** The same structure, described in other units. */
export function convertUnits(model: Model, units: Units): Model {
  const convert = converter(model.units, units);
  const each = <Entry extends object>(list: Entry[], quantities: Quantities): Entry[] =>
    changeEach(list, (entry) => convertFields(entry, quantities, convert));
  return {
    ...convertFields(model, { meshSize: 'length' }, convert),
    units: { length: units.length, force: units.force, ...(units.mass && { mass: units.mass }) },
    materials: each(model.materials, QUANTITIES.materials),
    sections: each(model.sections, QUANTITIES.sections),
    areaSections: each(model.areaSections, QUANTITIES.areaSections),
    storeys: each(model.storeys, QUANTITIES.nodes),
    gridLines: each(model.gridLines, QUANTITIES.nodes),
    areas: changeEach(each(model.areas, QUANTITIES.areas), (area) =>
      withFields(area, {
        openings: area.openings && changeEach(area.openings, (ring) => each(ring, QUANTITIES.nodes)),
      }),
    ),
    nodes: each(model.nodes, QUANTITIES.nodes),
    members: changeEach(each(model.members, QUANTITIES.members), (member) =>
      withFields(member, { offsets: member.offsets && convertFields(member.offsets, QUANTITIES.offsets, convert) }),
    ),
    masses: each(model.masses, QUANTITIES.masses),
    links: changeEach(model.links, (link) => convertFields(link, linkQuantities(link.dof), convert)),
    loadCases: changeLoads(model.loadCases, (loads, list) => each(loads, QUANTITIES[list])),
  };
}
