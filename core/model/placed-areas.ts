// The areas of a model that is being edited, with their shapes.
import { areaShapes, type AreaShape } from './area-shape';
import type { Area, Model } from './schema';

export interface PlacedArea {
  readonly area: Area;
  /** In the model's areas. */
  readonly index: number;
  readonly shape: AreaShape;
}

/** One that names a node that the model lacks is left out. */
export function placedAreas(model: Model): PlacedArea[] {
  if (model.areas.length === 0) return [];
  const known = new Set(model.nodes.map(({ id }) => id));
  const placed = [...model.areas.entries()].filter(([, area]) => area.nodes.every((id) => known.has(id)));
  const isWhole = placed.length === model.areas.length;
  const shapes = areaShapes(isWhole ? model : { ...model, areas: placed.map(([, area]) => area) });
  return placed.map(([index, area], at) => ({ area, index, shape: shapes[at] }));
}
