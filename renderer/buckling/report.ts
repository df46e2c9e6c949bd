import { significant } from '../../core/presentation/numbers';
import { BUCKLING } from '../../core/studies/buckling';
import { reporter } from '../report/reporter';

const PICTURES = 3;

export const bucklingReport = reporter(BUCKLING, {
  drawing: { shapeCount: PICTURES },
  figures: ({ factors, mesh, shapes }, { model }) =>
    shapes.map((shape, at) => ({
      picture: {
        title: `Mode ${at + 1}, factor ${significant(factors[at])}`,
        model,
        mesh,
        shape,
        show: { masses: false },
      },
    })),
});
