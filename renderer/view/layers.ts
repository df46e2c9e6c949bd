// What is drawn of a picture on the GPU, from the bottom up.
import { distance, memberAxes, type Vector3 } from '../../core/model/geometry';
import type { Mesh } from '../../core/model/results';
import type { Link } from '../../core/model/schema';
import type { Palette } from '../theme/palette';
import { ColourScale, rgbOf } from './colour-scale';
import type { Layout, Line } from './layout';
import type { Picture, Switches } from './picture';
import { outlineOf, sizesOf, type Outline } from './solids';
import { curveGlyph, DAMPED_SPRING, DASHPOT, dotGlyph, SPRING, type Glyph } from './strokes';

export interface Layer {
  /** The list that `elements` indexes: the mesh's elements, or the layout's links or points. */
  readonly of: 'elements' | 'links' | 'nodes';
  readonly elements: readonly number[];
  readonly follows?: 'shape' | 'overlay';
  /** Red, green, blue and opacity. */
  tint(element: number): number[];
  readonly stroke?: { readonly glyph: Glyph; readonly width: number; readonly hazy?: boolean };
  readonly solid?: {
    readonly outline: Outline;
    readonly segments: number;
    sizes(element: number): number[];
    localY(element: number): number[];
  };
}

/** What the layers depend on. A new shape alone changes none of it. */
export interface Scenery extends Pick<Picture, 'gone' | 'colours' | 'highlighted' | 'workPlane'> {
  readonly layout: Layout;
  readonly mesh: Mesh;
  readonly displaced: boolean;
  readonly overlaid: boolean;
  readonly switches: Switches;
  readonly palette: Palette;
}

/** The opacity of what lies off an isolated work plane. */
const FADED = 0.13;
/** Pixels from a member's end to its hinge. */
const HINGE_INSET = 7;

const indices = (list: ArrayLike<unknown>): number[] => Array.from(list, (_, at) => at);
const plain =
  (hex: string, opacity = 1) =>
  (): number[] => [...rgbOf(hex), opacity];
const linkGlyph = ({ k, c }: Link): Glyph => (!c ? SPRING : k ? DAMPED_SPRING : DASHPOT);

