import { InputError } from '../../core/model/problems';
import type { AnalysisInput } from '../../main/analyses/contract';
import { reporter, type Fact, type Reporter } from '../report/reporter';
import { eigenvalueTable, matrixFacts, spectrumPlot } from './matrix-views';
import { isModelCopy, outdatedWarnings } from './model-copies';
import { problemSchema, slotLabel, type ProblemKind } from './settings';

const problemReport = (kind: ProblemKind, title: string): Reporter =>
  reporter(kind, title, problemSchema, async (settings, { model, records, analyse }) => {
    // B may be left out.
    const names = settings.matrices.filter((name, slot) => name || kind !== 'eigen' || slot === 0);
    const matrices = names.map((name, slot) => {
      const record = records.find((entry) => entry.kind === 'matrix' && entry.name === name);
      if (record) return { name, content: record.bytes };
      throw new InputError(
        name ? `The project has no matrix "${name}".` : `No matrix is chosen for ${slotLabel(kind, slot)}.`,
      );
    });
    const copies = records.filter((record) => names.includes(record.name) && isModelCopy(record));
    const now = copies.length ? await analyse('exportMatrices', { model }).catch(() => undefined) : undefined;
    const result = await analyse(kind, { ...settings, matrices } as AnalysisInput<typeof kind>);
    return [
      { facts: [...names.map((name, slot): Fact => [slotLabel(kind, slot), name]), ...matrixFacts(result)] },
      { warnings: [...outdatedWarnings(copies, now?.files), ...result.warnings] },
      { table: eigenvalueTable(result) },
      { plot: spectrumPlot(result) },
    ];
  });

export const MATRIX_REPORTS = [
  problemReport('eigen', 'Matrix eigenvalues'),
  problemReport('polyeig', 'Polynomial eigenvalues'),
];
