// A rigid floor has one ux, uy and rz, less those that its supports hold.
import { HELD, type Motion } from '../elements/motions';
import { GLOBAL_AXES, type Unknowns } from '../elements/unknowns';
import { activeDofsOf, DOFS, DOFS_OF_KIND } from '../model/dofs';
import { centroid, type Vector3 } from '../model/geometry';
import type { Model } from '../model/schema';

/** ux, uy and rz, which a rigid floor ties. */
export const FLOOR_DOFS = [0, 1, 5] as const;

export interface Floor {
  readonly id: string;
  readonly nodes: number[];
  /** Where its own ux, uy and rz are measured. */
  readonly origin: Vector3;
  /** From there to its farthest node. */
  readonly reach: number;
}

/** A point's ux, uy and rz, each as a combination of the floor's. */
export function floorLever(origin: Vector3, at: Vector3): Vector3[] {
  return [
    [1, 0, origin[1] - at[1]],
    [0, 1, at[0] - origin[0]],
    [0, 0, 1],
  ];
}

/** Gauss–Jordan on rows·q = 0. For each of the floor's DOFs, the row that fixes it in terms of the free ones. */
function solveRestraints(restraints: readonly Vector3[], reach: number): (number[] | undefined)[] {
  const solved: (number[] | undefined)[] = [undefined, undefined, undefined];
  for (const restraint of restraints) {
    const row = [...restraint];
    const isRotation = row[0] === 0 && row[1] === 0 && row[2] === 1;
    solved.forEach((known, dof) => {
      const factor = row[dof];
      known?.forEach((value, j) => (row[j] -= factor * value));
    });
    const pivot = row.findIndex((value, dof) => Math.abs(value) > (dof === 2 && !isRotation ? 1e-9 * reach : 1e-9));
    if (pivot < 0) continue;
    const unit = row.map((value) => value / row[pivot]);
    for (const known of solved) {
      const factor = known?.[pivot] ?? 0;
      known?.forEach((_, j) => (known[j] -= factor * unit[j]));
    }
    solved[pivot] = unit;
  }
  return solved;
}

/** Gives the floor's joints their ux, uy and rz. */
export function tieFloor(
  model: Model,
  id: string,
  nodes: number[],
  joints: { positions: readonly Vector3[]; fixed: Uint8Array; motions: Int32Array },
  unknowns: Unknowns,
): Floor {
  const { positions, fixed, motions } = joints;
  const supported = nodes.find((node) => FLOOR_DOFS.some((dof) => fixed[6 * node + dof]));
  const origin = supported === undefined ? centroid(nodes.map((node) => positions[node])) : positions[supported];
  const reach = nodes.reduce(
    (most, node) => Math.max(most, Math.hypot(positions[node][0] - origin[0], positions[node][1] - origin[1])),
    0,
  );

  const restraints = model.kind === 'plane' ? floorLever(origin, origin).slice(1) : [];
  const active = activeDofsOf(model);
  const isInactive = (dof: number): boolean =>
    DOFS_OF_KIND[model.kind].includes(DOFS[dof]) && !active.includes(DOFS[dof]);
  const isHeld = (at: number): boolean => fixed[at] === 1 || isInactive(at % 6);
  for (const node of nodes)
    restraints.push(...floorLever(origin, positions[node]).filter((_, k) => isHeld(6 * node + FLOOR_DOFS[k])));
  const solved = solveRestraints(restraints, reach);
  const point = { owner: 'diaphragm', id, position: origin, axes: GLOBAL_AXES } as const;
  const free = FLOOR_DOFS.map((dof, k) => (solved[k] ? HELD : unknowns.add(point, dof)));
  const own = solved.map((row, k): Motion =>
    row
      ? unknowns.motions.combine(
          row.map((value) => -value),
          free,
        )
      : free[k],
  );

  for (const node of nodes) {
    floorLever(origin, positions[node]).forEach((lever, k) => {
      const at = 6 * node + FLOOR_DOFS[k];
      motions[at] = isHeld(at) ? HELD : unknowns.motions.combine(lever, own);
    });
  }
  return { id, nodes, origin, reach };
}
