// The frame of Kashiwagi et al. at any size: 4 m storeys, 8 m bays, 800×800 columns and 400×800 beams.
import { frameModel } from '../../core/editing/templates/frame';
import type { Model } from '../../core/model/schema';

/** Column c3-1-2 stands under level 3 on grid lines 1 and 2; a plane frame's is c3-1. */
export function building(storeys: number, baysX: number, baysY?: number, divisions = 1): Model {
  const model = frameModel({
    units: { length: 'm', force: 'N', mass: 'kg' },
    storeys: Array(storeys).fill(4),
    baysX: Array(baysX).fill(8),
    baysY: baysY === undefined ? undefined : Array(baysY).fill(8),
    material: { id: 'concrete', E: 20593965000, nu: 0.2, density: 2400 },
    column: { id: 'column', shape: 'rectangle', b: 0.8, h: 0.8 },
    beam: { id: 'beam', shape: 'rectangle', b: 0.4, h: 0.8 },
    base: 'fixed',
    floorMass: 0,
    rigidFloors: false,
  });
  return divisions === 1 ? model : { ...model, members: model.members.map((member) => ({ ...member, divisions })) };
}
