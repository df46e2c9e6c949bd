// Whose reaction each held DOF's force is: the node's own support, or else in equal shares the edge supports that meet there.
import { GLOBAL_AXES } from '../elements/unknowns';
import { DOFS } from '../model/dofs';
import { centroid, cross, difference } from '../model/geometry';
import type { Model } from '../model/schema';
import { heldDirections } from './constraints';
import type { Joints } from './joints';

export function reactionsOf(
  model: Model,
  joints: Joints,
  net: Float64Array,
  toGround: Float64Array,
  ofTurnedSupports?: ReadonlyMap<string, Float64Array>,
): { atNodes: Map<string, Float64Array>; onEdges: Float64Array[] } {
  const { index, fixed, positions } = joints;
  const isClaimed = new Uint8Array(net.length);
  const atNodes = new Map(ofTurnedSupports);
  const rowOf = (id: string): Float64Array =>
    atNodes.get(id) ?? (atNodes.set(id, new Float64Array(6)).get(id) as Float64Array);
  for (const support of model.supports) {
    const { node } = support;
    const row = rowOf(node);
    for (const dof of heldDirections(support).global.map((name) => DOFS.indexOf(name))) {
      const at = 6 * (index.get(node) as number) + dof;
      if (fixed[at] && !isClaimed[at]) row[dof] += net[at];
      isClaimed[at] = 1;
    }
  }
  const sprung = new Map(
    model.links.flatMap(({ from, to, k }) => (to === undefined && k ? [[index.get(from) as number, from]] : [])),
  );
  for (const [joint, id] of sprung) for (let dof = 0; dof < 6; dof++) rowOf(id)[dof] -= toGround[6 * joint + dof];

  const heldBy = model.edgeSupports.map(({ fix }, edge) =>
    joints.edgeSupports[edge]
      .flatMap((joint) => [...new Set(fix)].map((name) => 6 * joint + DOFS.indexOf(name)))
      .filter((at) => fixed[at] && !isClaimed[at]),
  );
  const sharers = new Map<number, number>();
  for (const at of heldBy.flat()) sharers.set(at, (sharers.get(at) ?? 0) + 1);
  const onEdges = model.edgeSupports.map(({ from, to }, edge) => {
    const middle = centroid([from, to].map((id) => positions[index.get(id) as number]));
    const resultant = new Float64Array(6);
    for (const at of heldBy[edge]) {
      const force = net[at] / (sharers.get(at) as number);
      resultant[at % 6] += force;
      if (at % 6 < 3)
        cross(difference(positions[Math.floor(at / 6)], middle), GLOBAL_AXES[at % 6]).forEach(
          (lever, axis) => (resultant[3 + axis] += lever * force),
        );
    }
    return resultant;
  });
  return { atNodes, onEdges };
}
