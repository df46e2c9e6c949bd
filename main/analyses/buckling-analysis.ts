import { solveBuckling } from '../../core/frame/buckling/buckling';
import { parseModel } from '../../core/model/parse';
import type { Analysis } from './context';

export const buckling: Analysis<'buckling'> = ({ model, ...request }, { report }) =>
  solveBuckling(parseModel(model, { needsMass: false }), request, report);
