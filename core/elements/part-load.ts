import type { Vector3 } from '../model/geometry';

/** Per length along the whole of a member, in its local axes. */
export interface LineLoad {
  readonly kind: 'line';
  readonly intensity: Vector3;
}

/** Per area over the whole of an area, in global axes. */
export interface PressureLoad {
  readonly kind: 'pressure';
  readonly pressure: Vector3;
}

export type PartLoad = LineLoad | PressureLoad;
