import { brief } from '../../core/presentation/numbers';
import { STATICS } from '../../core/studies/statics';
import { reporter } from '../report/reporter';
import { drawingScale } from '../view/displacement';

export const staticsReport = reporter(STATICS, {
  figures({ mesh, shape, case: id, envelope }, { model }) {
    const loadCase = envelope?.drawnCase ?? id;
    const scale = Number(drawingScale(model, shape).toPrecision(2));
    const title = `Deflected shape${envelope ? ` under ${loadCase}` : ''}, drawn ${brief(scale)} times its size`;
    const show = { loads: model.kind === 'plane', masses: false };
    return [{ picture: { title, model, mesh, shape, scale, loadCase, show } }];
  },
});
