// The step that follows the sliders. One that is not yet proven is shown at once, and replaced when its proof arrives.
import { untrack } from 'svelte';
import { signedLike } from '../../core/results/shape-sign';
import type { SliderStep } from '../../core/studies/sweep/live-study';
import type { CallOptions } from '../host';
import { FollowingRun } from '../results';

type Ask<Input> = (input: Input, options: CallOptions) => Promise<SliderStep | undefined>;

/** The proof may wait behind a plot, whose anchors reach the cache one by one. So the tick is tried again this often. */
const RETRY_MILLISECONDS = 500;

export class SliderRun<Input extends { readonly prepared: unknown }> extends FollowingRun<Input, SliderStep> {
  readonly proof: FollowingRun<Input, SliderStep>;
  /** `current`, once it can be relied on. */
  readonly proven = $derived(this.current?.isProvisional ? undefined : this.current);

  constructor(read: () => Input | undefined, tick: Ask<Input>, prove: Ask<Input>) {
    super(read, tick);
    this.proof = new FollowingRun(() => {
      const { last, wanted } = this;
      return last?.result.isProvisional && last.input.prepared === wanted?.prepared ? last.input : undefined;
    }, prove);
  }

  override follow(when?: () => boolean): void {
    super.follow(when);
    this.proof.follow(when);
    $effect(() => {
      const proven = this.proof.current;
      if (!proven) return;
      // Each process keeps its own last shape, so their signs may differ.
      untrack(() =>
        this.replace({
          ...proven,
          shape: proven.shape && signedLike(this.last?.result.shape ?? undefined, proven.shape),
        }),
      );
    });
    $effect(() => {
      if (!this.current?.isProvisional || this.proof.stopped) return;
      const timer = setTimeout(() => this.askAgain(), RETRY_MILLISECONDS);
      return () => clearTimeout(timer);
    });
  }
}
