// Members ranked by sensitivity or by their removal, as a table and as colours on the frame.
import type { Model } from '../../core/model/schema';
import { PROPERTY_NOUNS } from '../../core/parameters/parameters';
import { alignedTo, change, significant } from '../../core/presentation/numbers';
import type { Table } from '../../core/presentation/table';
import type { AnalysisResults } from '../../main/analyses/contract';
import type { MemberColours } from '../view/picture';

export interface Ranking {
  /** Of the coloured frame. */
  readonly title: string;
  readonly colours: MemberColours;
  readonly table: Table;
  /** The id in each row. */
  readonly members: readonly string[];
}

interface SensitivityChoices {
  readonly property?: 'depth' | 'width' | 'E';
  readonly rank?: 'period' | 'weight';
}

const largestOf = (values: readonly (number | null)[]): number =>
  values.reduce<number>((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);

function byMember(model: Model, ids: readonly string[], values: readonly (number | null)[]): number[] {
  const valueOf = new Map(ids.map((id, row) => [id, values[row]]));
  return model.members.map(({ id }) => valueOf.get(id) ?? NaN);
}

export function sensitivityRanking(
  model: Model,
  { mode, repeated, members }: AnalysisResults['sensitivity'],
  { property = 'depth', rank }: SensitivityChoices,
): Ranking {
  const { force } = model.units;
  const ids = members.map(({ member }) => member);
  const derivatives = members.map((each) => each.derivative);
  const perWeight = members.map((each) => each.perWeight);
  const others = repeated.flatMap((each, branch) => (each === mode ? [] : [{ each, branch }]));
  const format = alignedTo(largestOf(members.flatMap((each) => each.branches ?? each.derivative)), 4);
  const byWeight = rank === 'weight';
  return {
    title: `Sensitivity of T${mode} to ${PROPERTY_NOUNS[property]}`,
    members: ids,
    colours: byWeight
      ? { values: byMember(model, ids, perWeight), label: `dT${mode}/dW`, unit: `s/${force}` }
      : { values: byMember(model, ids, derivatives), label: `dT${mode}/dα`, unit: 's' },
    table: {
      title: `Members by their effect on T${mode}${byWeight ? ' per weight' : ''}`,
      columns: [
        { label: 'Rank' },
        { label: 'Member' },
        { label: `dT${mode}/dα`, unit: 's', format, bar: byWeight ? undefined : largestOf(derivatives) },
        ...others.map(({ each }) => ({ label: `dT${each}/dα`, unit: 's', format })),
        { label: 'dW/dα', unit: force, format: alignedTo(largestOf(members.map((each) => each.addedWeight)), 4) },
        {
          label: `dT${mode}/dW`,
          unit: `s/${force}`,
          format: (value) => significant(value, 4),
          bar: byWeight ? largestOf(perWeight) : undefined,
        },
      ],
      rows: members.map(({ member, derivative, branches, addedWeight, perWeight }, row) => [
        row + 1,
        member,
        derivative,
        ...others.map(({ branch }) => branches?.[branch]),
        addedWeight,
        perWeight,
      ]),
    },
  };
}

const OUTCOMES = { stable: 'stable', mechanism: '⚠ mechanism', unsolved: '⚠ not solved' };

export function removalRanking(model: Model, { mode, removals }: AnalysisResults['removal']): Ranking {
  const ids = removals.map(({ member }) => member);
  const changes = removals.map((each) => each.change && 100 * each.change);
  const largest = largestOf(changes);
  const percent = { unit: '%', format: (value: number) => change(value, largest < 1 ? 3 : 2) };
  // A mechanism has no period to colour by, and is worse than any change.
  const worst = removals.map(({ outcome }, row) => (outcome === 'stable' ? changes[row] : Infinity));
  return {
    title: `Change in T${mode} without each member`,
    members: ids,
    colours: { values: byMember(model, ids, worst), label: `Change in T${mode}`, unit: '%' },
    table: {
      title: 'Members by the effect of their loss',
      columns: [
        { label: 'Rank' },
        { label: 'Without' },
        { label: 'Outcome' },
        { group: `Mode ${mode}`, label: 'Period', unit: 's' },
        { group: `Mode ${mode}`, label: 'Change', ...percent, bar: largest },
        { group: 'Most changed', label: 'Mode' },
        { group: 'Most changed', label: 'Change', ...percent },
      ],
      rows: removals.map(({ member, outcome, period, largest }, row) => [
        row + 1,
        member,
        OUTCOMES[outcome],
        period,
        changes[row],
        largest?.mode,
        largest && 100 * largest.change,
      ]),
    },
  };
}
