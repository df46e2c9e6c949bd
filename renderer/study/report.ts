import { alphaMeaning, parameterName } from '../../core/model/parameters';
import { brief, counted, type ReportBlock, type ReportSection } from '../results';
import { modelPng } from '../view';
import { boundText, countText, METHOD_NAMES, verificationText } from './evidence';
import { live } from './live.svelte';
import { pictureOf } from './picture';
import { determinantPlot, frequencyPlot } from './plots';
import { study } from './state.svelte';
import { designText, modesTable, participationTable, variantsTable, variantWarnings } from './tables';
import { comparison } from './variants.svelte';

/** What the Study screen shows, while that is current. */
export function studySection(): ReportSection | undefined {
  const { shown } = live;
  if (!shown || !live.step.current) return undefined;
  const { step, mode } = shown;
  const { model, parameters, opened } = shown.prepared;
  const [trace, determinant, verified] = [live.trace.current, live.determinant.current, live.verification.current];
  const variants = comparison.current;
  const modes = opened.baseline.modes.map((_, at) => at + 1);
  const png = (): string => modelPng({ ...pictureOf(shown), highlighted: study.parts });
  const blocks: (ReportBlock | null | undefined)[] = [
    {
      facts: [
        ...parameters.map((parameter, at): [string, string] => [
          `α = ${brief(step.setting[at], 6)}`,
          `${parameterName(parameter)}, ${alphaMeaning(parameter)}`,
        ]),
        [
          'Method',
          `${METHOD_NAMES[step.method]}; ${opened.changedDofs} of ${counted(opened.baseline.dofs, 'DOF')} change`,
        ],
        ['Order of modes', step.followed ? 'followed by shape (MAC)' : 'by rank'],
        ['Sturm count', countText(step, step.modes.length)],
        ['Bound on the relative error of ω²', boundText(step)],
        ...(verified ? [['Check', verificationText(verified)] as const] : []),
      ],
    },
    { warnings: [...new Set([...opened.warnings, ...step.warnings])] },
    step.shape && { picture: { title: `Mode ${mode}`, png } },
    { table: modesTable(model, opened.baseline, step) },
    { table: participationTable(model, opened.baseline, step) },
    trace && { plot: frequencyPlot(parameters[study.along], trace.steps, modes, mode) },
    determinant && { plot: determinantPlot(determinant) },
    variants && {
      facts: variants.map(({ variant }) => [
        `Variant ${variant.name}`,
        designText(variant.parameters, variant.setting),
      ]),
    },
    variants && { warnings: variantWarnings(variants) },
    variants && { table: variantsTable(opened.baseline, variants) },
  ];
  return { title: 'Study', blocks: blocks.filter((block) => !!block) };
}
