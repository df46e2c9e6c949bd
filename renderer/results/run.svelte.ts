// One analysis of a screen: its progress, its result, and whether that result still answers the present input.
import { untrack } from 'svelte';
import type { Model } from '../../core/model/schema';
import { METRES } from '../../core/model/units';
import type { Progress } from '../../main/analyses/contract';
import { doc } from '../document/document.svelte';
import type { CallOptions } from '../host';
import { project } from '../project';
import { layoutOf } from '../view/layout';
import { copyOfInput, sameInput } from './input';

/** Up to this many elements, a model solves again by itself. */
const SMALL_ELEMENTS = 4000;
/** Edits that follow each other faster than this start one run. */
const SETTLE_MILLISECONDS = 120;

/** Of a face, in m², where the model leaves its mesh to the program. */
const USUAL_FACE = 2.5;

function roughFaceCount(model: Model): number {
  const unmeshed = new Set(model.areaSections.filter(({ behaviour }) => behaviour === 'none').map(({ id }) => id));
  return layoutOf(model).areas.reduce((count, { index, shape }) => {
    const { section, meshSize = model.meshSize } = model.areas[index];
    const face = meshSize ? meshSize ** 2 : USUAL_FACE / METRES[model.units.length] ** 2;
    return unmeshed.has(section) ? count : count + shape.area / face;
  }, 0);
}

export const isSmall = (model: Model): boolean =>
  model.members.reduce((count, { divisions = 1 }) => count + divisions, model.links.length) +
    (model.areas.length && roughFaceCount(model)) <=
  SMALL_ELEMENTS;

interface Outcome<Input> {
  readonly input: Input;
  /** Which project it belongs to. */
  readonly loads: number;
  readonly expired?: boolean;
}

export class Run<Input, Result> {
  readonly #read: () => Input | undefined;
  readonly #compute: (input: Input, options: CallOptions) => Promise<Result | undefined>;
  #done = $state.raw<Outcome<Input> & { result: Result }>();
  /** The last run that gave nothing. With no message, it was cancelled. */
  #failed = $state.raw<Outcome<Input> & { message?: string }>();
  #active = $state.raw<Outcome<Input> & { controller: AbortController }>();
  #progress = $state.raw<Progress>();

  /** What a run would be given now. */
  readonly wanted = $derived.by(() => copyOfInput(this.#read(), doc.model));
  /** There is a result, but the model or a setting has changed since. */
  readonly stale = $derived(this.result !== undefined && !this.#answers(this.#done));
  /** Why the present input gave no result. */
  readonly error = $derived(this.#answers(this.#failed) ? this.#failed?.message : undefined);

  /** `read` gives everything that the result depends on, or undefined while there is nothing to run. */
  constructor(
    read: () => Input | undefined,
    compute: (input: Input, options: CallOptions) => Promise<Result | undefined>,
  ) {
    this.#read = read;
    this.#compute = compute;
  }

  /** The last result in this project, stale or not. */
  get result(): Result | undefined {
    return this.#done?.loads === project.loads ? this.#done.result : undefined;
  }

  /** What `result` was computed from. Draw and label it with this, not with the present model. */
  get input(): Input | undefined {
    return this.#done?.loads === project.loads ? this.#done.input : undefined;
  }

  /** The result, unless it is stale. */
  get current(): Result | undefined {
    return this.stale ? undefined : this.result;
  }

  get running(): boolean {
    return this.#active !== undefined;
  }

  get progress(): Progress | undefined {
    return this.#progress;
  }

  /** Overtakes a run that is under way. Opening another project cancels it. */
  async start(): Promise<void> {
    const input = this.wanted;
    if (input === undefined) return;
    this.#active?.controller.abort();
    const active = { input, loads: project.loads, controller: new AbortController() };
    this.#active = active;
    this.#failed = undefined;
    this.#progress = undefined;
    const onProgress = (progress: Progress): void => void (this.#active === active && (this.#progress = progress));
    const { signal: closed } = project;
    const cancel = (): void => this.cancel();
    closed.addEventListener('abort', cancel);
    let [result, message]: [Result?, string?] = [];
    try {
      result = await this.#compute(input, { signal: active.controller.signal, onProgress });
    } catch (error) {
      message = error instanceof Error ? error.message : String(error);
    }
    closed.removeEventListener('abort', cancel);
    if (this.#active !== active) return;
    this.#active = undefined;
    if (result === undefined) this.#failed = { ...active, message };
    else this.#done = { ...active, result };
  }

  /** Makes the result stale, whatever the input. */
  expire(): void {
    this.#done &&= { ...this.#done, expired: true };
  }

  cancel(): void {
    if (!this.#active) return;
    this.#active.controller.abort();
    this.#failed = this.#active;
    this.#active = undefined;
  }

  /** Call as a component starts: while it is mounted and `when` holds, each new input is run unasked. */
  auto(when: () => boolean = () => isSmall(doc.model)): void {
    $effect(() => {
      const tried = [this.#done, this.#active, this.#failed].some((outcome) => this.#answers(outcome));
      if (tried || this.wanted === undefined || !when()) return;
      const wait = untrack(() => this.result !== undefined || this.running) ? SETTLE_MILLISECONDS : 0;
      const timer = setTimeout(() => this.start(), wait);
      return () => clearTimeout(timer);
    });
  }

  #answers(outcome: Outcome<Input> | undefined): boolean {
    return outcome?.loads === project.loads && !outcome.expired && sameInput(outcome.input, this.wanted);
  }
}
