import type { Model } from '../../core/model/schema';
import type { PeakResponse } from '../../core/results/response';
import { responseUnit } from '../../core/studies/earthquake/labels';
import type { MemberColours } from '../view/picture';

/** Only where every member was read. */
export function momentColours({ members, units }: Model, { memberForces }: PeakResponse): MemberColours | undefined {
  if (members.length < 2 || memberForces.length < 2 * members.length) return undefined;
  const largest = new Map<string, number>();
  for (const { member, my = 0, mz = 0 } of memberForces)
    largest.set(member, Math.max(largest.get(member) ?? 0, my, mz));
  return {
    label: 'Peak end moment',
    unit: responseUnit('my', units),
    values: members.map(({ id }) => largest.get(id) ?? 0),
  };
}
