import type { Vector3 } from '../../core/model/geometry';
import type { Camera, Pixel } from './camera';
import type { Hit } from './picking';

export interface Pointer {
  readonly pixel: Pixel;
  /** On the work plane; undefined without one, or when it is seen edge on. */
  readonly point?: Vector3;
  readonly hit?: Hit;
  /** `camera.framing.zoom` is the pixels in one unit of length. */
  readonly camera: Camera;
  readonly event: MouseEvent;
}

/** Takes the view's clicks in place of selecting. Drags still turn and pan it. */
export interface Tool {
  /** With undefined as the pointer leaves the view. */
  move?(pointer?: Pointer): void;
  click?(pointer: Pointer): void;
  /** A right click, or Escape. */
  cancel?(): void;
}
