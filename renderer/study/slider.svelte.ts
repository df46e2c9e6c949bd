// One slider of the study: the parts that it holds, what it varies of them, and its α.
import type { Carrier } from '../../core/editing/carry-over';
import { existingParts, toParts, type Parts } from '../../core/editing/selection';
import { PART_LISTS } from '../../core/model/part-lists';
import { InputError } from '../../core/model/problems';
import type { Parameter } from '../../core/parameters/parameters';
import { Variation, withBraces, type AlphaRange } from '../../core/parameters/variation';
import { doc, selection } from '../document/document.svelte';
import { carriedChoice, parameterFor, usualEnds, type Choice } from './slider-choice';

export class StudySlider {
  /** Undefined while it follows the selection. */
  held = $state.raw<Parts>();
  choice = $state.raw<Choice>({});
  /** Where the user left it. That holds for one kind of parameter, whatever parts are then picked. */
  #left = $state.raw<{ kind: string; alpha: number; ends?: readonly [number, number] }>();

  readonly parts: Parts = $derived(
    this.held
      ? existingParts(doc.model, this.held)
      : { nodes: selection.nodes, members: selection.members, links: selection.links },
  );
  readonly parameter = $derived(parameterFor(doc.model, this.parts, this.choice));
  /** Of this parameter alone; or why it cannot be varied. */
  readonly variation = $derived(this.parameter && variationOf(this.parameter));
  readonly range: AlphaRange = $derived(
    this.variation instanceof Variation ? this.variation.rangeOf(0) : { least: 0, most: 0, isWhole: false },
  );
  readonly #kind = $derived(this.parameter ? `${this.parameter.property} ${'per' in this.parameter}` : '');
  readonly #own = $derived(this.#left?.kind === this.#kind ? this.#left : undefined);
  readonly #ends = $derived(
    ((this.range.isWhole ? undefined : this.#own?.ends) ?? (this.parameter ? usualEnds(this.parameter) : [0, 0])).map(
      (end) => this.#allowed(end),
    ),
  );
  readonly min = $derived(this.#ends[0]);
  readonly max = $derived(this.#ends[1]);
  /** A round hundredth or so of the range. */
  readonly step = $derived(this.range.isWhole ? 1 : 10 ** Math.floor(Math.log10((this.max - this.min || 1) / 100)));

  get alpha(): number {
    return this.#allowed(this.#own?.alpha ?? 0);
  }

  /** A value beyond an end moves that end. */
  set alpha(value: number) {
    const alpha = this.#allowed(value);
    const beyond = alpha < this.min || alpha > this.max;
    const ends = beyond ? ([Math.min(alpha, this.min), Math.max(alpha, this.max)] as const) : this.#own?.ends;
    this.#left = { kind: this.#kind, alpha, ends };
  }

  setEnds(min: number, max: number): void {
    if (min < max) this.#left = { kind: this.#kind, alpha: Math.max(min, Math.min(max, this.alpha)), ends: [min, max] };
  }

  carry(carrier: Carrier): void {
    const { held, parts, parameter, alpha } = this;
    // The default amount is a round one in any units, so one that is in use becomes the user's own.
    const choice = alpha !== 0 && parameter && 'per' in parameter ? { ...this.choice, ...parameter } : this.choice;
    this.choice = carriedChoice(choice, parts, carrier);
    this.held =
      held &&
      toParts(Object.fromEntries(PART_LISTS.map((list) => [list, [...held[list]].map((id) => carrier.id(list, id))])));
  }

  /** The nearest place that the slider can take. */
  snapped(alpha: number): number {
    return Math.max(this.min, Math.min(this.max, Number((Math.round(alpha / this.step) * this.step).toPrecision(12))));
  }

  #allowed(alpha: number): number {
    const { least, most, isWhole } = this.range;
    return Math.max(least, Math.min(most, isWhole ? Math.round(alpha) : alpha)) + 0;
  }
}

export function variationOf(parameter: Parameter): Variation | string {
  try {
    return new Variation(withBraces(doc.model, [parameter]), [parameter]);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
