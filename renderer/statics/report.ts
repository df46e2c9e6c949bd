import * as z from 'zod';
import { brief } from '../../core/presentation/numbers';
import { reporter } from '../report/reporter';
import { drawingScale } from '../view/displacement';
import { staticsFacts, staticsTables } from './statics-tables';

export const staticsSchema = z.object({ case: z.string() });

export const staticsReport = reporter(
  'statics',
  'Linear statics',
  staticsSchema,
  async (settings, { model, analyse }) => {
    const result = await analyse('statics', { model, ...settings });
    const { mesh, shape, warnings } = result;
    const scale = Number(drawingScale(model, shape).toPrecision(2));
    const title = `Deflected shape, drawn ${brief(scale)} times its size`;
    const show = { loads: model.kind === 'plane', masses: false };
    return [
      { facts: [['Load case', result.case], ...staticsFacts(model, result)] },
      { warnings },
      { picture: { title, model, mesh, shape, scale, loadCase: result.case, show } },
      ...Object.values(staticsTables(model, result)).map((table) => ({ table })),
    ];
  },
);
