import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { offerSection, Run } from '../results';
import { modelPng } from '../view';
import { staticsFacts, staticsTables, type StaticsTables } from './statics-tables';

export const choices = $state({ case: '', table: 'displacements' as keyof StaticsTables, colours: 'none' });

/** The chosen load case while the model has it, or else its first. */
export const loadCase = (): string | undefined =>
  (doc.model.loadCases.find(({ id }) => id === choices.case) ?? doc.model.loadCases[0])?.id;

export const statics = new Run(
  () => (loadCase() === undefined ? undefined : { model: doc.model, case: loadCase()! }),
  (input, options) => analyse('statics', input, options),
);

offerSection('statics', () => {
  const [result, model] = [statics.current, statics.input?.model];
  if (!result || !model) return undefined;
  const { mesh, shape, warnings } = result;
  const png = (): string =>
    modelPng({ model, mesh, shape, loadCase: result.case }, { show: { loads: model.kind === 'plane', masses: false } });
  return {
    title: `Statics: ${result.case}`,
    blocks: [
      { facts: staticsFacts(model, result) },
      { warnings },
      { picture: { title: 'Deflected shape, magnified', png } },
      ...Object.values(staticsTables(model, result)).map((table) => ({ table })),
    ],
  };
});
