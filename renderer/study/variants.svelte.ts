// Pinned variants. Each is a setting, never a stored result, so it is solved again when the model changes.
import { reasonOf } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import { inFollowedOrder } from '../../core/results/following';
import type { Step } from '../../core/results/results';
import type { Variant } from '../../core/studies/sweep/sliders';
import type { SolvedVariant } from '../../core/studies/sweep/step-tables';
import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { Run } from '../results';
import { sameInput } from '../results/input';
import { live } from './live.svelte';
import { solving, study } from './state.svelte';

export const MOST_VARIANTS = 8;

interface Conditions {
  readonly model: Model;
  readonly count: number;
  readonly follow: boolean;
}

let known: { conditions: Conditions; solved: SolvedVariant }[] = [];

function remember(conditions: Conditions, variant: Variant, step: Omit<Step, 'alpha'>): SolvedVariant {
  const { eigenvalues, followed, accountedFor, warnings } = step;
  const solved = { variant, eigenvalues: inFollowedOrder(eigenvalues, followed), accountedFor, warnings };
  known = [...known.slice(-2 * MOST_VARIANTS), { conditions, solved }];
  return solved;
}

const conditionsNow = (): Conditions => ({ model: doc.model, count: solving.count, follow: solving.follow });

export const comparison = new Run(
  () => (solving.variants.length ? { conditions: conditionsNow(), variants: solving.variants } : undefined),
  async ({ conditions, variants }, options) => {
    const all: SolvedVariant[] = [];
    for (const variant of variants) {
      const found = known.find((entry) => sameInput([entry.conditions, entry.solved.variant], [conditions, variant]));
      if (found) {
        all.push(found.solved);
        continue;
      }
      const { parameters, setting } = variant;
      const sweep = await analyse(
        'sweep',
        { ...conditions, parameters, alphas: [setting[0]], held: setting },
        options,
      ).catch((error: Error) => error);
      if (!sweep) return undefined;
      // A variant whose parts are gone does not keep the others from being compared.
      if (sweep instanceof Error)
        all.push({ variant, eigenvalues: [], accountedFor: true, warnings: [reasonOf(sweep)] });
      else all.push(remember(conditions, variant, sweep.steps[0]));
    }
    return all;
  },
);

const isPinned = (): boolean =>
  solving.variants.some(({ parameters, setting }) =>
    sameInput([parameters, setting], [study.parameters, study.setting]),
  );

export const canPin = (): boolean => study.isModified && solving.variants.length < MOST_VARIANTS && !isPinned();

/** Variants are lettered; a letter that is let go is used again. */
export function pin(): void {
  const name = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].find(
    (letter) => !solving.variants.some(({ name }) => name === letter),
  )!;
  const variant = { name, parameters: study.parameters, setting: study.setting };
  if (live.step.proven) remember(conditionsNow(), variant, live.step.proven);
  solving.variants = [...solving.variants, variant];
  void comparison.start();
}

export function unpin(variant: Variant): void {
  solving.variants = solving.variants.filter((other) => other !== variant);
  void comparison.start();
}
