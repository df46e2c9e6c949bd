// What the importers share.
import { addLines, type Line } from '../editing/edits/lines';
import type { Vector3 } from '../model/geometry';
import type { Model } from '../model/schema';
import type { Message } from '../presentation/message';

export interface Imported {
  /** Fits the schema, but may lack supports, mass or some reference. */
  readonly model: Model;
  /** What was assumed, or not carried over. */
  readonly warnings: readonly Message[];
}

export const Y_IS_UP: Message = { code: 'imports.yIsUp' };

/** A plane frame whose nodes have left the plane is a space frame. */
export function fitKind(model: Model): Model {
  const flat = model.nodes.every(({ y }) => (y ?? 0) === (model.nodes[0].y ?? 0));
  return flat ? model : { ...model, kind: 'space' };
}

/** Says which sections and materials the import had to make up, and what else is still to be given. */
export function standInWarnings(before: Model, after: Model): Message[] {
  const made = (list: 'sections' | 'materials'): string[] =>
    after[list].map(({ id }) => id).filter((id) => !before[list].some((entry) => entry.id === id));
  const sections = made('sections');
  const materials = made('materials');
  const warnings: Message[] = [];
  if (sections.length + materials.length > 0) warnings.push({ code: 'imports.standIns', sections, materials });
  if (before.kind !== after.kind && before.nodes.length) warnings.push({ code: 'imports.nowSpace' });
  if (after.supports.length === 0) warnings.push({ code: 'imports.noSupports' });
  return warnings;
}

/** Adds lines given in the model's length unit. For a plane frame, a drawing in x–y is an elevation. */
export function importLines(model: Model, lines: readonly Line[]): Imported {
  const points = lines.flatMap(({ start, end }) => [start, end]);
  const level = (axis: number): boolean => points.every((point) => point[axis] === points[0][axis]);
  const elevation = model.kind === 'plane' && level(2) && !level(1);
  const upright = (point: Vector3): Vector3 => (elevation ? [point[0], 0, point[1]] : point);
  const added = addLines(
    model,
    lines.map((line) => ({ ...line, start: upright(line.start), end: upright(line.end) })),
  );
  const warnings: Message[] = elevation ? [Y_IS_UP] : [];
  if (added.skipped) warnings.push({ code: 'imports.linesSkipped', count: added.skipped });
  return { model: fitKind(added.model), warnings };
}
