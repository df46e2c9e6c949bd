// The modal equations with their coupling, as ẇ = A·w. The state w is (s·q, q̇) of the massive coordinates, the
// massless ones that a dashpot or a1·K slows, then the ground's acceleration and its change over the step.
import { symmetricEigenpairs } from '../../eigen/symmetric';
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addOuterProduct, addProduct, innerProduct, product } from '../../linalg/products';
import type { ModalEquations } from './basis';

export interface StateSpace {
  /** Where the ground's acceleration starts in w. */
  readonly states: number;
  readonly system: Matrix;
  /** q, q̇ and q̈ from w. */
  readonly outputs: readonly Matrix[];
}

/** A massless coordinate that relaxes faster than this, in seconds, is static. */
const INSTANT = 1e-9;

export function stateSpace(arena: Arena, equations: ModalEquations, dt: number): StateSpace {
  const { massive: m, stiffness, rates, dashpots, loads } = equations;
  const size = stiffness.length;
  const inputs = loads.columns;
  const damping = addOuterProduct(Matrix.zeros(arena, size, size), dashpots, dashpots);
  rates.forEach((rate, j) => damping.add(j, j, rate));

  // Turned so that their damping is diagonal, the massless coordinates obey τ·ẏ + y = f − coupling·q̇.
  const z = size - m;
  const { values: times, vectors: turn } =
    z > 0
      ? symmetricEigenpairs(arena, damping.block(m, m, z, z))
      : { values: new Float64Array(), vectors: Matrix.zeros(arena, 0, 0) };
  const slow = times.filter((time) => time > INSTANT + 1e-13 * times[0]).length;
  const coupling = innerProduct(arena, turn.columnRange(0, slow), damping.block(m, 0, z, m));
  const masslessLoads = innerProduct(arena, turn, loads.block(m, 0, z, inputs));

  const states = 2 * m + slow;
  const order = states + 2 * inputs;
  const system = Matrix.zeros(arena, order, order);
  const position = Matrix.zeros(arena, size, order);
  for (let i = 0; i < slow; i++) {
    system.set(2 * m + i, 2 * m + i, -1 / times[i]);
    for (let j = 0; j < m; j++) system.set(2 * m + i, m + j, -coupling.get(i, j) / times[i]);
    for (let c = 0; c < inputs; c++) system.set(2 * m + i, states + c, masslessLoads.get(i, c) / times[i]);
  }
  for (let j = 0; j < m; j++) {
    const s = Math.max(Math.sqrt(stiffness[j]), 1);
    system.set(j, m + j, s);
    system.set(m + j, j, -stiffness[j] / s);
    position.set(j, j, 1 / s);
  }
  system.block(m, m, m, m).addScaled(-1, damping.block(0, 0, m, m));
  system.block(m, states, m, inputs).assign(loads);
  addProduct(system.block(m, 0, m, order), coupling.transposed(arena), system.block(2 * m, 0, slow, order), -1);

  position.block(m, 2 * m, z, slow).assign(turn);
  const statics = masslessLoads.block(slow, 0, z - slow, inputs);
  addProduct(position.block(m, states, z, inputs), turn.columnRange(slow, z), statics);
  // Taken before the ground's slope enters A: it has two values at a sample, and moves only what carries no load.
  const velocity = product(arena, position, system);
  const outputs = [position, velocity, product(arena, velocity, system)];
  for (let c = 0; c < inputs; c++) system.set(states + c, states + inputs + c, 1 / dt);
  return { states, system, outputs };
}
