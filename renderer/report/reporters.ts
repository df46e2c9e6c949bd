// Every kind of saved study, in the order of the report.
import { bucklingReport } from '../buckling/report';
import { rootsReport } from '../roots/report';
import type { Reporter } from './reporter';

export const REPORTERS: readonly Reporter[] = [
  // Study and design

  // Statics

  // Earthquake

  // Damping

  // Buckling
  bucklingReport,

  // Matrices

  // Roots
  rootsReport,
];
