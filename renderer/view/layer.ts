// One draw on the GPU: a stroke or a solid, repeated over some of a list.
import type { Mesh } from '../../core/results/results';
import type { Palette } from '../theme/palette';
import { rgbOf } from './colour-scale';
import type { Layout } from './layout';
import type { Picture, Switches } from './picture';
import type { Outline } from './solids';
import type { Glyph } from './strokes';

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

/** What the layers depend on. A new shape or selection changes none of it. */
export interface Scenery extends Pick<Picture, 'gone' | 'colours' | 'workPlane'> {
  readonly layout: Layout;
  readonly mesh: Mesh;
  readonly displaced: boolean;
  readonly overlaid: boolean;
  readonly switches: Switches;
  readonly palette: Palette;
}

/** The opacity of what lies off an isolated work plane. */
export const FADED = 0.13;

export const indices = (list: ArrayLike<unknown>): number[] => Array.from(list, (_, at) => at);

export function plain(hex: string, opacity = 1): Layer['tint'] {
  const tint = [...rgbOf(hex), opacity];
  return () => tint;
}