function memberLayers(scenery: Scenery): Layer[] {
  const { layout, mesh, displaced, switches, palette, gone, colours, highlighted, workPlane } = scenery;
  const { members, sections, kind } = layout.model;
  const count = mesh.member.length;
  const segments = count < 1500 ? 10 : count < 6000 ? 5 : 3;
  const width = count < 400 ? 1.8 : count < 1500 ? 1.4 : 1;
  // Thousands of lines at full strength would merge into a solid block.
  const opacity = count < 1500 || kind === 'plane' ? 1 : count < 6000 ? 0.75 : 0.5;
  const glyph = curveGlyph(displaced ? segments : 1);
  const memberOf = (element: number): (typeof members)[number] | undefined => members[mesh.member[element]];
  const isActive = (element: number): boolean =>
    [memberOf(element)?.from, memberOf(element)?.to].every((id) =>
      layout.isActive(layout.nodeIndex.get(id ?? '') ?? -1, workPlane),
    );
  const all = indices(mesh.member);
  const present = all.filter((element) => !gone?.has(mesh.member[element]));
  // An element beyond the model's members is a brace under study.
  const isPicked = (element: number): boolean =>
    !memberOf(element) || (highlighted?.members.has(memberOf(element)!.id) ?? false);

  const scale = colours && new ColourScale(colours.values, palette);
  const valueOf = (element: number): number => colours?.values[mesh.member[element]] ?? NaN;
  const base = rgbOf(scale ? palette.faint : displaced ? palette.accent : palette.member);
  const colourOf = (element: number): readonly number[] =>
    valueOf(element) === Infinity
      ? rgbOf(palette['series-3'])
      : scale && Number.isFinite(valueOf(element))
        ? scale.colour(valueOf(element))
        : base;
  const tint = (element: number): number[] => [...colourOf(element), !workPlane || isActive(element) ? opacity : FADED];
  const strength = (element: number): number => Math.abs(scale?.strength(valueOf(element)) || 0);

  const moving = { of: 'elements', follows: 'shape' } as const;
  const layers: Layer[] = [];
  const stroke = (elements: number[], paint: Layer['tint'], wide: number, more: Partial<Layer> = {}): void =>
    void layers.push({ ...moving, elements, tint: paint, stroke: { glyph, width: wide }, ...more });
  const straight = (wide: number): Partial<Layer> => ({
    follows: undefined,
    stroke: { glyph: curveGlyph(1), width: wide, hazy: true },
  });

  if (displaced && !switches.extruded) stroke(all, plain(palette.faint, count < 800 ? 0.8 : 0.3), 1, straight(1));
  if (scenery.overlaid) {
    const thin = { glyph, width: 0.8 * width, hazy: true };
    stroke(all.filter(memberOf), plain(palette['series-3']), 0, { follows: 'overlay', stroke: thin });
  }

  const sectionById = new Map(sections.map((section) => [section.id, section]));
  const sectionOf = (element: number): (typeof sections)[number] | undefined =>
    sectionById.get(memberOf(element)?.section ?? '');
  const endOf = (element: number, side: number): Vector3 =>
    [...mesh.ends.subarray(6 * element + 3 * side, 6 * element + 3 * side + 3)] as unknown as Vector3;
  const outlines = present.map((element) => {
    const section = switches.extruded && isActive(element) && sectionOf(element);
    return section && sizesOf(section)[1] > 0 && distance(endOf(element, 0), endOf(element, 1)) > 0
      ? outlineOf(section)
      : undefined;
  });
  for (const outline of new Set(outlines)) {
    const elements = present.filter((_, at) => outlines[at] === outline);
    if (!outline) {
      stroke(elements, tint, 0, { stroke: { glyph, width, hazy: true } });
      continue;
    }
    const roll = (element: number): number | undefined => (kind === 'plane' ? 0 : memberOf(element)?.roll);
    const body = rgbOf(displaced ? '#6f9be0' : '#a3adbc');
    layers.push({
      ...moving,
      elements,
      tint: (element) => [...(isPicked(element) ? rgbOf(palette.selected) : scale ? colourOf(element) : body), 1],
      solid: {
        outline,
        segments: displaced ? Math.ceil(segments / 2) + 1 : 1,
        sizes: (element) => sizesOf(sectionOf(element)!),
        localY: (element) => [...memberAxes(endOf(element, 0), endOf(element, 1), roll(element))[1]],
      },
    });
  }

  // Strong colours are drawn again, wider and on top. A selection then goes under them, as an outline.
  const strong = present.filter((element) => strength(element) > 0.2).sort((a, b) => strength(a) - strength(b));
  const picked = present.filter(isPicked);
  if (scale) {
    stroke(picked, plain(palette.text), width + 4.5);
    if (!switches.extruded) stroke([...strong, ...picked], (element) => [...colourOf(element), 1], width + 1.6);
  } else stroke(picked, plain(palette.selected), switches.extruded ? 1 : picked.length > 200 ? width + 0.6 : width + 2);
  const lost = all.filter((element) => gone?.has(mesh.member[element]));
  const dashes = [0, 0.27, 0.54, 0.81].map((t) => [[t] as const, [t + 0.19] as const]);
  stroke(lost, plain(palette.selected), 0, { follows: undefined, stroke: { glyph: dashes, width: 1.5 } });

  if (switches.hinges) {
    for (const [side, end] of (['from', 'to'] as const).entries()) {
      const hinged = present.filter((element) => {
        const member = memberOf(element);
        // The hinge is at the face of a rigid end.
        const outward = (side ? 1 : -1) * (member?.offsets?.[end] ? 2 : 1);
        const isLast = mesh === layout.mesh || isNthFromEnd(mesh, element, outward);
        return isLast && isActive(element) && (member?.type === 'truss' || member?.releases?.[end]?.length);
      });
      const dot = dotGlyph(side, side ? -HINGE_INSET : HINGE_INSET);
      stroke(hinged, tint, 0, { stroke: { glyph: dot, width: 3.2 * width, hazy: true } });
      stroke(hinged, plain(palette.view), 0, { stroke: { glyph: dot, width: 1.8 * width } });
    }
  }
  return layers;
}

