// The forces across each wall and group of walls. By symmetry, the work of k·u on a motion v is the row k·v on u.
import { MOST_DOFS } from '../../elements/element';
import type { Motion } from '../../elements/motions';
import { extent } from '../../model/geometry';
import { isWallMoment, wallForcesIn } from '../../results/results';
import { movedRigidly, translationAlong } from '../../structure/rigid-motion';
import type { Structure } from '../../structure/structure';
import { namedWalls, wallCuts } from '../../structure/wall-cuts';
import { motionRow, type Probe } from './probe';

export function wallProbes(structure: Structure, mass: number): Probe[] {
  const { model, skeleton } = structure;
  const reach = extent(model.nodes);
  const v = new Float64Array(MOST_DOFS);
  const product = new Float64Array(MOST_DOFS);
  const r = new Float64Array(MOST_DOFS);
  return wallCuts(structure, namedWalls(skeleton)).flatMap(({ cells, moved, ...place }) =>
    wallForcesIn(model.kind).map((quantity): Probe => {
      const elastic: [Motion, number][] = [];
      const inertial: [Motion, number][] = [];
      const ground: [number, number, number] = [0, 0, 0];
      for (const { part, at } of cells) {
        const shell = structure.current(part).shells[at];
        const keep = (terms: [Motion, number][]): void =>
          shell.motions.forEach((motion, i) => product[i] !== 0 && terms.push([motion, product[i]]));
        shell.forces(moved(shell, quantity, v), product);
        keep(elastic);
        shell.inertia(v, product);
        keep(inertial);
        for (let axis = 0; axis < 3; axis++) {
          movedRigidly(shell, translationAlong(axis), r);
          for (let i = 0; i < shell.motions.length; i++) ground[axis] += r[i] * product[i];
        }
      }
      const lever = 1 / (isWallMoment(quantity) ? mass * reach : mass);
      return {
        place,
        quantity,
        rows: [motionRow(structure, elastic)],
        inertia: motionRow(structure, inertial),
        ground,
        lever,
      };
    }),
  );
}
