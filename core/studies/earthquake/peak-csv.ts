// Peak responses as --csv gives them: every quantity in every direction, with its time.
import { DOFS, DOFS_OF_KIND, LOAD_COMPONENTS } from '../../model/dofs';
import type { Model } from '../../model/schema';
import { csvTable, percentCell, type Cell, type Table } from '../../presentation/table';
import { MOTION_QUANTITIES, type ModalSummary, type PeakResponse, type ResponseQuantity } from '../../results/response';
import { wallForcesIn } from '../../results/results';
import type { PlacePeaks } from './histories';
import { isRotation, QUANTITY_LABELS, quantityHeading, responseUnit } from './labels';
import { levelsAlong } from './peak-tables';

const LEVEL_COLUMNS = [...MOTION_QUANTITIES, 'drift', 'shear', 'overturning'] as const;

function dampingCsv({ modes }: ModalSummary): Table {
  const width = modes.some(({ dashpotRatio }) => dashpotRatio) ? 4 : 3;
  return csvTable(
    'Damping of each mode',
    ['Mode', 'Period (s)', 'Damping (%)', 'Dashpots add about (%)'].slice(0, width),
    modes.map(({ period, dampingRatio, dashpotRatio }, at) =>
      [at + 1, period, percentCell(dampingRatio), percentCell(dashpotRatio)].slice(0, width),
    ),
  );
}

export function peakCsv({ units, kind }: Model, result: PeakResponse & ModalSummary): Table[] {
  const timed = <Entry>(entry: Entry): Entry[] => (result.base[0].times ? [entry] : []);
  const headingsOf = (quantities: readonly ResponseQuantity[]): string[] =>
    quantities.flatMap((quantity) => [quantityHeading(quantity, units), ...timed('at (s)')]);
  const cellsOf = (place: PlacePeaks, quantities: readonly ResponseQuantity[]): Cell[] =>
    quantities.flatMap((quantity) => [place[quantity], ...timed(place.times?.[quantity])]);

  const watched = csvTable(
    'Watched DOFs',
    ['Node', 'DOF', 'Quantity', 'Peak', 'Unit', ...timed('at (s)')],
    result.peaks.flatMap((place) =>
      MOTION_QUANTITIES.filter((quantity) => quantity in place).map((quantity) => [
        place.node,
        place.dof,
        QUANTITY_LABELS[quantity],
        place[quantity],
        responseUnit(quantity, units, isRotation(place)),
        ...timed(place.times?.[quantity]),
      ]),
    ),
  );
  const levels = result.base.map(({ direction }) => {
    const places = levelsAlong(result, direction).reverse();
    const quantities = LEVEL_COLUMNS.filter((quantity) => quantity in places[0]);
    return csvTable(
      `Peaks along ${direction}`,
      ['Storey', `z (${units.length})`, ...headingsOf(quantities)],
      places.map((place) => [place.storey || 'base', place.z, ...cellsOf(place, quantities)]),
    );
  });
  const forces = DOFS_OF_KIND[kind].map((dof) => LOAD_COMPONENTS[DOFS.indexOf(dof)]);
  const members = csvTable(
    'Peak member end forces, in local axes',
    ['Member', 'End', ...headingsOf(forces)],
    result.memberForces.map((place) => [place.member, place.end, ...cellsOf(place, forces)]),
  );
  const walls = csvTable(
    'Peak wall forces',
    ['Wall', 'Storey', 'At', ...headingsOf(wallForcesIn(kind))],
    result.wallForces.map((place) => [place.wall, place.storey, place.end, ...cellsOf(place, wallForcesIn(kind))]),
  );
  return [dampingCsv(result), ...[watched, ...levels, members, walls].filter(({ rows }) => rows.length > 0)];
}
