import { ROOTS_IN_CIRCLE } from '../../core/studies/roots/roots';
import { reporter } from '../report/reporter';
import { pathsPlot } from './plots';

export const rootsReport = reporter(ROOTS_IN_CIRCLE, { figures: (result) => [{ plot: pathsPlot(result) }] });
