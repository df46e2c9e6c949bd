// An element with one DOF: a spring's extension, or the motion of a point mass.
import { dot, type Vector3 } from '../model/geometry';
import type { Element } from './element';
import type { Motion } from './motions';
import type { PartLoad } from './part-load';
import { NO_STRESS, type Stress } from './stress';

/** The DOF is the first corner's motion along or about `direction`, less the second's if there is one. */
export interface Gauge {
  readonly motion: Motion;
  readonly corners: readonly Vector3[];
  readonly joints: readonly number[];
  /** 0 for a translation, 3 for a rotation. */
  readonly firstDof: number;
  readonly direction: Vector3;
}

export class ScalarElement implements Element {
  readonly motions: readonly Motion[];
  readonly corners: readonly Vector3[];
  readonly joints: readonly number[];
  readonly stretchStiffness = 0;

  constructor(
    private readonly gauge: Gauge,
    private readonly k: number,
    private readonly m: number,
    /** The area whose pressure it takes. */
    private readonly catchment = 0,
  ) {
    this.motions = [gauge.motion];
    this.corners = gauge.corners;
    this.joints = gauge.joints;
  }

  get isStiffThroughout(): boolean {
    return this.k > 0;
  }

  stiffness(k: Float64Array): void {
    k[0] = this.k;
  }

  mass(m: Float64Array): void {
    m[0] = this.m;
  }

  forces(u: Float64Array, forces: Float64Array): number {
    forces[0] = this.k * u[0];
    return forces[0] * u[0];
  }

  inertia(a: Float64Array, forces: Float64Array): void {
    forces[0] = this.m * a[0];
  }

  addLoad(load: PartLoad, forces: Float64Array): void {
    if (load.kind === 'pressure') forces[0] += this.catchment * dot(load.pressure, this.gauge.direction);
  }

  stress(): Stress {
    return NO_STRESS;
  }

  geometric(): Element {
    return new ScalarElement(this.gauge, 0, 0);
  }

  fromGlobal(global: Float64Array, u: Float64Array): void {
    const { firstDof, direction, corners } = this.gauge;
    u[0] = 0;
    for (let axis = 0; axis < 3; axis++) {
      const other = corners.length > 1 ? global[6 + firstDof + axis] : 0;
      u[0] += direction[axis] * (global[firstDof + axis] - other);
    }
  }

  toGlobal(forces: Float64Array, global: Float64Array): void {
    const { firstDof, direction, corners } = this.gauge;
    const force = forces[0];
    global.fill(0, 0, 6 * corners.length);
    for (let axis = 0; axis < 3; axis++) {
      global[firstDof + axis] = force * direction[axis];
      if (corners.length > 1) global[6 + firstDof + axis] = -force * direction[axis];
    }
  }

  displaced(u: Float64Array, global: Float64Array): void {
    this.toGlobal(u, global);
  }
}
