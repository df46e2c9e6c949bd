// Where a mechanism moves.
import type { Matrix } from '../linalg/matrix';
import { ownerName, type Place, type Places } from '../presentation/places';
import type { Structure } from './structure';

const MOST_PLACES = 6;

/** Those that move most come first. */
export function whereItMoves({ unknowns, joints, size }: Structure, shapes: Matrix): Places {
  // A rotation counts as the motion it gives at a tenth of the model's size.
  const reach = joints.positions.reduce(
    (most, at) => Math.max(most, Math.hypot(...at.map((value, axis) => value - joints.positions[0][axis]))),
    0,
  );
  const motion = new Float64Array(size);
  for (let j = 0; j < shapes.columns; j++) {
    const own = shapes.column(j).map((value, i) => Math.abs(value) * (unknowns.dof[i] < 3 ? 1 : reach / 10 || 1));
    const largest = own.reduce((a, b) => Math.max(a, b), 0);
    own.forEach((value, i) => (motion[i] = Math.max(motion[i], value / largest)));
  }
  const isInside = (i: number): number => +['member', 'area'].includes(unknowns.point[i].owner);
  const moving = [...motion.keys()]
    .filter((i) => motion[i] > 0.02)
    .sort((i, j) => isInside(i) - isInside(j) || motion[j] - motion[i]);
  const places = new Map<string, Place>();
  for (const i of moving) {
    const place = unknowns.place(i);
    const known = places.get(ownerName(place))?.directions ?? [];
    places.set(ownerName(place), { ...place, directions: [...new Set([...known, ...place.directions])] });
  }
  return { first: [...places.values()].slice(0, MOST_PLACES), more: Math.max(places.size - MOST_PLACES, 0) };
}
