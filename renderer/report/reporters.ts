// Every kind of saved study, in the order of the report.
import { bucklingReport } from '../buckling/report';
import { rootsReport } from '../roots/report';
import { historyReport, recordSpectraReport, responseSweepReport, spectrumAnalysisReport } from '../earthquake/report';
import { DESIGN_REPORTS } from '../design/report';
import { staticsReport } from '../statics/report';
import { studyReport } from '../study/report';
import type { Reporter } from './reporter';

export const REPORTERS: readonly Reporter[] = [
  // Study and design
  studyReport,
  ...DESIGN_REPORTS,

  // Statics
  staticsReport,

  // Earthquake
  recordSpectraReport,
  historyReport,
  spectrumAnalysisReport,
  responseSweepReport,

  // Damping

  // Buckling
  bucklingReport,

  // Matrices

  // Roots
  rootsReport,
];
