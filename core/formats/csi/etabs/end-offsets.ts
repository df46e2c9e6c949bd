// The end length offsets that ETABS finds from connectivity, and leaves out of its file.
import { difference, dot, memberAxes, unit } from '../../../model/geometry';
import type { Joint } from './joints';
import type { Line } from './lines';

/** From a column's axis to its face, along a beam. */
function toFace(column: Line, beam: Line): number {
  const { depth, width, section } = column.section!;
  if (section.shape === 'circle' || section.shape === 'pipe') return depth / 2;
  const along = unit(difference(beam.to.place, beam.from.place));
  const [, y, z] = memberAxes(column.from.place, column.to.place, column.entry.number('ANG'));
  const reach = Math.min(depth / 2 / Math.abs(dot(along, z)), width / 2 / Math.abs(dot(along, y)));
  return Number.isFinite(reach) ? reach : 0;
}

/** A beam runs clear between the faces of its columns, and a column up to the soffit of its deepest beam. */
export function automaticOffsets(lines: readonly Line[]): (line: Line) => [number, number] {
  const columnAt = new Map<Joint, Line>();
  const beamDepth = new Map<Joint, number>();
  for (const line of lines) {
    for (const { joint } of line.section ? line.stations : []) {
      // The column under a joint governs.
      if (line.kind === 'COLUMN' && (joint !== line.from || !columnAt.has(joint))) columnAt.set(joint, line);
      if (line.kind === 'BEAM') beamDepth.set(joint, Math.max(beamDepth.get(joint) ?? 0, line.section!.depth));
    }
  }
  return (line) => {
    const face = (joint: Joint): number => (columnAt.has(joint) ? toFace(columnAt.get(joint)!, line) : 0);
    if (line.kind === 'BEAM') return [face(line.from), face(line.to)];
    if (line.kind !== 'COLUMN') return [0, 0];
    return line.to.place[2] > line.from.place[2]
      ? [0, beamDepth.get(line.to) ?? 0]
      : [beamDepth.get(line.from) ?? 0, 0];
  };
}
