// The ground's acceleration, in the model's units and on one time axis.
import type { Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import { METRES } from '../model/units';
import type { Message } from '../presentation/message';
import { DIRECTIONS, type Direction, type MotionComponent } from '../results/response';
import { drivenMass, type System } from './system';

export interface Excitation {
  readonly dt: number;
  /** 0, 1 or 2 for each component. */
  readonly axes: readonly number[];
  /** A row for each sample and a column for each component. */
  readonly ground: Matrix;
}

export function axesOf(model: Model, components: readonly { direction: Direction }[]): number[] {
  const directions = components.map(({ direction }) => direction);
  const repeated = directions.find((direction, at) => directions.indexOf(direction) < at);
  if (repeated) throw new InputError({ code: 'response.directionTwice', direction: repeated });
  if (model.kind === 'plane' && directions.includes('y')) throw new InputError({ code: 'response.shakenOutOfPlane' });
  return directions.map((direction) => DIRECTIONS.indexOf(direction));
}

export function idleAxisWarnings(system: System, axes: readonly number[]): Message[] {
  const masses = drivenMass(system);
  return axes
    .filter((axis) => masses[axis] <= 1e-12 * Math.max(...masses))
    .map((axis) => ({ code: 'response.idleDirection', direction: DIRECTIONS[axis] }));
}

/** A coarser component is interpolated, which changes nothing as it is linear between samples. A shorter one ends in zeros. */
export function excitationOf(arena: Arena, model: Model, components: readonly MotionComponent[]): Excitation {
  const axes = axesOf(model, components);
  const dt = Math.min(...components.map((component) => component.dt));
  const strides = components.map((component) => {
    const stride = Math.round(component.dt / dt);
    if (Math.abs(component.dt / dt - stride) < 1e-6) return stride;
    throw new InputError({ code: 'response.unequalSteps', first: dt, second: component.dt });
  });
  const samples = Math.max(...components.map(({ acceleration }, c) => (acceleration.length - 1) * strides[c] + 1));
  if (samples > LIMITS.recordSamples)
    throw new InputError({ code: 'response.tooManySamples', samples, limit: LIMITS.recordSamples });

  const ground = Matrix.zeros(arena, samples, components.length);
  components.forEach(({ acceleration }, c) => {
    const column = ground.column(c);
    const stride = strides[c];
    for (let i = 0; i <= (acceleration.length - 1) * stride; i++) {
      const before = Math.floor(i / stride);
      const share = (i % stride) / stride;
      const value = share
        ? (1 - share) * acceleration[before] + share * acceleration[before + 1]
        : acceleration[before];
      column[i] = value / METRES[model.units.length];
    }
  });
  return { dt, axes, ground };
}
