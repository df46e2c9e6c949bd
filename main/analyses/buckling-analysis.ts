import { solveBuckling } from '../../core/structure/buckling/buckling';
import type { Analysis } from './context';

export const buckling: Analysis<'buckling'> = ({ model, ...request }, { report }) =>
  solveBuckling(model, request, report);
