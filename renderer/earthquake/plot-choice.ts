// What is plotted: the user's choice where the results have it, and otherwise the nearest thing.
import type { Direction, PeakResponse, ResponseQuantity } from '../../core/results/response';
import { placesOf, type PlacePeaks } from '../../core/studies/earthquake/histories';
import { placeLabel, QUANTITY_LABELS } from '../../core/studies/earthquake/labels';
import { levelsAlong } from '../../core/studies/earthquake/peak-tables';

export interface PlotChoice {
  readonly places: PlacePeaks[];
  readonly place: PlacePeaks;
  readonly quantities: ResponseQuantity[];
  readonly quantity: ResponseQuantity;
}

/** A longer list is no use in a menu; any row of a table can still be clicked. */
const MOST_LISTED = 400;

/** `shaken` is the direction whose roof is the default. */
export function plotChoice(
  result: PeakResponse,
  shaken: Direction,
  wanted: { place: string; quantity: ResponseQuantity },
  view: 'History' | 'Profile' | 'Transfer',
): PlotChoice {
  const all = placesOf(result).filter(
    (place) => view === 'History' || 'direction' in place || (view === 'Transfer' && 'node' in place),
  );
  const chosen = all.find((place) => placeLabel(place) === wanted.place);
  const roofAlong = (direction: Direction): PlacePeaks => levelsAlong(result, direction).at(-1)!;
  const place =
    view === 'Profile'
      ? roofAlong(chosen && 'direction' in chosen ? chosen.direction : shaken)
      : (chosen ?? roofAlong(shaken));
  const places =
    view === 'Profile'
      ? result.base.map(({ direction }) => roofAlong(direction))
      : all.filter((each, at) => at < MOST_LISTED || each === place);
  const quantities = (Object.keys(QUANTITY_LABELS) as ResponseQuantity[]).filter((quantity) => quantity in place);
  const fallback = place.my ? 'my' : quantities[0];
  return { places, place, quantities, quantity: quantities.includes(wanted.quantity) ? wanted.quantity : fallback };
}
