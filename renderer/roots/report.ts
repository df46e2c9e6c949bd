import { counted } from '../../core/presentation/numbers';
import { EQUATION_KINDS } from '../../core/studies/roots/equations';
import { countEvidence, iterationEvidence } from '../../core/studies/roots/evidence';
import { reporter } from '../report/reporter';
import { pathsPlot, rootsTable } from './presentation';
import { METHOD_NAMES, presetOf, rootsSchema } from './settings';

export const rootsReport = reporter('roots', 'Roots of an equation', rootsSchema, async (settings, { analyse }) => {
  const result = await analyse('roots', { ...settings, paths: true });
  const preset = presetOf(settings);
  const meaning = preset && EQUATION_KINDS[preset.kind].meaning;
  return [
    {
      facts: [
        ['Equation', settings.equation.includes('=') ? settings.equation : `${settings.equation} = 0`],
        ['Circle', `radius ${settings.radius} about ${settings.center}`],
        ['Found', `${counted(result.count, 'root')} with multiplicity, ${result.roots.length} distinct`],
        ['Count', countEvidence(result)],
        ['Method', `${METHOD_NAMES[result.method]}: ${iterationEvidence(result)}`],
      ],
    },
    !!meaning && { note: `${preset.title}. ${meaning}` },
    { warnings: result.warnings },
    { plot: pathsPlot(result) },
    result.count > 0 && { table: rootsTable(result, preset) },
  ];
});
