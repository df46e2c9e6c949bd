import type { Vector3 } from '../model/geometry';

/** Per length along the whole of a member, in its local axes. */
export interface LineLoad {
  readonly kind: 'line';
  readonly intensity: Vector3;
}

export type PartLoad = LineLoad;
