// A support under a rigid floor takes what its own members and loads bring. What the floor's other nodes bring is
// handed to the supports as equal springs would share it.
import { symmetricEigenpairs } from '../eigen/symmetric';
import { withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { combine, dot, norm, type Vector3 } from '../model/geometry';
import { FLOOR_DOFS, floorLever, type Floor } from './floors';
import type { Joints } from './joints';

interface Tie {
  /** 6·node + DOF */
  readonly at: number;
  /** Its motion for each of the floor's: ux, uy, and rz times the floor's reach. */
  readonly lever: Vector3;
}

/** The least-squares forces at these ties that make up a resultant, as far as they can; and the rank of the ties. */
function spread(ties: readonly Tie[], resultant: Vector3): { forces: number[]; rank: number } {
  return withScratch((scratch) => {
    const normal = Matrix.zeros(scratch, 3, 3);
    for (const { lever } of ties)
      for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) normal.add(i, j, lever[i] * lever[j]);
    const { values, vectors } = symmetricEigenpairs(scratch, normal);
    const rank = values.filter((value) => value > 1e-14 * values[0]).length;
    let motion: Vector3 = [0, 0, 0];
    for (let j = 0; j < rank; j++) {
      const direction: Vector3 = [vectors.get(0, j), vectors.get(1, j), vectors.get(2, j)];
      motion = combine(1, motion, dot(direction, resultant) / values[j], direction);
    }
    return { forces: ties.map(({ lever }) => dot(lever, motion)), rank };
  });
}

/**
 * Moves the net forces of a floor's unsupported DOFs onto its supports, in `net`. What no support takes is the floor's
 * imbalance, which is left on the first of those DOFs. Returns the size of a load that was shared by guesswork.
 */
export function shareOverFloor(
  { nodes, origin, reach }: Floor,
  { positions, fixed }: Joints,
  net: Float64Array,
): number {
  const arm = reach || 1;
  const ties = nodes.flatMap((node) =>
    floorLever(origin, positions[node]).map(([x, y, turn], k): Tie => ({
      at: 6 * node + FLOOR_DOFS[k],
      lever: [x, y, turn / arm],
    })),
  );
  const loose = ties.filter(({ at }) => !fixed[at]);
  const pins = ties.filter(({ at }) => fixed[at] && at % 6 < 2);
  const clamps = ties.filter(({ at }) => fixed[at] && at % 6 === 5);
  let resultant = loose.reduce<Vector3>((sum, { at, lever }) => combine(1, sum, net[at], lever), [0, 0, 0]);
  for (const { at } of loose) net[at] = 0;

  // Forces resist a torque wherever they can, and the supports' own moments take the rest.
  const held =
    clamps.length > 0 && spread(pins, resultant).rank < spread([...pins, ...clamps], resultant).rank
      ? [...pins, ...clamps]
      : pins;
  const { forces, rank } = spread(held, resultant);
  const guessed = held.length > rank ? norm(resultant) : 0;
  held.forEach(({ at, lever }, k) => {
    net[at] += forces[k];
    resultant = combine(1, resultant, -forces[k], lever);
  });
  resultant.forEach((left, k) => {
    const first = loose.find(({ at }) => at % 6 === FLOOR_DOFS[k]);
    if (first) net[first.at] = k === 2 ? left * arm : left;
  });
  return guessed;
}
