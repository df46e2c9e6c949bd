// Every kind of saved study, in the order of the report.
import type { Reporter } from './reporter';

export const REPORTERS: readonly Reporter[] = [
  // Study and design

  // Statics

  // Earthquake

  // Damping

  // Buckling

  // Matrices

  // Roots
];
