import type { Picture } from '../view/picture';
import type { Shown } from './live.svelte';
import { partsOf } from './slider-choice';

/** The members that this step is without: those taken to α = −1, and braces still at 0. */
function goneMembers({ prepared: { model, parameters }, step }: Shown): Set<number> | undefined {
  const gone = new Set<number>();
  let brace = model.members.length;
  parameters.forEach((parameter, at) => {
    const { property } = parameter;
    if (property === 'brace' && (brace++, step.setting[at] === 0)) gone.add(brace - 1);
    if (step.setting[at] > -1 || !['depth', 'width', 'E'].includes(property)) return;
    const { members } = partsOf(model, parameter);
    model.members.forEach(({ id }, index) => members.has(id) && gone.add(index));
  });
  return gone.size ? gone : undefined;
}

export const pictureOf = (shown: Shown): Picture => ({
  model: shown.prepared.model,
  mesh: shown.prepared.opened.mesh,
  shape: shown.step.shape,
  gone: goneMembers(shown),
});
