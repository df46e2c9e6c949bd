// How the model is looked at. Every screen's view shares these, so the model stays turned as the user left it.
import { prefersReducedMotion } from 'svelte/motion';
import type { Kind } from '../../core/model/dofs';
import { doc } from '../document/document.svelte';
import { preference } from '../host';
import { homeOrientation, PRESETS, type Orientation, type Preset } from './camera';
import { DEFAULT_SWITCHES, SWITCHES, type Switches } from './picture';

class ViewSettings {
  /** Each model opens in its own home view. */
  #turned = $derived.by<Partial<Record<Kind, Orientation>>>(() => (void doc.loads, {}));
  playing = $derived(!prefersReducedMotion.current);
  /** Multiplies every drawn displacement. */
  gain = $state(1);

  orientation(kind: Kind): Orientation {
    return this.#turned[kind] ?? homeOrientation(kind);
  }

  turn(kind: Kind, orientation: Orientation): void {
    this.#turned = { ...this.#turned, [kind]: orientation };
  }
}

export const viewSettings = new ViewSettings();

/** Turns the open model's views. */
export const showPreset = (preset: Preset): void => viewSettings.turn(doc.model.kind, PRESETS[preset]);

/** What a view shows. The user's choices are remembered under its `id`. */
export function switchesOf(id: string, defaults?: Partial<Switches>): Switches {
  const initial = { ...DEFAULT_SWITCHES, ...defaults };
  const names = Object.keys(SWITCHES) as (keyof Switches)[];
  return Object.fromEntries(
    names.map((name) => [name, preference<boolean>(`view.${id}.${name}`, initial[name]).value]),
  ) as Switches;
}

export function setSwitch(id: string, name: string, shown: boolean): void {
  preference<boolean>(`view.${id}.${name}`, shown).value = shown;
}
