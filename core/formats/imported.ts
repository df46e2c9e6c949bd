// What the importers share.
import { addLines, type Line } from '../editing/edits/lines';
import type { Vector3 } from '../model/geometry';
import type { Model } from '../model/schema';
import { counted } from '../presentation/numbers';
import { nameList } from '../presentation/phrases';

export interface Imported {
  /** Fits the schema, but may lack supports, mass or some reference. */
  readonly model: Model;
  /** What was assumed, or not carried over. */
  readonly warnings: readonly string[];
}

export const Y_IS_UP = 'The geometry lies in x–y, so it was read as an elevation: its y is the height z.';

/** A plane frame whose nodes have left the plane is a space frame. */
export function fitKind(model: Model): Model {
  const flat = model.nodes.every(({ y }) => (y ?? 0) === (model.nodes[0].y ?? 0));
  return flat ? model : { ...model, kind: 'space' };
}

/** Says which sections and materials the import had to make up, and what else is still to be given. */
export function standInWarnings(before: Model, after: Model): string[] {
  const made = (list: 'sections' | 'materials'): string[] =>
    after[list].map(({ id }) => id).filter((id) => !before[list].some((entry) => entry.id === id));
  const standIns = (['sections', 'materials'] as const)
    .filter((list) => made(list).length)
    .map((list) => `${list} ${nameList(made(list))}`);
  return [
    ...(standIns.length
      ? [
          `The file gives no properties, so the ${standIns.join(' and the ')} are stand-ins. Set them before you use any result.`,
        ]
      : []),
    ...(before.kind !== after.kind && before.nodes.length
      ? ['The model is now a space frame. Check its supports in y, rx and rz.']
      : []),
    ...(after.supports.length ? [] : ['The model has no supports yet.']),
  ];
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
  return {
    model: fitKind(added.model),
    warnings: [
      ...(elevation ? [Y_IS_UP] : []),
      ...(added.skipped ? [`Left out: ${counted(added.skipped, 'line')} with no length or on top of another.`] : []),
    ],
  };
}
