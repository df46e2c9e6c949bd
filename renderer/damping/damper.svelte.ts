import type { Carrier } from '../../core/editing/carry-over';
import { DOFS, type Dof } from '../../core/model/dofs';
import { amountQuantity } from '../../core/parameters/parameters';
import { worded } from '../../core/presentation/message';
import type { DamperSettings } from '../../core/results/damper-sizing';
import { DAMPER } from '../../core/studies/damping/damper';
import type { SavedOf } from '../../core/studies/descriptor';
import { doc, selection } from '../document/document.svelte';
import { notify } from '../host';
import { studyRun } from '../results/study-run.svelte';

class DamperChoices {
  objective = $state<DamperSettings['objective']>('mode');
  count = $state(4);
  mode = $state(1);
  steps = $state(61);
  node = $state<string>();
  dof = $state<Dof>();
  /** The c under the cursor; the best while undefined. */
  cursor = $state<number>();
  plot = $state<'ratio' | 'peak'>('ratio');
  #range = $state.raw<Pick<DamperSettings, 'from' | 'to'> & { loads: number }>();

  /** The selected links, or with none selected every dashpot. */
  readonly vary = $derived.by(() => {
    const selected = doc.model.links.filter(({ id }) => selection.links.has(id));
    return (selected.length ? selected : doc.model.links.filter(({ c }) => c)).map(({ id }) => id);
  });

  /** By default the heaviest node, which in a tuned mass damper is the structure and not the damper; or the highest. */
  readonly watch = $derived.by(() => {
    const { nodes, masses, links } = doc.model;
    const link = links.find(({ id }) => id === this.vary[0]);
    const dof = this.dof ?? DOFS.find((name) => name === link?.dof) ?? 'ux';
    const massAt = new Map(masses.map((entry) => [entry.node, entry[dof] ?? 0]));
    const ranked = [...nodes].sort(
      (a, b) => (massAt.get(b.id) ?? 0) - (massAt.get(a.id) ?? 0) || (b.z ?? 0) - (a.z ?? 0),
    );
    return { node: (nodes.find(({ id }) => id === this.node) ?? ranked[0])?.id, dof };
  });

  /** A range of c belongs to one model's units and size. */
  get range(): Pick<DamperSettings, 'from' | 'to'> {
    return this.#range?.loads === doc.loads ? { from: this.#range.from, to: this.#range.to } : {};
  }

  set range({ from, to }: Pick<DamperSettings, 'from' | 'to'>) {
    this.#range = { from, to, loads: doc.loads };
  }

  get settings(): SavedOf<typeof DAMPER> {
    const { vary, objective, count, steps, range } = this;
    return {
      vary,
      objective,
      count,
      steps,
      ...range,
      mode: objective === 'mode' ? this.mode : 1,
      watch: objective === 'peak' ? this.watch : undefined,
    };
  }

  carry({ before, id, amount }: Carrier): void {
    const quantity = amountQuantity(before, 'dashpot', this.vary);
    const [from, to] = [this.range.from, this.range.to].map((c) => c && amount(c, quantity));
    this.range = { from, to };
    this.node &&= id('nodes', this.node);
  }

  recall({ vary, objective, count, mode, steps, watch, from, to }: DamperSettings): void {
    const lost = vary.filter((id) => !doc.model.links.some((link) => link.id === id));
    if (lost.length) notify(worded({ code: 'studies.lostLinks', ids: lost }), 'warning');
    selection.select({ links: vary.filter((id) => !lost.includes(id)) });
    Object.assign(this, {
      objective,
      count,
      mode,
      steps,
      node: watch?.node,
      dof: watch?.dof,
      range: { from, to },
      cursor: undefined,
    });
  }
}

export const choices = new DamperChoices();
doc.onCarry((carrier) => choices.carry(carrier));

export const damper = studyRun(DAMPER, () => choices.settings);

export function applyCoefficient(c: number): void {
  const { vary } = choices;
  doc.edit('Size Dashpots', (model) => ({
    ...model,
    links: model.links.map((link) => (vary.includes(link.id) ? { ...link, c } : link)),
  }));
}
