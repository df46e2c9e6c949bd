import { unitLabel } from '../../core/model/quantities';
import type { Model } from '../../core/model/schema';
import type { Forces } from '../../core/results/results';
import type { AnalysisResults } from '../../main/analyses/contract';
import type { MemberColours } from '../view/picture';

const larger = (a: number, b: number): number => (Math.abs(a) > Math.abs(b) ? a : b);
const moment = ({ my, mz }: Forces): number => Math.hypot(my, mz);
const shear = ({ fy, fz }: Forces): number => Math.hypot(fy, fz);

export const MEMBER_COLOURS = [
  { value: 'none', label: 'Nothing' },
  { value: 'axial', label: 'Axial force' },
  { value: 'shear', label: 'End shear' },
  { value: 'moment', label: 'End moment' },
];

/**
 * Each member takes the larger of its two ends' values. In an envelope the two components of a shear or a moment may
 * come from different cases, so their resultant is a bound.
 */
export function memberColours(
  { units }: Model,
  { memberForces, envelope }: AnalysisResults['statics'],
  by: string,
): MemberColours | undefined {
  if (by === 'axial') {
    const values = memberForces.map(({ from, to }) => larger(-from.fx, to.fx));
    return {
      label: `${envelope ? 'Largest axial force of any case' : 'Axial force'}, tension +`,
      unit: units.force,
      values,
    };
  }
  if (by !== 'shear' && by !== 'moment') return undefined;
  const size = by === 'shear' ? shear : moment;
  const values = memberForces.map(({ from, to }) => larger(size(from), size(to)));
  return {
    label: `Larger end ${by}${envelope ? ', at most, in any case' : ''}`,
    unit: unitLabel(by === 'shear' ? 'force' : 'moment', units),
    values,
  };
}
