// Frame3DD takes a member as vertical only if it is so to the last digit. Ours is within 1 in 1,000, so a roll makes up the difference.
import { combine, cross, difference, dot, memberAxes, norm, type Axes, type Vector3 } from '../../model/geometry';

export interface Orientation {
  /** Frame3DD's local axes. */
  readonly axes: Axes;
  /** Degrees, for our member. */
  readonly roll: number;
  /** −1 where our local y and z point the other way, as they do in a column drawn upwards. */
  readonly flip: 1 | -1;
}

export function orientation(start: Vector3, end: Vector3, theirRoll: number): Orientation {
  const along = difference(end, start);
  const theirY: Vector3 = Math.abs(along[2]) === norm(along) ? [0, 1, 0] : cross([0, 0, 1], along);
  const [, ourY, ourZ] = memberAxes(start, end);
  const flip = dot(theirY, ourY) < 0 ? -1 : 1;
  const turn = (Math.atan2(flip * dot(theirY, ourZ), flip * dot(theirY, ourY)) * 180) / Math.PI;
  const roll = theirRoll + Number(turn.toFixed(6));
  const [x, y, z] = memberAxes(start, end, roll);
  return { axes: [x, combine(flip, y, 0, y), combine(flip, z, 0, z)], roll, flip };
}
