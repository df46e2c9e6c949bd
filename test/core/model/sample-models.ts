import fc from 'fast-check';
import { materialPresets, presetNamed, sectionPresets } from '../../../core/editing/presets';
import { frameModel, type FrameOptions } from '../../../core/editing/templates/frame';
import type { Model } from '../../../core/model/schema';
import { KILOGRAMS, METRES, NEWTONS, type Units } from '../../../core/model/units';

export const UNITS: Units = { length: 'm', force: 'kN', mass: 't' };
export const section = (id: string) => presetNamed(sectionPresets(UNITS), id);
export const material = (id: string) => presetNamed(materialPresets(UNITS), id);

export const frame = (options: Partial<FrameOptions> = {}) =>
  frameModel({
    units: UNITS,
    storeys: [4, 3],
    baysX: [6, 5],
    material: material('Steel'),
    column: section('Box400x16'),
    beam: section('H500x200x10x16'),
    base: 'fixed',
    floorMass: 2,
    rigidFloors: false,
    ...options,
  });

/** A frame that uses every field of the format. */
export function richFrame(options: Partial<FrameOptions> = {}): Model {
  const model = frame({ brace: section('Pipe165.2x5'), ...options });
  const top = model.nodes.at(-1).id;
  const beam = model.members.find((member) => member.section === 'beam');
  const changed = {
    ...beam,
    section: 'girder',
    roll: 20,
    divisions: 2,
    addedMass: 0.4,
    releases: { to: ['ry'] },
    offsets: { from: 0.2, to: 0.3 },
  };
  return {
    ...model,
    shearDeformation: true,
    pDelta: 'gravity',
    materials: [...model.materials, { id: 'other', E: 7e7, G: 2.6e7, density: 2.7 }],
    sections: [
      ...model.sections,
      { id: 'girder', shape: 'general', A: 0.012, Iy: 4e-4, Iz: 3e-5, J: 1e-6, Ay: 0.005, Az: 0.004 },
    ],
    members: model.members.map((member) => (member === beam ? { ...changed, material: 'other' } : member)),
    masses: [...model.masses, { node: top, ux: 3, uz: 3, ry: 1.5 }],
    links: [
      { id: 'k1', from: top, dof: 'ux', k: 900, c: 20 },
      { id: 'k2', from: top, dof: 'ry', k: 5000, c: 70 },
      { id: 'k3', from: model.nodes[0].id, to: top, dof: 'axial', k: 700 },
    ],
    loadCases: [
      ...model.loadCases,
      {
        id: 'live',
        nodal: [{ node: top, fx: 4, fz: -30, my: 6 }],
        uniform: [{ member: beam.id, axes: 'local', wz: -8 }],
      },
    ],
    massSources: [...model.massSources, { case: 'live', factor: 0.3 }],
    groups: [...model.groups, { id: 'roof', nodes: [top], members: [beam.id] }],
  } as Model;
}

const spacings = fc.array(
  fc.integer({ min: 28, max: 80 }).map((tenths) => tenths / 10),
  { minLength: 1, maxLength: 3 },
);

export const anyFrame = fc
  .record({
    storeys: spacings,
    baysX: spacings,
    baysY: fc.option(spacings, { nil: undefined }),
    base: fc.constantFrom('fixed', 'pinned'),
    floorMass: fc.constantFrom(0, 0.5),
    rigidFloors: fc.boolean(),
  })
  .map(richFrame);

export const anyUnits = fc.record({
  length: fc.constantFrom(...Object.keys(METRES)),
  force: fc.constantFrom(...Object.keys(NEWTONS)),
  mass: fc.constantFrom(undefined, ...Object.keys(KILOGRAMS)),
}) as fc.Arbitrary<Units>;

export const ids = (list: readonly { id: string }[]) => list.map(({ id }) => id);
export const SEEDED = { seed: 4, numRuns: 40 };
