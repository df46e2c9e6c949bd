// The static forces in walls and slabs.
import { MOST_DOFS, type Element, type Part } from '../elements/element';
import type { AreaPart } from '../elements/shell/area';
import { AREA_FORCES, WALL_FORCES, type FaceForces, type StaticsResult } from '../results/results';
import type { Deflection } from './statics';
import type { Structure } from './structure';
import { namedWalls, wallCuts } from './wall-cuts';

export function wallForcesOf(
  structure: Structure,
  forcesOn: (element: Element, part: Part) => Float64Array,
): StaticsResult['wallForces'] {
  const u = new Float64Array(MOST_DOFS);
  // The elements of geometric stiffness have the corners of the cells that they belong to.
  const withGeometric = (part: AreaPart, at: number): Element[] => {
    const shell = part.shells[at];
    return [shell, ...(structure.state.geometric?.get(part)?.filter(({ corners }) => corners === shell.corners) ?? [])];
  };
  return wallCuts(structure, namedWalls(structure.skeleton)).map(({ cells, moved, ...place }) => {
    const sums = { axial: 0, shear: 0, moment: 0, crossShear: 0, crossMoment: 0, torsion: 0 };
    for (const { part, at } of cells) {
      for (const element of withGeometric(part, at)) {
        const forces = forcesOn(element, part);
        for (const name of WALL_FORCES) {
          moved(element, name, u);
          for (let i = 0; i < element.motions.length; i++) sums[name] += u[i] * forces[i];
        }
      }
    }
    return { ...place, ...sums };
  });
}

/** Undefined where the model has no faces. */
export function faceForcesOf({ structure, displacements }: Deflection): FaceForces | undefined {
  const shells = structure.skeleton.areas.flatMap((area) => area.shells);
  if (shells.length === 0) return undefined;
  const columns = AREA_FORCES.map(() => new Float32Array(shells.length));
  const u = new Float64Array(MOST_DOFS);
  const resultants = new Float64Array(AREA_FORCES.length);
  shells.forEach((shell, face) => {
    shell.resultants(structure.localDisplacements(shell, displacements, u), resultants);
    columns.forEach((column, k) => (column[face] = resultants[k]));
  });
  return Object.fromEntries(AREA_FORCES.map((name, k) => [name, columns[k]])) as FaceForces;
}
