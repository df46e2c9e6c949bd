// A result that follows a slider. One request is under way at a time and the newest input is asked next, so a drag
// shows steady progress however slow the solver is. Each result keeps the input that it answers.
import { untrack } from 'svelte';
import type { Progress } from '../../main/analyses/contract';
import type { CallOptions } from '../host';
import { sameInput } from './input';

export class FollowingRun<Input, Result> {
  readonly #read: () => Input | undefined;
  readonly #ask: (input: Input, options: CallOptions) => Promise<Result | undefined>;
  #last = $state.raw<{ input: Input; result: Result }>();
  /** The last request that gave nothing. With no message, it was cancelled or overtaken. */
  #failed = $state.raw<{ input: Input; message?: string }>();
  #active = $state.raw<AbortController>();
  #progress = $state.raw<Progress>();

  readonly wanted = $derived.by(() => this.#read());
  /** The result, if it answers the present input. */
  readonly current = $derived(this.#answers(this.#last) ? this.#last?.result : undefined);
  /** The present input gave no result, and is not asked again until `retry`. */
  readonly stopped = $derived(this.#answers(this.#failed));

  /** What `read` gives is never changed in place. */
  constructor(read: () => Input | undefined, ask: (input: Input, options: CallOptions) => Promise<Result | undefined>) {
    this.#read = read;
    this.#ask = ask;
  }

  /** The newest result with its own input, which may be behind the present one. */
  get last(): { input: Input; result: Result } | undefined {
    return this.#last;
  }

  get error(): string | undefined {
    return this.stopped ? this.#failed?.message : undefined;
  }

  get progress(): Progress | undefined {
    return this.#progress;
  }

  cancel(): void {
    if (this.wanted !== undefined) this.#failed = { input: this.wanted };
    this.#active?.abort();
  }

  retry(): void {
    this.#failed = undefined;
  }

  /** Call as a component starts: it follows while that is mounted and `when` holds. */
  follow(when: () => boolean = () => true): void {
    // Before the page is updated, so that the solver works meanwhile.
    $effect.pre(() => {
      const input = this.wanted;
      if (input === undefined || this.#active || this.current !== undefined || this.stopped || !when()) return;
      untrack(() => void this.#request(input));
    });
  }

  /** A better answer to the input of the last result. */
  protected replace(result: Result): void {
    if (this.#last) this.#last = { input: this.#last.input, result };
  }

  protected askAgain(): void {
    if (this.wanted !== undefined && !this.#active) void this.#request(this.wanted);
  }

  async #request(input: Input): Promise<void> {
    const { signal } = (this.#active = new AbortController());
    try {
      const result = await this.#ask(input, { signal, onProgress: (progress) => (this.#progress = progress) });
      if (result !== undefined) [this.#last, this.#failed] = [{ input, result }, undefined];
      else if (!signal.aborted) this.#failed = { input };
    } catch (error) {
      this.#failed = { input, message: error instanceof Error ? error.message : String(error) };
    }
    this.#active = undefined;
    this.#progress = undefined;
  }

  #answers(outcome?: { input: Input }): boolean {
    return outcome !== undefined && sameInput(outcome.input, this.wanted);
  }
}
