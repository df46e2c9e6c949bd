// A static solution as tables, with only the components that the kind of frame has.
import { DOFS, DOFS_OF_KIND, LOAD_COMPONENTS } from '../../core/model/dofs';
import { unitLabel } from '../../core/model/quantities';
import type { Model } from '../../core/model/schema';
import { alignedTo, significant } from '../../core/presentation/numbers';
import type { Column, Table } from '../../core/presentation/table';
import type { StaticsResult } from '../../core/results/results';

/** Beside the reactions themselves, a sum less than this is rounding, and shows as 0. */
const ROUNDING = 1e-10;

/** Displacements are small beside a building, so they are given in a smaller unit: its name, and how many make one. */
const SMALL_LENGTHS: Partial<Record<Model['units']['length'], [string, number]>> = { m: ['mm', 1000], ft: ['in', 12] };
const smallLength = ({ length }: Model['units']): [string, number] => SMALL_LENGTHS[length] ?? [length, 1];

export type StaticsTables = Record<'displacements' | 'reactions' | 'memberForces', Table>;

/** `keys` names the columns that come before the components. */
function tableOf(title: string, keys: string[], names: string[], units: string[], rows: (string | number)[][]): Table {
  const largest = (unit: string): number =>
    rows.reduce(
      (most, row) => Math.max(most, ...units.map((own, at) => (own === unit ? Math.abs(+row[keys.length + at]) : 0))),
      0,
    );
  const components = names.map((label, at): Column => {
    return { label, unit: units[at], format: alignedTo(largest(units[at])) };
  });
  return { title, columns: [...keys.map((label) => ({ label })), ...components], rows };
}

export function staticsTables({ kind, units }: Model, result: StaticsResult): StaticsTables {
  const dofs = DOFS_OF_KIND[kind];
  const loads = dofs.map((dof) => LOAD_COMPONENTS[DOFS.indexOf(dof)]);
  const loadUnits = loads.map((name) => unitLabel(name.startsWith('f') ? 'force' : 'moment', units));
  const small = dofs.map((dof): [string, number] => (dof.startsWith('u') ? smallLength(units) : ['mrad', 1000]));
  const moveUnits = small.map(([name]) => name);
  const moves = result.displacements.map((row) => [row.node, ...dofs.map((dof, at) => small[at][1] * row[dof])]);
  const reactions = result.reactions.map((row) => [row.node, ...loads.map((name) => row[name])]);
  const forces = result.memberForces.flatMap((row) =>
    (['from', 'to'] as const).map((end) => [row.member, end, ...loads.map((name) => row[end][name])]),
  );
  return {
    displacements: tableOf('Displacements', ['Node'], [...dofs], moveUnits, moves),
    reactions: tableOf('Reactions', ['Node'], loads, loadUnits, reactions),
    memberForces: tableOf('End forces', ['Member', 'End'], loads, loadUnits, forces),
  };
}

/** The largest translation of a node, and the sums of the reactions. */
export function staticsFacts({ kind, units }: Model, { displacements, reactions }: StaticsResult): [string, string][] {
  const [length, perUnit] = smallLength(units);
  const sizes = displacements.map(({ ux, uy, uz }) => perUnit * Math.hypot(ux, uy, uz));
  const farthest = sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0);
  const names = kind === 'plane' ? (['fx', 'fz'] as const) : (['fx', 'fy', 'fz'] as const);
  const gross = reactions.reduce((sum, { fx, fy, fz }) => sum + Math.hypot(fx, fy, fz), 0);
  const sums = names.map((name) => {
    const sum = reactions.reduce((total, row) => total + row[name], 0);
    return `${name} ${significant(Math.abs(sum) < ROUNDING * gross ? 0 : sum)} ${units.force}`;
  });
  return [
    ['Largest nodal displacement', `${significant(sizes[farthest])} ${length} at ${displacements[farthest]?.node}`],
    ['Sum of reactions', sums.join(', ')],
  ];
}
