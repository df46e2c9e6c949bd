import { EIGEN, POLYEIG } from '../../core/studies/matrices/eigen';
import { isModelCopy, outdatedWarnings } from '../../core/studies/matrices/model-copies';
import { reporter } from '../report/reporter';
import { spectrumPlot } from './plots';

export const MATRIX_REPORTS = [EIGEN, POLYEIG].map((descriptor) =>
  reporter(descriptor, {
    async figures(result, _, { matrices }, { model, records, analyse }) {
      const copies = records.filter((record) => matrices.includes(record.name) && isModelCopy(record));
      const now = copies.length ? await analyse('exportMatrices', { model }).catch(() => undefined) : undefined;
      return [{ warnings: outdatedWarnings(copies, now?.files) }, { plot: spectrumPlot(result) }];
    },
  }),
);
