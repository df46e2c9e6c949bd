// Modal superposition, exact for a ground acceleration that is linear between samples.
import { kernels } from '../../kernels/kernels';
import { withScratch, type Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addInnerProduct, addProduct } from '../../linalg/products';
import type { Excitation } from '../excitation';
import type { ModalEquations } from '../reduced/basis';
import { exponentialLessIdentity } from '../reduced/exponential';
import { Oscillator } from '../reduced/oscillator';
import { stateSpace } from '../reduced/state-space';

/** Takes q, q̇ and q̈ from sample `first` on, a row for each sample and a column for each coordinate. It may overwrite them. */
export type CoordinateSink = (first: number, coordinates: readonly Matrix[]) => void;
type Stepper = (first: number, coordinates: readonly Matrix[]) => void;

/** Samples worked on at once, so that memory does not grow with the record. */
export const CHUNK = 256;

function uncoupled(arena: Arena, equations: ModalEquations, { dt, ground }: Excitation): Stepper {
  const { massive, stiffness, rates, loads } = equations;
  const oscillators = Array.from({ length: massive }, (_, j) => new Oscillator(stiffness[j], rates[j], dt));
  const force = arena.doubles(CHUNK + 1);
  return (first, [q, v, a]) => {
    const known = Math.min(q.rows + 1, ground.rows - first);
    for (let j = 0; j < q.columns; j++) {
      force.fill(0);
      for (let c = 0; c < ground.columns; c++)
        kernels.axpy(known, loads.get(j, c), ground.addressOf(first, c), force.byteOffset);
      if (j < massive) oscillators[j].advance(force, q.column(j), v.column(j), a.column(j));
      else q.column(j).set(force.subarray(0, q.rows));
    }
  };
}

/** Dashpots couple the modes, so the whole state is stepped by one exponential. */
function coupled(arena: Arena, equations: ModalEquations, { dt, ground }: Excitation): Stepper {
  const { states, system, outputs } = stateSpace(arena, equations, dt);
  const order = system.rows;
  const inputs = ground.columns;
  const change = exponentialLessIdentity(arena, system, dt).block(0, 0, states, order).transposed(arena);
  const readers = outputs.map((output) => output.transposed(arena));
  const history = Matrix.zeros(arena, order, CHUNK + 1);
  return (first, coordinates) => {
    const count = coordinates[0].rows;
    for (let i = 0; i < count; i++) {
      for (let c = 0; c < inputs; c++) {
        const now = ground.get(first + i, c);
        history.set(states + c, i, now);
        history.set(states + inputs + c, i, ground.get(Math.min(first + i + 1, ground.rows - 1), c) - now);
      }
      const next = history.block(0, i + 1, states, 1).assign(history.block(0, i, states, 1));
      addInnerProduct(next, change, history.columnRange(i, i + 1));
    }
    withScratch((scratch) => {
      const byTime = history.columnRange(0, count).transposed(scratch);
      coordinates.forEach((matrix, derivative) => addProduct(matrix.clear(), byTime, readers[derivative]));
    });
    // Free vibration would otherwise die away into subnormal numbers, which are very slow.
    history.column(count).forEach((value, i) => history.set(i, 0, Math.abs(value) < 1e-150 ? 0 : value));
  };
}

export function modalHistory(equations: ModalEquations, excitation: Excitation, sink: CoordinateSink): void {
  withScratch((scratch) => {
    const samples = excitation.ground.rows;
    const size = equations.stiffness.length;
    const step = (equations.dashpots.columns > 0 ? coupled : uncoupled)(scratch, equations, excitation);
    const buffers = [0, 1, 2].map(() => Matrix.zeros(scratch, CHUNK + 4, size));
    for (let first = 0; first < samples; first += CHUNK) {
      const coordinates = buffers.map((buffer) => buffer.block(0, 0, Math.min(CHUNK, samples - first), size));
      step(first, coordinates);
      sink(first, coordinates);
    }
  });
}
