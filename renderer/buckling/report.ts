import { significant } from '../../core/presentation/numbers';
import { reporter } from '../report/reporter';
import { assuranceFacts } from '../study/evidence';
import { bucklingSchema, factorsTable } from './presentation';

const PICTURES = 3;

export const bucklingReport = reporter(
  'buckling',
  'Linear buckling',
  bucklingSchema,
  async (settings, { model, analyse }) => {
    const result = await analyse('buckling', { model, ...settings, shapeCount: PICTURES });
    const { factors, mesh, shapes, warnings } = result;
    const evidence = assuranceFacts(result, factors.length, 'the factors');
    return [
      { facts: [['Load case', settings.case], ...(factors.length ? evidence : [])] },
      { warnings },
      factors.length > 0 && { table: factorsTable(result) },
      ...shapes.map((shape, at) => ({
        picture: {
          title: `Mode ${at + 1}, factor ${significant(factors[at])}`,
          model,
          mesh,
          shape,
          show: { masses: false },
        },
      })),
    ];
  },
);
