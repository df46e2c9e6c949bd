// The histories in a result, as one list.
import type { Units } from '../../model/units';
import type { HistoryResult, PeakResponse, Peaks, ResponsePlace, ResponseQuantity } from '../../results/response';
import { placeLabel, quantityHeading } from './labels';

export type PlacePeaks = ResponsePlace & Peaks<ResponseQuantity>;

export const placesOf = ({ peaks, base, storeys, memberForces, wallForces }: PeakResponse): PlacePeaks[] => [
  ...peaks,
  ...base,
  ...storeys,
  ...memberForces,
  ...wallForces,
];

/** Time, then a column for each history that was kept. */
export function historyColumns(
  result: HistoryResult,
  units: Units,
  isWanted: (place: ResponsePlace) => boolean = () => true,
): { heading: string; values: ArrayLike<number> }[] {
  const time = Float64Array.from({ length: result.points }, (_, i) => Number((i * result.dt).toPrecision(12)));
  const histories = placesOf(result)
    .filter(isWanted)
    .flatMap((place) =>
      Object.entries(place.histories ?? {}).map(([quantity, values]) => ({
        heading: `${placeLabel(place)}: ${quantityHeading(quantity as ResponseQuantity, units, place)}`,
        values,
      })),
    );
  return [{ heading: 'Time (s)', values: time }, ...histories];
}

/** Histories are kept in single precision, so further digits would be noise. */
export function historyRows(columns: readonly { values: ArrayLike<number> }[]): number[][] {
  return Array.from(columns[0].values, (time, i) =>
    columns.map(({ values }, j) => (j === 0 ? time : Number(values[i].toPrecision(7)))),
  );
}
