import type { Model } from '../../core/model/schema';
import type { BucklingResult } from '../../core/studies/buckling';
import type { MemberColours } from '../view/picture';

export const forceColours = ({ units }: Model, { axialForces }: BucklingResult): MemberColours => ({
  label: 'Axial force, tension +',
  unit: units.force,
  values: axialForces.map(({ force }) => force),
});
