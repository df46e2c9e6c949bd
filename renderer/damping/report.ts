import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import { damperSettingsSchema } from '../../core/results/damper-sizing';
import { reporter } from '../report/reporter';
import { dampedFacts, dampedTable, dampingInWords, overdampedTable, rootsPlot } from './damped-views';
import { damperFacts, damperTable, locusPlot, ratioPlot, responsePlot } from './damper-views';

export const dampedSchema = z.object({ count: z.int().min(1).max(LIMITS.dampedModes) });

export const dampedReport = reporter('damped', 'Damped modes', dampedSchema, async ({ count }, { model, analyse }) => {
  const result = await analyse('damped', { model, count });
  return [
    { facts: [['Damping', dampingInWords(model)], ...dampedFacts(result)] },
    { warnings: result.warnings },
    ...[dampedTable(result), overdampedTable(result)].map((table) => table.rows.length > 0 && { table }),
    { plot: rootsPlot(result) },
  ];
});

export const damperReport = reporter(
  'damper',
  'Damper sizing',
  damperSettingsSchema,
  async (settings, { model, analyse }) => {
    const sizing = await analyse('damper', { model, ...settings });
    return [
      { facts: damperFacts(settings, sizing) },
      { warnings: sizing.warnings },
      { plot: ratioPlot(sizing) },
      { plot: locusPlot(sizing) },
      sizing.responses && { plot: responsePlot(sizing) },
      { table: damperTable(sizing) },
    ];
  },
);
