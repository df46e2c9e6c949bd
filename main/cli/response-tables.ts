// Peak responses as tables.
import { DOFS, DOFS_OF_KIND, LOAD_COMPONENTS } from '../../core/model/dofs';
import type { Model } from '../../core/model/schema';
import {
  MOTION_QUANTITIES,
  movingBases,
  type ModeDamping,
  type PeakResponse,
  type ResponseQuantity,
} from '../../core/results/response';
import type { PlacePeaks } from '../../core/studies/earthquake/histories';
import { isRotation, QUANTITY_LABELS, quantityHeading, responseUnit } from '../../core/studies/earthquake/labels';
import { fixed, plain, significant, type Table } from './table';

/** To fit a terminal. With `everything`, as for CSV, each quantity is there with its time. */
const LEVEL_QUANTITIES = ['displacement', 'absoluteAcceleration', 'drift', 'shear', 'overturning'] as const;

export function peakTables({ units, kind }: Model, result: PeakResponse, everything: boolean): Table[] {
  const hasTimes = result.base[0].times !== undefined;
  const timed = everything && hasTimes;
  const columnsOf = (quantities: readonly ResponseQuantity[]): Table['columns'] =>
    quantities.flatMap((quantity) => [
      { heading: quantityHeading(quantity, units), show: (value: number) => significant(value, 4) },
      ...(timed ? ['at (s)'] : []),
    ]);
  const cellsOf = (place: PlacePeaks, quantities: readonly ResponseQuantity[]): (number | null)[] =>
    quantities.flatMap((quantity) => [place[quantity] ?? null, ...(timed ? [place.times?.[quantity] ?? null] : [])]);

  const watched: Table = {
    title: 'Watched DOFs',
    columns: ['Node', 'DOF', 'Quantity', 'Peak', 'Unit', ...(hasTimes ? [plain('at (s)')] : [])],
    rows: result.peaks.flatMap((place) =>
      MOTION_QUANTITIES.filter((quantity) => quantity in place).map((quantity) => [
        place.node,
        place.dof,
        QUANTITY_LABELS[quantity],
        place[quantity] ?? null,
        responseUnit(quantity, units, isRotation(place)),
        ...(place.times ? [place.times[quantity] ?? null] : []),
      ]),
    ),
  };
  const levels = (everything ? result.base : movingBases(result)).map((base): Table => {
    const all = everything ? [...MOTION_QUANTITIES, ...LEVEL_QUANTITIES.slice(2)] : LEVEL_QUANTITIES;
    const places = [base, ...result.storeys.filter(({ direction }) => direction === base.direction)].reverse();
    const quantities = all.filter((quantity) => quantity in places[0]);
    return {
      title: `Peaks along ${base.direction}`,
      columns: ['Storey', plain(`z (${units.length})`), ...columnsOf(quantities)],
      rows: places.map((place) => [
        place.storey ? String(place.storey) : 'base',
        place.z,
        ...cellsOf(place, quantities),
      ]),
    };
  });
  const forces = DOFS_OF_KIND[kind].map((dof) => LOAD_COMPONENTS[DOFS.indexOf(dof)]);
  const members: Table = {
    title: 'Peak member end forces, in local axes',
    columns: ['Member', 'End', ...columnsOf(forces)],
    rows: result.memberForces.map((place) => [place.member, place.end, ...cellsOf(place, forces)]),
  };
  return [watched, ...levels, members].filter(({ rows }) => rows.length > 0);
}

export function dampingTable(modes: readonly ModeDamping[]): Table {
  const hasDashpots = modes.some(({ dashpotRatio }) => dashpotRatio);
  const percent = (ratio: number | null): number | null => (ratio === null ? null : 100 * ratio);
  return {
    title: 'Damping of each mode',
    columns: [
      plain('Mode'),
      'Period (s)',
      fixed('Damping (%)', 2),
      ...(hasDashpots ? [fixed('Dashpots add about (%)', 2)] : []),
    ],
    rows: modes.map(({ period, dampingRatio, dashpotRatio }, j) => [
      j + 1,
      period,
      percent(dampingRatio),
      ...(hasDashpots ? [percent(dashpotRatio)] : []),
    ]),
  };
}
