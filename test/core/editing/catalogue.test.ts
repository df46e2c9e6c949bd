import { describe, expect, it } from 'vitest';
import { catalogueFamilies, catalogueSection, searchCatalogue } from '../../../core/editing/catalogue/catalogue';
import { computedProperties, sectionProperties } from '../../../core/model/sections';

const CM = { length: 'cm', force: 'kN' } as const;
const INCH = { length: 'in', force: 'kip' } as const;

describe('the catalogue of steel sections', () => {
  it.each([
    ['H400x200x8x13', { A: 83.37, Iy: 23500, Iz: 1740 }],
    ['H400x400x13x21', { A: 218.7, Iy: 66600, Iz: 22400 }],
    ['H200x200x8x12', { A: 63.53, Iy: 4720 }],
    ['H350x350x12x19', { A: 171.9, Iy: 39800 }],
    ['H428x407x20x35', { A: 360.7, Iy: 119000 }],
    ['H488x300x11x18', { A: 159.2, Iy: 68900 }],
    ['H588x300x12x20', { A: 187.2, Iy: 114000, Iz: 9010 }],
    ['H800x300x14x26', { A: 263.5, Iy: 286000, Iz: 11700 }],
    ['H200x100x5.5x8', { A: 26.67, Iy: 1810, Iz: 134 }],
    ['BCR300x300x12', { A: 133.3, Iy: 18100 }],
    ['STKR100x100x3.2', { A: 12.13, Iy: 187 }],
    ['IPE300', { A: 53.8, Iy: 8356, Iz: 604, J: 19.9 }],
    ['HEB240', { A: 106, Iy: 11260, Iz: 3923, J: 104 }],
    ['UB457x191x67', { A: 85.5, Iy: 29400, Iz: 1450, J: 37.1 }],
  ])('gives the published properties of %s, in cm', (name, published) => {
    const ours = sectionProperties(catalogueSection(name, CM)!);
    for (const [key, value] of Object.entries(published))
      expect(Math.abs(ours[key as 'A'] / value - 1), key).toBeLessThan(0.005);
  });

  it.each([
    ['w14x90', 'W14X90'],
    ['HE300A', 'HEA300'],
    ['HE 300 B', 'HEB300'],
    ['H-400×200×8×13', 'H400x200x8x13'],
    ['□-300x300x12', 'BCR300x300x12'],
    ['HSS6X6X.375', 'HSS6X6X3/8'],
    ['HSS8X8X.313', 'HSS8X8X5/16'],
    ['HSS6X.250', 'HSS6.000X0.250'],
    ['L3.5X3.5X1/2', 'L3-1/2X3-1/2X1/2'],
    ['PIPE4SCH40', 'Pipe4STD'],
    ['PIPE2-1/2SCH80', 'Pipe2-1/2XS'],
    ['PX4', 'Pipe4XS'],
    ['UKB457X191X67', 'UB457x191x67'],
    ['203x203x46UC', 'UC203x203x46'],
    ['PIPE12SCH40', undefined],
    ['W14X91', undefined],
  ])('knows %s as %s', (name, id) => expect(catalogueSection(name, CM)?.id).toBe(id));

  it('pairs angles', () => {
    expect(catalogueSection('2L4X3X1/4X3/8SLBB', INCH)).toMatchObject({ h: 3, b: 4, gap: 0.375 });
    expect(sectionProperties(catalogueSection('2L4X4X1/2', INCH)!).A).toBe(7.5);
  });

  it('finds every section by its own name, with properties near those of its plates', () => {
    const { entries } = searchCatalogue({}, INCH);
    expect(entries.length).toBeGreaterThan(2000);
    for (const { section } of entries) {
      expect(catalogueSection(section.id, INCH)?.id).toBe(section.id);
      const stated = sectionProperties(section);
      const plates = computedProperties(section as never);
      for (const key of ['A', 'Iy', 'Iz'] as const)
        expect(Math.abs(Math.log(stated[key] / plates[key])), `${section.id} ${key}`).toBeLessThan(0.3);
    }
  });

  it('searches by part of a name and by family', () => {
    const ids = (query: object) => searchCatalogue(query, CM).entries.map(({ section }) => section.id);
    expect(ids({ text: 'h-400' })).toEqual(['H400x200x8x13', 'H400x400x13x21']);
    expect(ids({ text: 'HE300A' })).toEqual(['HEA300']);
    expect(ids({ text: 'jis 588' })).toEqual(['H588x300x12x20']);
    expect(catalogueFamilies()).toContain('European IPE');
    expect(ids({ family: 'European IPE' })).toHaveLength(18);
  });
});
