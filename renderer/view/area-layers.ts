// Walls and slabs: translucent, so that the frame reads through them, except where they carry contours.
import { PALETTES } from '../theme/palette';
import { rgbOf, scaleOf, type ColourScale, type Rgb } from './colour-scale';
import { DASHES, FADED, indices, plain, type Layer, type Scenery } from './layer';
import type { Panel } from './layout';
import { curveGlyph } from './strokes';

/** Many floors lie behind each other, so each is the fainter. */
const OPACITY = { wall: 0.26, slab: 0.17, selected: 0.4, strongest: 0.8 };
/** What is left of an area's opacity beside others that are coloured. */
const BESIDE_COLOURS = 0.3;
const LINE = curveGlyph(1);

export class AreaLayers {
  readonly #panels: ReadonlyMap<number, Panel>;
  readonly #scale?: ColourScale;
  /** Of the areas that are shown and not gone. */
  readonly #faces: number[];
  readonly #edges: number[];

  constructor(readonly scenery: Scenery) {
    const { layout, surface, colours, palette, switches, goneAreas } = scenery;
    this.#panels = new Map(layout.areas.map((panel) => [panel.index, panel]));
    this.#scale = colours && scaleOf(colours, palette);
    const present = (areas: readonly number[]): number[] =>
      switches.areas ? indices(areas).filter((at) => !goneAreas?.has(areas[at])) : [];
    this.#faces = present(surface.faceArea);
    this.#edges = present(surface.edgeArea);
  }

  /** From the bottom up. Walls lie over slabs, and the strongest colours over the rest. */
  frame(): Layer[] {
    const { surface, contours, switches, palette, displaced, overlaid, goneAreas } = this.scenery;
    const { faceArea, edgeArea } = surface;
    const fill = this.#perArea((area) => this.#fill(area));
    const outline = this.#perArea((area) => this.#outline(area));
    const isBanded = (face: number): boolean => Number.isFinite(contours?.corners[4 * face]) && surface.isMeshed(face);
    const shaded = this.#faces.filter((face) => !isBanded(face));
    const isActive = this.#perArea((area) => this.#isActive(area));
    const wired = switches.mesh ? this.#faces.filter((face) => surface.isMeshed(face) && isActive(faceArea[face])) : [];
    const all = switches.areas ? indices(edgeArea) : [];
    const lost = all.filter((edge) => goneAreas?.has(edgeArea[edge]));
    const stillToo = displaced && !switches.extruded && !contours;
    return [
      this.#filled(this.#faces.filter(isBanded), 'banded', plain(palette.faint)),
      this.#filled(
        shaded.sort((a, b) => fill(faceArea[a])[3] - fill(faceArea[b])[3]),
        'shaded',
        (face) => fill(faceArea[face]),
      ),
      this.#filled(wired, 'wire', plain((contours ? PALETTES.light : palette).member, 0.22)),
      {
        ...this.#stroke(
          stillToo ? all.filter((edge) => isActive(edgeArea[edge])) : [],
          plain(palette.faint, 0.6),
          1,
          true,
        ),
        follows: undefined,
      },
      { ...this.#stroke(overlaid ? all : [], plain(palette['series-3']), 1, true), follows: 'overlay' },
      this.#stroke(this.#edges, (edge) => outline(edgeArea[edge]), 1.2, true),
      { ...this.#stroke(lost, plain(palette.selected), 1.5, false, DASHES), follows: undefined },
    ];
  }

  /** Among colours that mean something, a selection is an outline. */
  highlight(ids: ReadonlySet<string>): Layer[] {
    if (ids.size === 0) return [];
    const { layout, surface, palette, contours } = this.scenery;
    const isPicked = (area: number): boolean => ids.has(layout.model.areas[area]?.id);
    const edges = this.#edges.filter((edge) => isPicked(surface.edgeArea[edge]));
    if (this.#scale || contours) return [this.#stroke(edges, plain(palette.text), 2.4)];
    const faces = this.#faces.filter((face) => isPicked(surface.faceArea[face]));
    return [
      this.#filled(faces, 'shaded', plain(palette.selected, OPACITY.selected)),
      this.#stroke(edges, plain(palette.selected), ids.size > 8 ? 1.4 : 2.4),
    ];
  }

  #perArea<Value>(valueOf: (area: number) => Value): (area: number) => Value {
    const known: Value[] = [];
    return (area) => (known[area] ??= valueOf(area));
  }

  #isActive(area: number): boolean {
    const panel = this.#panels.get(area);
    return !panel || this.scenery.layout.liesOn(panel, this.scenery.workPlane);
  }

  #kind(area: number): 'wall' | 'slab' {
    return this.#panels.get(area)?.isWall ? 'wall' : 'slab';
  }

  /** By its value, where it has one. */
  #coloured(area: number): { colour: Rgb; strength: number } | undefined {
    const { colours, palette } = this.scenery;
    const value = colours?.areas?.[area] ?? NaN;
    if (value === Infinity) return { colour: rgbOf(palette['series-3']), strength: 1 };
    if (!Number.isFinite(value)) return undefined;
    return { colour: this.#scale!.colour(value), strength: Math.abs(this.#scale!.strength(value)) };
  }

  #fill(area: number): number[] {
    const { palette, contours } = this.scenery;
    const kind = this.#kind(area);
    const fade = this.#isActive(area) ? 1 : FADED / 2;
    const least = BESIDE_COLOURS * OPACITY[kind];
    const own = this.#coloured(area);
    if (own) return [...own.colour, fade * (least + own.strength * (OPACITY.strongest - least))];
    if (this.#scale || contours) return [...rgbOf(palette.faint), fade * least];
    return [...rgbOf(palette[kind]), fade * OPACITY[kind]];
  }

  #outline(area: number): number[] {
    const { palette, contours } = this.scenery;
    const usual = this.#scale
      ? 'faint'
      : contours
        ? contours.ranges.has(area)
          ? 'member'
          : 'faint'
        : this.#kind(area);
    return [...(this.#coloured(area)?.colour ?? rgbOf(palette[usual])), this.#isActive(area) ? 1 : FADED];
  }

  #filled(elements: number[], fill: Layer['fill'], tint: Layer['tint']): Layer {
    return { of: 'faces', follows: 'shape', elements, tint, fill };
  }

  #stroke(elements: number[], tint: Layer['tint'], width: number, hazy = false, glyph = LINE): Layer {
    return { of: 'edges', follows: 'shape', elements, tint, stroke: { glyph, width, hazy } };
  }
}
