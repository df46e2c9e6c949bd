// Members and areas ranked by sensitivity or by their removal, as a table and as colours on the frame.
import type { Model } from '../../core/model/schema';
import { PROPERTY_NOUNS } from '../../core/parameters/parameters';
import { percentCell, type Table } from '../../core/presentation/table';
import type { SettingsOf } from '../../core/studies/descriptor';
import { removalTable, type RemovalResult } from '../../core/studies/design/removal';
import { SENSITIVITY, sensitivityTable, type SensitivityResult } from '../../core/studies/design/sensitivity';
import type { MemberColours } from '../view/picture';

export interface Ranking {
  /** Of the coloured frame. */
  readonly title: string;
  readonly colours: MemberColours;
  readonly table: Table;
  /** The part in each row. */
  readonly parts: readonly RankedPart[];
}

interface RankedPart {
  readonly list: 'members' | 'areas';
  readonly id: string;
}

const partsIn = (rows: readonly { member: string; isArea?: true }[]): RankedPart[] =>
  rows.map(({ member, isArea }) => ({ list: isArea ? 'areas' : 'members', id: member }));

function byPart(
  model: Model,
  parts: readonly RankedPart[],
  values: readonly (number | null)[],
): Pick<MemberColours, 'values' | 'areas'> {
  const valuesIn = (list: RankedPart['list']): number[] => {
    const valueOf = new Map(parts.flatMap((part, row) => (part.list === list ? [[part.id, values[row]]] : [])));
    return model[list].map(({ id }) => valueOf.get(id) ?? NaN);
  };
  return { values: valuesIn('members'), areas: valuesIn('areas') };
}

export function sensitivityRanking(
  model: Model,
  result: SensitivityResult,
  { property = 'depth', rank }: SettingsOf<typeof SENSITIVITY>,
): Ranking {
  const { mode, members } = result;
  const parts = partsIn(members);
  const byWeight = rank === 'weight';
  const values = byPart(
    model,
    parts,
    members.map((each) => (byWeight ? each.perWeight : each.derivative)),
  );
  return {
    title: `Sensitivity of T${mode} to ${PROPERTY_NOUNS[property]}`,
    parts,
    colours: byWeight
      ? { ...values, label: `dT${mode}/dW`, unit: `s/${model.units.force}` }
      : { ...values, label: `dT${mode}/dα`, unit: 's' },
    table: sensitivityTable(model, result, byWeight),
  };
}

export function removalRanking(model: Model, result: RemovalResult): Ranking {
  const { mode, removals } = result;
  const parts = partsIn(removals);
  // A mechanism has no period to colour by, and is worse than any change.
  const worst = removals.map(({ outcome, change }) => (outcome === 'stable' ? percentCell(change) : Infinity));
  return {
    title: `Change in T${mode} without each ${parts.some(({ list }) => list === 'areas') ? 'part' : 'member'}`,
    parts,
    colours: { ...byPart(model, parts, worst), label: `Change in T${mode}`, unit: '%' },
    table: removalTable(result),
  };
}
