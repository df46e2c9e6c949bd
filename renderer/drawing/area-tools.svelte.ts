// The wall, slab and opening tools: their settings, and what the points given to them make.
import { cutOpening, drawBay, drawOutline, drawWall, type StoreyRange } from '../../core/editing/edits/draw-areas';
import { PRESETS, propertyField } from '../../core/editing/edits/properties';
import { materialPresets } from '../../core/editing/presets';
import { distance, type Vector3 } from '../../core/model/geometry';
import { placedAreas } from '../../core/model/placed-areas';
import { InputError } from '../../core/model/problems';
import { drawingTolerance } from '../../core/model/tolerance';
import { capitalised } from '../../core/presentation/phrases';
import { doc } from '../document/document.svelte';
import type { Tool } from './tools';

export type AreaTool = 'wall' | 'slab' | 'opening';
/** How the clicks give the figure. */
export type Figure = 'ends' | 'bay' | 'rectangle' | 'corners';

export const isAreaTool = (tool: Tool): tool is AreaTool => tool === 'wall' || tool === 'slab' || tool === 'opening';

const FIRST_SECTIONS = { wall: ['Wall200', 'Wall8in'], slab: ['Slab200', 'Slab8in'] };
const FIRST_MATERIALS = ['Fc24', '4000 psi'];

/** From two opposite corners: level, or else upright. */
export function rectangleBetween(a: Vector3, b: Vector3, isFlat: boolean): Vector3[] {
  return isFlat
    ? [a, [b[0], a[1], a[2]], [b[0], b[1], a[2]], [a[0], b[1], a[2]]]
    : [a, [b[0], b[1], a[2]], b, [a[0], a[1], b[2]]];
}

export class AreaTools {
  slabFigure = $state<Exclude<Figure, 'ends'>>('bay');
  /** On an elevation. */
  wallFigure = $state<'rectangle' | 'corners'>('rectangle');
  /** The heights of the first and the last floor. With none, the one that is drawn on. */
  range = $state.raw<StoreyRange>();
  chosen = $state<Record<'wall' | 'slab', { areaSection?: string; material?: string }>>({ wall: {}, slab: {} });

  figureOf(tool: AreaTool, isPlan: boolean): Figure {
    if (tool === 'opening') return 'rectangle';
    return tool === 'slab' ? this.slabFigure : isPlan ? 'ends' : this.wallFigure;
  }

  /** The one chosen, while the model or the presets have it; else the last such area's, or concrete. */
  property(tool: 'wall' | 'slab', property: 'areaSection' | 'material'): string {
    const { model } = doc;
    const own = model[`${property}s`].map(({ id }) => id);
    const presets = PRESETS[property](model.units).map(({ entry }) => entry.id);
    const known = (id?: string): boolean => id !== undefined && (own.includes(id) || presets.includes(id));
    const last = placedAreas(model).findLast(({ shape }) => shape.isUpright === (tool === 'wall'))?.area;
    const concretes = materialPresets(model.units).flatMap(({ isConcrete, entry }) => (isConcrete ? entry.id : []));
    const usual =
      property === 'material' ? [model.areas.at(-1)?.material, own.find((id) => concretes.includes(id))] : [];
    const first = (property === 'material' ? FIRST_MATERIALS : FIRST_SECTIONS[tool])[
      ['in', 'ft'].includes(model.units.length) ? 1 : 0
    ];
    return [this.chosen[tool][property], last?.[propertyField(property)], ...usual].find(known) ?? first;
  }

  /** Draws the figure that these points complete. */
  draw(tool: AreaTool, isPlan: boolean, points: readonly Vector3[], holdsBase: boolean): void {
    const range = isPlan ? this.range : undefined;
    const [first, second] = points;
    if (tool === 'opening') return doc.edit('Cut Opening', (model) => cutOpening(model, first, second, range));
    const choices = {
      section: this.property(tool, 'areaSection'),
      material: this.property(tool, 'material'),
      holdsBase,
    };
    const figure = this.figureOf(tool, isPlan);
    doc.edit(`Draw ${capitalised(tool)}`, (model) => {
      if (figure === 'ends') return drawWall(model, first, second, choices, range);
      if (figure === 'bay') return drawBay(model, first, choices, range);
      const corners = figure === 'corners' ? points : rectangleBetween(first, second, tool === 'slab');
      if (figure === 'rectangle' && [1, 3].some((at) => distance(corners[at], first) <= drawingTolerance(model)))
        throw new InputError({ code: 'screens.notOppositeCorners' });
      return drawOutline(model, corners, choices, range);
    });
  }
}