/** Whether the element is the nth of its member, counted from the end (n > 0) or from the start (n < 0). */
const isNthFromEnd = ({ member }: Mesh, element: number, n: number): boolean =>
  member[element + n] !== member[element] && member[element + n - Math.sign(n)] === member[element];

function linkLayers({ layout, displaced, overlaid, switches, palette, highlighted, workPlane }: Scenery): Layer[] {
  const { links, model } = layout;
  const isPicked = ({ index }: Line): boolean => highlighted?.links.has(model.links[index].id) ?? false;
  const colour = displaced ? palette.accent : palette['series-7'];
  const opacity = ({ from, to }: Line): number =>
    layout.isActive(from, workPlane) && layout.isActive(to, workPlane) ? 1 : FADED;
  return [SPRING, DASHPOT, DAMPED_SPRING].flatMap((glyph): Layer[] => {
    const own = indices(links).filter((at) => linkGlyph(model.links[links[at].index]) === glyph);
    const layer = { of: 'links', elements: switches.links ? own : [], stroke: { glyph, width: 1.5 } } as const;
    const line = { glyph: curveGlyph(1), width: 1 };
    const picked = own.filter((at) => isPicked(links[at]));
    return [
      ...(displaced ? [{ ...layer, tint: plain(palette.faint), stroke: line }] : []),
      ...(overlaid ? [{ ...layer, follows: 'overlay', tint: plain(palette['series-3']), stroke: line } as const] : []),
      { ...layer, follows: 'shape', tint: (at) => [...rgbOf(colour), opacity(links[at])] },
      { ...layer, follows: 'shape', elements: picked, tint: plain(palette.selected), stroke: { glyph, width: 2.4 } },
    ];
  });
}

function nodeLayers({ layout, displaced, switches, palette, highlighted, workPlane }: Scenery): Layer[] {
  const { model, nodeIndex, points } = layout;
  const found = (ids: Iterable<string>): number[] => [...new Set(ids)].flatMap((id) => nodeIndex.get(id) ?? []);
  const dots = (elements: number[], hex: string, width: number, hazy = true): Layer => ({
    of: 'nodes',
    follows: 'shape',
    elements,
    tint: (node) => [...rgbOf(hex), layout.isActive(node, workPlane) ? 1 : FADED],
    stroke: { glyph: dotGlyph(0), width, hazy },
  });
  // A node that nothing joins would otherwise not be seen at all.
  const joined = new Set([...layout.members, ...layout.links].flatMap(({ from, to }) => [from, to]));
  const nodes = indices(points).filter((node) => switches.nodes || !joined.has(node));
  const masses = switches.masses ? found(model.masses.map(({ node }) => node)) : [];
  const massWidth = masses.length < 25 ? 13 : masses.length < 200 ? 7 : 4;
  return [
    dots(nodes, displaced ? palette.accent : palette.member, points.length < 600 ? 5 : 3),
    dots(masses, displaced ? palette.accent : palette.member, massWidth),
    dots(found(highlighted?.nodes ?? []), palette.selected, (highlighted?.nodes.size ?? 0) < 200 ? 9 : 5, false),
  ];
}

export const layersOf = (scenery: Scenery): Layer[] =>
  [memberLayers, linkLayers, nodeLayers].flatMap((layers) => layers(scenery)).filter(({ elements }) => elements.length);
