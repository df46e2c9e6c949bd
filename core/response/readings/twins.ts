// Modes of one frequency move in step, and what they read may cancel, as it does across a symmetric building.
// A bound from their amplitudes cannot see that. So each but the most loaded, a, is replaced by what is left of it,
// q − β·qₐ, and a reads rₐ + β·r in return. That changes no reading, whatever β is.
import { kernels } from '../../kernels/kernels';
import type { Matrix } from '../../linalg/matrix';
import type { ModalEquations } from '../reduced/basis';

/** Eigenvalues within this share of one another are of one frequency. */
const ALIKE = 1e-4;
/** Below about this ω², a mode follows the ground's displacement and not its acceleration. */
const SLOW = 4;

interface Twin {
  readonly follower: number;
  readonly leader: number;
  /** β */
  readonly share: number;
}

function clustersOf({ massive, stiffness }: ModalEquations): number[][] {
  const rising = Array.from({ length: massive }, (_, j) => j).sort((a, b) => stiffness[a] - stiffness[b]);
  const clusters: number[][] = [];
  for (const j of rising) {
    const last = clusters.at(-1);
    if (last && stiffness[j] <= (1 + ALIKE) * stiffness[last[0]]) last.push(j);
    else clusters.push([j]);
  }
  return clusters;
}

export class Twins {
  /** Roughly how far each coordinate moves beside the others, once separated. */
  readonly sizes: Float64Array;
  private readonly twins: Twin[] = [];

  constructor(equations: ModalEquations) {
    const { stiffness, loads } = equations;
    const overlap = (a: number, b: number): number => {
      let sum = 0;
      for (let c = 0; c < loads.columns; c++) sum += loads.get(a, c) * loads.get(b, c);
      return sum;
    };
    const squares = stiffness.map((_, j) => overlap(j, j));
    for (const cluster of clustersOf(equations)) {
      const leader = cluster.reduce((most, j) => (squares[j] > squares[most] ? j : most));
      for (const follower of cluster) {
        if (follower === leader || !(squares[leader] > 0)) continue;
        const share = overlap(follower, leader) / squares[leader];
        squares[follower] = Math.max(squares[follower] - share ** 2 * squares[leader], 0);
        this.twins.push({ follower, leader, share });
      }
    }
    this.sizes = squares.map((square, j) => Math.sqrt(square) / Math.max(stiffness[j], SLOW));
  }

  /** Changes, in place, a matrix with a column for each coordinate. */
  separate(q: Matrix): void {
    for (const { follower, leader, share } of this.twins)
      kernels.axpy(q.rows, -share, q.addressOf(0, leader), q.addressOf(0, follower));
  }

  /** Changes, in place, readings with a row for each coordinate, so that they apply to the separated ones. */
  fold(readings: Matrix): Matrix {
    for (const { follower, leader, share } of this.twins)
      for (let p = 0; p < readings.columns; p++) readings.add(leader, p, share * readings.get(follower, p));
    return readings;
  }
}
