// The load case that the inspector shows and edits.
import { idSequence } from '../../core/model/ids';
import { doc } from '../document/document.svelte';

let chosen = $state<string>();
let lastIndex = 0;

/** From the first click or key in a load's field, until the inspector moves on. */
export const loadFields = $state({ inUse: false });

export const loadCase = {
  /** −1 while the model has none. A case that is renamed stays the chosen one. */
  get index(): number {
    const { loadCases } = doc.model;
    const index = loadCases.findIndex(({ id }) => id === chosen);
    return index >= 0 ? index : Math.min(lastIndex, loadCases.length - 1);
  },
  /** With no case yet, that of the one which the first load makes. */
  get id(): string {
    return doc.model.loadCases[this.index]?.id ?? 'case1';
  },
  set id(id: string) {
    chosen = id;
    lastIndex = Math.max(
      0,
      doc.model.loadCases.findIndex((loads) => loads.id === id),
    );
  },
};

export function addLoadCase(): void {
  const id = idSequence(doc.model.loadCases, 'case')();
  doc.edit('Add Load Case', (model) => ({ ...model, loadCases: [...model.loadCases, { id }] }));
  loadCase.id = id;
}
