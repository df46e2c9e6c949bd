import fc from 'fast-check';
import { drawBay, drawWall } from '../../../core/editing/edits/draw-areas';
import { addOpening } from '../../../core/editing/edits/openings';
import { nameStoreysAndGrids } from '../../../core/editing/storeys';
import type { Model } from '../../../core/model/schema';
import { frame } from './sample-models';

export const WALL = { section: 'Wall200', material: 'Fc24', holdsBase: true };
export const SLAB = { ...WALL, section: 'Slab150' };

/** Two storeys of 4 and 3 on bays of 6 and 5 by 5, which use every field of areas, member loads and combinations. */
export function richBuilding({ rigidFloors = true, behaviour = 'shell' } = {}): Model {
  const walled = drawWall(frame({ baysY: [5], rigidFloors }), [0, 0, 4], [6, 0, 4], WALL, [4, 7]);
  const floored = drawBay(walled, [8, 2, 4], SLAB, [4, 7]);
  const opened = addOpening(addOpening(floored, new Set(['a1']), 'door'), new Set(['a3']), 'hole');
  const model = nameStoreysAndGrids(opened);
  const [wall, slab] = model.areaSections;
  const beam = 'bx1-1-0';
  return {
    ...model,
    meshSize: 2.6,
    pDelta: 'service',
    sections: model.sections.map((section) => ({ ...section, modifiers: { Iy: 0.7 } })),
    areaSections: [
      { ...wall, modifiers: { f22: 0.7 } },
      { ...slab, behaviour },
    ],
    members: model.members.map((member) =>
      member.id === beam ? { ...member, roll: 15, modifiers: { Iz: 0.5 } } : member,
    ),
    areas: model.areas.map((area) =>
      area.id === 'a4' ? { ...area, addedMass: 0.1, meshSize: 1.9, span: 30, modifiers: { m11: 0.25 } } : area,
    ),
    loadCases: [
      ...model.loadCases,
      {
        id: 'live',
        point: [{ member: beam, at: 0.4, fx: 2, fz: -20, my: 3 }],
        trapezoid: [{ member: beam, axes: 'local', start: 0.1, end: 0.8, wz1: -3, wz2: -9, wy2: 1 }],
        pressure: [
          { area: 'a3', pz: -2.5 },
          { area: 'a4', pz: -1.5 },
        ],
      },
      { id: 'wind-x', pressure: [{ area: 'a2', px: 0.2, py: 1 }] },
    ],
    combinations: [
      { id: 'service', factors: { gravity: 1, live: 0.25 } },
      { id: 'storm', factors: { service: 1.2, 'wind-x': -1.5 } },
    ],
    envelopes: [{ id: 'worst', of: ['live', 'storm'] }],
    massSources: [{ case: 'service' }],
    groups: [...model.groups, { id: 'core', areas: ['a1', 'a2'] }],
  } as Model;
}

export const anyBuilding = fc
  .record({ rigidFloors: fc.boolean(), behaviour: fc.constantFrom('shell', 'membrane', 'none') })
  .map(richBuilding);
