import * as z from 'zod';
import { DOFS } from '../../core/model/dofs';
import { worded } from '../../core/presentation/message';
import { DAMPER } from '../../core/studies/damping/damper';
import type { SavedOf } from '../../core/studies/descriptor';
import { oneOf } from '../../core/studies/fields';
import { doc, selection } from '../document/document.svelte';
import { notify } from '../host';
import { choicesOf, keptView, recallInto } from '../project/choices.svelte';
import { studyRun } from '../results/study-run.svelte';

export const choices = choicesOf(DAMPER);

/** `cursor` is the c that is looked at; the best while undefined. */
export const shown = keptView('damper', { cursor: z.number().optional(), plot: oneOf('ratio', 'peak') });

class Sizing {
  /** The ticked links. Until some are ticked, the selected ones, or else every dashpot. */
  readonly vary = $derived.by(() => {
    const { links } = doc.model;
    const ticked = links.filter(({ id }) => choices.vary?.includes(id));
    const selected = links.filter(({ id }) => selection.links.has(id));
    return ([ticked, selected].find(({ length }) => length) ?? links.filter(({ c }) => c)).map(({ id }) => id);
  });

  /** By default the heaviest node, which in a tuned mass damper is the structure and not the damper; or the highest. */
  readonly watch = $derived.by(() => {
    const { nodes, masses, links } = doc.model;
    const link = links.find(({ id }) => id === this.vary[0]);
    const dof = choices.watch?.dof ?? DOFS.find((name) => name === link?.dof) ?? 'ux';
    const massAt = new Map(masses.map((entry) => [entry.node, entry[dof] ?? 0]));
    const ranked = [...nodes].sort(
      (a, b) => (massAt.get(b.id) ?? 0) - (massAt.get(a.id) ?? 0) || (b.z ?? 0) - (a.z ?? 0),
    );
    return { node: (nodes.find(({ id }) => id === choices.watch?.node) ?? ranked[0])?.id, dof };
  });

  get settings(): SavedOf<typeof DAMPER> {
    const { objective, mode } = choices;
    return {
      ...choices,
      vary: this.vary,
      mode: objective === 'mode' ? mode : 1,
      watch: objective === 'peak' ? this.watch : undefined,
    };
  }

  /** A range of c is in the unit of its links, which it therefore fixes. */
  setEnd(end: 'from' | 'to', c: number | undefined): void {
    choices.vary = this.vary;
    choices[end] = c;
  }

  recall(saved: SavedOf<typeof DAMPER>): void {
    const lost = saved.vary.filter((id) => !doc.model.links.some((link) => link.id === id));
    if (lost.length) notify(worded({ code: 'studies.lostLinks', ids: lost }), 'warning');
    recallInto(choices, saved);
    shown.cursor = undefined;
  }
}

export const sizing = new Sizing();

export const damper = studyRun(DAMPER, () => sizing.settings);

export function applyCoefficient(c: number): void {
  const { vary } = sizing;
  doc.edit('Size Dashpots', (model) => ({
    ...model,
    links: model.links.map((link) => (vary.includes(link.id) ? { ...link, c } : link)),
  }));
}
