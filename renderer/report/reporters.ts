// Every kind of saved study, in the order of the report.
import { bucklingReport } from '../buckling/report';
import { dampedReport, damperReport } from '../damping/report';
import { DESIGN_REPORTS } from '../design/report';
import { historyReport, recordSpectraReport, responseSweepReport, spectrumAnalysisReport } from '../earthquake/report';
import { MATRIX_REPORTS } from '../matrices/report';
import { rootsReport } from '../roots/report';
import { staticsReport } from '../statics/report';
import { studyReport } from '../study/report';
import type { Reporter } from './reporter';

export const REPORTERS: readonly Reporter[] = [
  studyReport,
  ...DESIGN_REPORTS,
  staticsReport,
  recordSpectraReport,
  historyReport,
  spectrumAnalysisReport,
  responseSweepReport,
  dampedReport,
  damperReport,
  bucklingReport,
  ...MATRIX_REPORTS,
  rootsReport,
];
