// The areas of a model, as the mesher sees them.
import { areaShapes, type AreaShape } from '../model/area-shape';
import type { Area, Behaviour, Model } from '../model/schema';

export interface Panel {
  readonly area: Area;
  readonly shape: AreaShape;
  readonly behaviour: Behaviour;
  /** The diaphragm that has all its corners. */
  readonly floor?: number;
  /** False for one with no stiffness, and for a membrane in a rigid floor, which can never strain. */
  readonly isMeshed: boolean;
}

export function panelsOf(model: Model): Panel[] {
  const shapes = areaShapes(model);
  const behaviours = new Map(model.areaSections.map(({ id, behaviour = 'shell' }) => [id, behaviour]));
  const floorOf = new Map(model.diaphragms.flatMap(({ nodes }, floor) => nodes.map((id) => [id, floor] as const)));
  return model.areas.map((area, at) => {
    const behaviour = behaviours.get(area.section) as Behaviour;
    const first = floorOf.get(area.nodes[0]);
    const floor = area.nodes.every((id) => floorOf.get(id) === first) ? first : undefined;
    return {
      area,
      shape: shapes[at],
      behaviour,
      floor,
      isMeshed: behaviour === 'shell' || (behaviour === 'membrane' && floor === undefined),
    };
  });
}
