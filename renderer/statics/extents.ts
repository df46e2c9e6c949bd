// The part of a building that the Statics screen shows and scales its contours to.
import type { Model } from '../../core/model/schema';
import { layoutOf, type Panel } from '../view/layout';
import { namedPlanes, type NamedPlane } from '../view/planes';

export interface Extent {
  readonly name: string;
  readonly plane?: NamedPlane;
  takes(panel: Panel): boolean;
}

export const WHOLE_MODEL = 'Whole model';

export function extentsOf(model: Model): Extent[] {
  const layout = layoutOf(model);
  const kinds: Extent[] = [
    { name: 'Walls', takes: ({ isWall }) => isWall },
    { name: 'Slabs', takes: ({ isWall }) => !isWall },
  ];
  return [
    { name: WHOLE_MODEL, takes: () => true },
    ...(kinds.every(({ takes }) => layout.areas.some(takes)) ? kinds : []),
    ...namedPlanes(model).map((plane): Extent => ({
      name: plane.name,
      plane,
      takes: (panel) => layout.liesOn(panel, plane),
    })),
  ];
}

/** The whole model, where it has none of that name. */
export function extentNamed(model: Model, name: string): Extent {
  const extents = extentsOf(model);
  return extents.find((extent) => extent.name === name) ?? extents[0];
}
