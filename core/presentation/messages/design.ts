// Sensitivities, targets, bands, maps and removal.
import { shortAlpha, type Quote, type Quoted } from '../phrases';
import { placeText, type Place } from '../places';

interface Range {
  from: number;
  to: number;
}

interface PeriodAt {
  alpha: number;
  period: number;
}

interface Missed extends Range {
  mode: number;
  period: number;
  reachable: { shortest: PeriodAt; longest: PeriodAt } | null;
  /** Among candidate sections. */
  nearest: PeriodAt | null;
}

const described = ({ alpha, period }: PeriodAt): string =>
  `${Number(period.toPrecision(7))} s (α = ${shortAlpha(alpha)})`;

export const DESIGN = {
  'design.noSuchMode': ({ mode, existing }: { mode: number; existing: number }): string =>
    `There is no mode ${mode}: this model has only ${existing}, one for each DOF with mass.`,
  'design.rigidBodyMode': ({ mode, flexible }: { mode: number; flexible: number }): string =>
    `Mode ${mode} is a rigid-body mode, so it has no period. Support the structure${flexible ? `, or choose mode ${flexible} or above` : ''}.`,

  'design.nothingToRank': (): string =>
    'This model has no members or areas with that property to rank. Sweep its springs or masses instead.',
  'design.closeMode': ({ mode, gap }: { mode: number; gap: number }): string =>
    `Mode ${mode} is within ${(100 * gap).toPrecision(2)}% of this period, so these rates hold for small changes only.`,
  'design.repeatedMode': ({ first, last }: { first: number; last: number }): string =>
    `Modes ${first} ${last > first + 1 ? 'to' : 'and'} ${last} have the same period, and a change splits them: mode ${first} keeps the longest ` +
    `period and mode ${last} takes the shortest. A member that stiffens one direction alone shows in mode ${last} only.`,
  'design.weightless': ({ count, of, property }: { count: number; of: number; property: string }): string =>
    `${count} of ${of} members gain no weight, so they are ranked last, by period. ` +
    `${property === 'E' ? 'E adds none. Choose depth or width' : 'Give their materials a density'}.`,

  'design.allHeld': (): string => 'Every parameter is held, so there is no α to find. Let one move.',
  'design.rangeReversed': ({ from, to }: Range): string =>
    `The range of α runs from ${from} to ${to}. Give the lower end first.`,
  'design.noEffect': ({ parameter }: { parameter: string }): string =>
    `The ${parameter} has no effect on the undamped modes.`,
  'design.searchIncomplete': (
    { steps, from, to, said }: Range & { steps: number; said?: Quoted },
    quote: Quote,
  ): string =>
    `${steps} steps from α = ${shortAlpha(from)} to ${shortAlpha(to)} could not be ` +
    `vouched for, so the search is incomplete there. ${said ? quote(said) : ''}`,

  'design.targetMissed': ({ mode, period, from, to, reachable, nearest }: Missed): string =>
    `No α from ${from} to ${to} gives mode ${mode} a period of ${period} s. ` +
    (reachable
      ? `The reachable periods run from ${described(reachable.shortest)} to ${described(reachable.longest)}.`
      : 'No period is reachable: throughout that range the mode has zero frequency, or does not exist.') +
    (nearest ? ` The nearest candidate gives ${described(nearest)}.` : ''),
  'design.targetJumped': ({ alpha, period }: PeriodAt): string =>
    `At α = ${shortAlpha(alpha)} the period jumps past ${period} s, as a part comes or goes.`,
  'design.targetPlateau': ({ mode, from, to }: Range & { mode: number }): string =>
    `Mode ${mode} has this period for every α from ${shortAlpha(from)} to ${shortAlpha(to)}.`,

  'design.bandReversed': ({ from, to }: Range): string =>
    `The band runs from ${from} to ${to} Hz. Give the lower frequency first.`,
  'design.bandTooHigh': ({ limit }: { limit: number }): string =>
    `Reaching above this band takes more than ${limit} modes, which is the limit. Choose a lower band, or a narrower range of α.`,
  'design.bandUnconfirmed': ({ from, to }: Range): string =>
    `A Sturm count of the whole model does not confirm α = ${shortAlpha(from)} to ${shortAlpha(to)}. Do not rely on that range.`,
  'design.bandNeverClear': ({ from, to }: Range): string =>
    `No α from ${from} to ${to} clears the band. Widen the range, or vary other members.`,

  'design.mapAxes': (): string => 'A map needs two different parameters, one for each axis.',
  'design.mapTooLarge': ({ points, limit }: { points: number; limit: number }): string =>
    `That map has ${points} points, and the limit is ${limit}. Use larger steps.`,
  'design.atPoint': ({ at, others, said }: { at: number[]; others: number; said: Quoted }, quote: Quote): string =>
    `At α = (${at.join(', ')})${others ? ` and ${others} more points` : ''}: ${quote(said)}`,
  'design.moreLeftOut': ({ count }: { count: number }): string => `${count} more warnings like these are left out.`,

  'design.looseWithoutMass': ({ place }: { place: Place }): string =>
    `The structure is unstable: it moves freely at ${placeText(place)}. No mass moves there, so no mode shows it.`,
  'design.without': ({ part, said }: { part: string; said: Quoted }, quote: Quote): string =>
    `Without "${part}": ${quote(said)}`,
  'design.moreWithMembers': ({ count }: { count: number }): string =>
    `${count} more warnings are listed with their members.`,
};
