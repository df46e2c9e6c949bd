// Members ranked by sensitivity or by their removal, as a table and as colours on the frame.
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
  /** The id in each row. */
  readonly members: readonly string[];
}

function byMember(model: Model, ids: readonly string[], values: readonly (number | null)[]): number[] {
  const valueOf = new Map(ids.map((id, row) => [id, values[row]]));
  return model.members.map(({ id }) => valueOf.get(id) ?? NaN);
}

export function sensitivityRanking(
  model: Model,
  result: SensitivityResult,
  { property = 'depth', rank }: SettingsOf<typeof SENSITIVITY>,
): Ranking {
  const { mode, members } = result;
  const ids = members.map(({ member }) => member);
  const byWeight = rank === 'weight';
  const values = byMember(
    model,
    ids,
    members.map((each) => (byWeight ? each.perWeight : each.derivative)),
  );
  return {
    title: `Sensitivity of T${mode} to ${PROPERTY_NOUNS[property]}`,
    members: ids,
    colours: byWeight
      ? { values, label: `dT${mode}/dW`, unit: `s/${model.units.force}` }
      : { values, label: `dT${mode}/dα`, unit: 's' },
    table: sensitivityTable(model, result, byWeight),
  };
}

export function removalRanking(model: Model, result: RemovalResult): Ranking {
  const { mode, removals } = result;
  const ids = removals.map(({ member }) => member);
  // A mechanism has no period to colour by, and is worse than any change.
  const worst = removals.map(({ outcome, change }) => (outcome === 'stable' ? percentCell(change) : Infinity));
  return {
    title: `Change in T${mode} without each member`,
    members: ids,
    colours: { values: byMember(model, ids, worst), label: `Change in T${mode}`, unit: '%' },
    table: removalTable(result),
  };
}
