// All that a step needs to know about the rest of the frame. Its size does not depend on the model's.
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { RIGID_MOTIONS } from '../../structure/participation';
import type { StoredArrays } from '../../structure/store';
import type { HeldModes } from './condensed-equation';

/** Coordinates u on the boundary are scaled so that the unmodified frame's static stiffness there is I. */
export interface Basis {
  readonly shift: number;
  /** The basis speaks for eigenvalues below this. */
  readonly cutoff: number;
  /** The boundary's unknowns for each u. */
  readonly boundaryShapes: Matrix;
  /** Of the rest, condensed statically. */
  readonly stiffness: Matrix;
  readonly mass: Matrix;
  /** The size of the rounding in `stiffness`. */
  readonly noise: Matrix;
  /** Ritz modes of the rest, which can only raise an eigenvalue. */
  readonly upper: HeldModes;
  /** The same with the heaviest remainder that the cutoff allows, which can only lower one. */
  readonly lower: HeldModes;
  /** The norm of the Krylov directions that were dropped as negligible. */
  readonly dropped: number;
  /** For mode shapes and mass ratios. */
  readonly expansion?: Expansion;
}

/** Columns are the coordinates: u, then the modes of `upper`. */
export interface Expansion {
  /** The frame's unknowns; the rows of the owned ones mean nothing. */
  readonly shapes: Matrix;
  /** rᵀ·M·shapes and rᵀ·M·r, with the M of the rest. */
  readonly inertia: Matrix;
  readonly gram: Matrix;
}

export function packBasis({ shift, cutoff, dropped, upper, lower, expansion, ...matrices }: Basis): StoredArrays {
  const all = { ...matrices, ...expansion, upperCoupling: upper.coupling, lowerCoupling: lower.coupling };
  return {
    ...Object.fromEntries(
      Object.entries(all).map(([name, { data, rows, columns }]) => [name, data.subarray(0, rows * columns)]),
    ),
    shift: Float64Array.of(shift),
    cutoff: Float64Array.of(cutoff),
    dropped: Float64Array.of(dropped),
    upperTheta: upper.theta,
    lowerTheta: lower.theta,
  };
}

export function unpackBasis(arena: Arena, stored: StoredArrays, order: number, dofs: number): Basis {
  const matrix = (name: string, rows = order, columns = order): Matrix => Matrix.of(arena, rows, columns, stored[name]);
  const held = (name: string): HeldModes => {
    const theta = stored[`${name}Theta`];
    return { theta, coupling: matrix(`${name}Coupling`, theta.length) };
  };
  const size = order + stored.upperTheta.length;
  return {
    shift: stored.shift[0],
    cutoff: stored.cutoff[0],
    dropped: stored.dropped[0],
    upper: held('upper'),
    lower: held('lower'),
    boundaryShapes: matrix('boundaryShapes'),
    stiffness: matrix('stiffness'),
    mass: matrix('mass'),
    noise: matrix('noise'),
    expansion: stored.shapes && {
      shapes: matrix('shapes', dofs, size),
      inertia: matrix('inertia', RIGID_MOTIONS, size),
      gram: matrix('gram', RIGID_MOTIONS, RIGID_MOTIONS),
    },
  };
}
