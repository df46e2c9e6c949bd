// Buckling results as tables, and the settings that are saved under the kind "buckling".
import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import type { Model } from '../../core/model/schema';
import { alignedTo, fixed, significant } from '../../core/presentation/numbers';
import type { Table } from '../../core/presentation/table';
import type { BucklingResult } from '../../main/analyses/buckling-contract';
import type { MemberColours } from '../view/picture';

export const bucklingSchema = z.object({ case: z.string(), count: z.int().min(1).max(LIMITS.modes) });

export function factorsTable({ modes }: BucklingResult): Table {
  const isRefined = modes.some(({ refinedFactor }) => refinedFactor !== null);
  const factor = (label: string): Table['columns'][number] => ({ label, format: (value) => significant(value, 6) });
  return {
    title: 'Buckling factors',
    columns: [
      { label: 'Mode' },
      factor('Factor'),
      ...(isRefined ? [factor('Finely divided')] : []),
      { label: 'Driven most by' },
      { label: 'Share', unit: '%', format: (value) => fixed(value, 1) },
    ],
    rows: modes.map(({ factor, refinedFactor, member, share }, at) => [
      at + 1,
      factor,
      ...(isRefined ? [refinedFactor] : []),
      member,
      100 * share,
    ]),
  };
}

/** The members in compression, the most loaded first, with their force when `mode` (from 1) buckles. */
export function compressionTable({ units }: Model, { axialForces, factors }: BucklingResult, mode: number): Table {
  const compressed = axialForces.filter(({ force }) => force < 0).sort((a, b) => a.force - b.force);
  const largest = -(compressed[0]?.force ?? 0);
  const factor = factors[mode - 1];
  const unit = units.force;
  return {
    title: 'Compression',
    columns: [
      { label: 'Member' },
      { label: 'Under the load', unit, format: alignedTo(largest), bar: largest },
      { label: `As mode ${mode} buckles`, unit, format: alignedTo(largest * factor) },
    ],
    rows: compressed.map(({ member, force }) => [member, -force, -force * factor]),
  };
}

export const forceColours = ({ units }: Model, { axialForces }: BucklingResult): MemberColours => ({
  label: 'Axial force, tension +',
  unit: units.force,
  values: axialForces.map(({ force }) => force),
});
