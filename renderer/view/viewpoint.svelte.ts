// One view's camera. It keeps the whole model in sight until the user pans or zooms.
import { touchedNodes, type Parts } from '../../core/editing/selection';
import type { Vector3 } from '../../core/model/geometry';
import { METRES } from '../../core/model/units';
import { doc } from '../document/document.svelte';
import {
  Camera,
  fittedBeside,
  orbited,
  PRESETS,
  type Framing,
  type Orientation,
  type Pixel,
  type Size,
} from './camera';
import type { Layout } from './layout';
import { viewSettings } from './settings.svelte';

/** What an empty view spans, in metres. */
const EMPTY_SPAN = 24;
/** How far the view zooms out from, and in on, the fitted model. */
const ZOOM_LIMITS = [0.02, 2000];

interface Subject {
  readonly layout: Layout;
  readonly size: Size;
  /** Length kept clear around the model, for its swing. */
  readonly room: number;
  /** Pixels kept clear at the left, for a legend. */
  readonly inset: number;
}

export class Viewpoint {
  readonly #subject: () => Subject;
  #moved = $derived.by<Framing | undefined>(() => void doc.loads);
  readonly orientation: Orientation = $derived.by(() => viewSettings.orientation(this.#subject().layout.model.kind));
  readonly #whole = $derived.by(() => this.#framing(this.#subject().layout.outline, this.#subject().room));
  readonly camera = $derived.by(() => new Camera(this.orientation, this.#moved ?? this.#whole, this.#subject().size));

  constructor(subject: () => Subject) {
    this.#subject = subject;
  }

  /** A plane frame seen square on is panned by a drag, not turned. */
  get isFlat(): boolean {
    return this.#subject().layout.model.kind === 'plane' && this.orientation === PRESETS.xz;
  }

  fit(): void {
    this.#moved = undefined;
  }

  /** Stops following the model as it grows. */
  hold(): void {
    this.#moved = this.camera.framing;
  }

  turn(orientation: Orientation): void {
    viewSettings.turn(this.#subject().layout.model.kind, orientation);
  }

  orbit(dx: number, dy: number): void {
    this.hold();
    this.turn(orbited(this.orientation, dx, dy));
  }

  pan(dx: number, dy: number): void {
    this.#moved = this.camera.panned(dx, dy);
  }

  zoom(factor: number, about?: Pixel): void {
    const [least, most] = ZOOM_LIMITS.map((limit) => (limit * this.#whole.zoom) / this.camera.framing.zoom);
    this.#moved = this.camera.zoomed(Math.max(Math.min(least, 1), Math.min(Math.max(most, 1), factor)), about);
  }

  /** Centres the parts, with a few members around them. */
  closeOn(parts: Parts): void {
    const { model, points, nodeIndex, typicalLength } = this.#subject().layout;
    const found = [...touchedNodes(model, parts)].map((id) => points[nodeIndex.get(id) ?? -1]).filter(Boolean);
    if (found.length === 0) return;
    const around = found.flatMap(([x, y, z]) =>
      [-2, 2].map((side): Vector3 => [x + side * typicalLength, y, z + side * typicalLength]),
    );
    const near = this.#framing(around, 0);
    this.#moved = near.zoom > this.#whole.zoom ? near : undefined;
  }

  #framing(points: readonly Vector3[], room: number): Framing {
    const { layout, size, inset } = this.#subject();
    const span = EMPTY_SPAN / METRES[layout.model.units.length];
    // With nothing drawn yet, the origin lies to the lower left.
    const blank: Vector3[] = [
      [0, 0, 0],
      [span, layout.model.kind === 'space' ? span : 0, 0.6 * span],
    ];
    return fittedBeside(inset, points.length ? points : blank, this.orientation, size, room, span);
  }
}
