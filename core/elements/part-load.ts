import type { Vector3 } from '../model/geometry';

/** Per length in a member's local axes, varying linearly between two distances from its first node. */
export interface LineLoad {
  readonly kind: 'line';
  readonly from: number;
  readonly to: number;
  readonly start: Vector3;
  readonly end: Vector3;
}

/** In a member's local axes, at a distance from its first node that is no more than its length. */
export interface ConcentratedLoad {
  readonly kind: 'point';
  readonly at: number;
  readonly force: Vector3;
  readonly moment: Vector3;
}

/** Per area over the whole of an area, in global axes. */
export interface PressureLoad {
  readonly kind: 'pressure';
  readonly pressure: Vector3;
}

export type PartLoad = LineLoad | ConcentratedLoad | PressureLoad;
