// The one set of sliders, with the mode that is looked at. Every screen that follows the sliders reads and sets this.
import { carriedParameter, type Carrier } from '../../core/editing/carry-over';
import { applySetting } from '../../core/editing/edits/setting';
import { partCount, toParts, type Parts } from '../../core/editing/selection';
import { PART_LISTS } from '../../core/model/part-lists';
import { parameterName, type Parameter, type Setting } from '../../core/parameters/parameters';
import { Variation } from '../../core/parameters/variation';
import { worded } from '../../core/presentation/message';
import type { SweepMethod } from '../../core/results/results';
import type { SliderSettings, Variant } from '../../core/studies/sweep/sliders';
import type { StudySettings } from '../../core/studies/sweep/sweep';
import { doc, selection } from '../document/document.svelte';
import { notify } from '../host';
import { partsOf } from './slider-choice';
import { StudySlider, variationOf } from './slider.svelte';

/** Read in a `$derived`, it makes that start again with each model that is opened. */
export const perModel = <Value>(initial: Value): Value => (void doc.loads, initial);

class Study {
  /** One of them follows the selection; the others hold their parts. */
  cards: readonly StudySlider[] = $derived(perModel([new StudySlider()]));
  count = $derived(perModel(50));
  method = $derived(perModel<SweepMethod>('auto'));
  /** From 1: by rank, or with `follow` by its number in the unmodified frame. */
  mode = $derived(perModel(1));
  follow = $derived(perModel(false));
  variants = $derived(perModel<readonly Variant[]>([]));
  #moved = $state.raw<StudySlider>();

  /** The cards that vary something: one for each parameter, in order. */
  readonly sliders = $derived(this.cards.filter(({ variation }) => variation instanceof Variation));
  readonly parameters: Parameter[] = $derived(this.sliders.map(({ parameter }) => parameter!));
  readonly #setting = $derived(this.sliders.map(({ alpha }) => alpha));
  /** The index of the slider that was moved last, which plots against α run along. */
  readonly along = $derived(Math.max(0, this.#moved ? this.sliders.indexOf(this.#moved) : 0));
  readonly isModified = $derived(this.#setting.some((alpha) => alpha !== 0));
  /** What the sliders hold, with the selection. */
  readonly parts: Parts = $derived(
    toParts(Object.fromEntries(PART_LISTS.map((list) => [list, this.cards.flatMap(({ parts }) => [...parts[list]])]))),
  );

  get setting(): number[] {
    return this.#setting;
  }

  set setting(setting: Setting) {
    this.sliders.forEach((slider, at) => (slider.alpha = setting[at] ?? 0));
  }

  move(slider: StudySlider, alpha: number): void {
    slider.alpha = alpha;
    this.#moved = slider;
  }

  reset(): void {
    this.setting = [];
  }

  /** Makes this card the one that follows the selection. */
  activate(card: StudySlider): void {
    const { parts } = card;
    for (const other of this.cards) other.held = other === card ? undefined : other.parts;
    this.cards = this.cards.filter(({ held }) => !held || partCount(held) > 0);
    selection.select(parts);
  }

  addSlider(): void {
    const card = new StudySlider();
    card.held = toParts();
    this.cards = [...this.cards, card];
    this.activate(card);
  }

  removeSlider(card: StudySlider): void {
    this.cards = this.cards.filter((other) => other !== card);
    if (this.cards.length === 0) this.addSlider();
    else if (!card.held) this.activate(this.cards[this.cards.length - 1]);
  }

  /** Makes the setting the design, as one undoable edit. */
  apply(): void {
    const { parameters, setting } = this;
    this.reset();
    doc.edit('Apply', (model) => applySetting(model, parameters, setting));
  }

  carry(carrier: Carrier): void {
    for (const card of this.cards) card.carry(carrier);
    this.variants = this.variants.map((variant) => ({
      ...variant,
      parameters: variant.parameters.map((parameter) => carriedParameter(parameter, carrier)),
    }));
  }

  get sliderSettings(): SliderSettings {
    return {
      parameters: this.parameters,
      setting: this.setting,
      ranges: this.sliders.map(({ min, max }) => [min, max]),
    };
  }

  /** Gives the indices of the parameters that the model still has. */
  recallSliders({ parameters, setting, ranges }: Omit<SliderSettings, 'ranges'> & Partial<SliderSettings>): number[] {
    const lost: string[] = [];
    const kept: number[] = [];
    this.cards = parameters.flatMap((parameter, at) => {
      const card = new StudySlider();
      [card.held, card.choice] = [partsOf(doc.model, parameter), parameter];
      const fits = typeof variationOf(parameter) !== 'string';
      if (fits) kept.push(at);
      else lost.push(parameterName(parameter));
      if (ranges?.[at]) card.setEnds(...ranges[at]);
      card.alpha = setting[at] ?? 0;
      return fits ? [card] : [];
    });
    if (this.cards.length) this.activate(this.cards[this.cards.length - 1]);
    else this.addSlider();
    if (lost.length) notify(worded({ code: 'studies.lostParameters', names: lost }), 'warning');
    return kept;
  }

  get settings(): StudySettings {
    const { count, method, mode, follow, variants } = this;
    return { ...this.sliderSettings, count, method, mode, follow, variants: [...variants] };
  }

  recall(settings: StudySettings): void {
    this.recallSliders(settings);
    const { count, method, mode, follow, variants } = settings;
    Object.assign(this, { count, method, mode, follow, variants });
  }
}

export const study = new Study();
doc.onCarry((carrier) => study.carry(carrier));
