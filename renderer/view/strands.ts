// Where the strokes of each kind of layer lie, and how they move.
import type { Shape } from '../../core/results/results';
import { elementValues, straightValues } from './displacement';
import type { Layer, Scenery } from './layer';
import { endsOf, nodeLines } from './layout';

type Ground = Pick<Scenery, 'layout' | 'mesh' | 'surface'>;
type Strand = Exclude<Layer['of'], 'faces'>;

export function strandEnds({ layout, mesh, surface }: Ground, of: Strand): Float32Array {
  if (of === 'elements') return mesh.ends;
  return of === 'edges' ? surface.edgeEnds : endsOf(of === 'links' ? layout.links : nodeLines(layout));
}

export function strandValues({ layout, mesh, surface }: Ground, of: Strand, shape: Shape): Float32Array {
  if (of === 'elements') return elementValues(layout, mesh, shape);
  if (of === 'edges') return surface.edgeValues(shape);
  return straightValues(of === 'links' ? layout.links : nodeLines(layout), shape.nodes);
}
