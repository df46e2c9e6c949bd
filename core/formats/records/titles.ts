// What the lines above a plain table state of it.
import type { OtherQuantity } from '../../presentation/messages/records';
import { NUMBER, numberOf } from './header';
import { otherQuantity, secondsOfHeading, unitNamed, unitOfHeading, type AccelerationUnit } from './units';

/** Lines that tell of another state of the values than the one in the file. */
const ANOTHER_STATE = /convert|multipl|divid|original|before|to get|to obtain/i;

const TIME_UNIT = String.raw`(?:[mµμu]?s(?:ec(?:ond)?s?)?|milli-?sec\w*|秒)`;
const RATE_UNIT = String.raw`(?:k?hz|sps|samples? ?(?:\/|per) ?s(?:ec(?:ond)?)?)`;

/** "KEY (unit) = 0.02 unit", with either unit or none. */
const keyed = (key: string, unit: string): RegExp =>
  new RegExp(
    String.raw`(?<![a-z])(?:${key}) ?(?:(?:[([_]|in )(?<before>${unit})[)\]]?)? ?(?:[=:;]|,(?=\d+[.,]|[1-9]| )|is|of)? ?` +
      String.raw`(?<value>${NUMBER})(?:\/(?<divisor>\d+))?(?:[ ,;]?[([]?(?<after>${unit})(?![a-z/])|(?![\d.]| ?(?:min|h|hours?|m|cm|km)\b))`,
    'i',
  );

const STEPS = [
  keyed(String.raw`dt|[Δ⊿∆δ] ?t|delta[ _-]?t|time[ _-]?step`, TIME_UNIT),
  keyed(
    String.raw`(?:time|sampl(?:e|ing))[ _-]?(?:interval|increment|period|spacing|step)|step size|時間(?:刻み?|間隔)|刻み(?:時間)?|サンプリング(?:間隔|周期)`,
    TIME_UNIT,
  ),
  keyed(String.raw`(?:delta|interval|step)(?= ?[([=:])`, TIME_UNIT),
  new RegExp(
    String.raw`(?:spacing of|spaced at|intervals? of|steps? of|every) (?<value>${NUMBER}) ?(?<after>${TIME_UNIT})(?![a-z])`,
    'i',
  ),
  new RegExp(
    String.raw`(?<![\d.,])(?<value>${NUMBER}) ?(?<after>${TIME_UNIT})\.? (?:time )?(?:intervals?|steps?|spacing)`,
    'i',
  ),
];
const RATES = [
  keyed(
    String.raw`samp(?:le|ling)?[ _-]?(?:rate|freq(?:uency)?)|samples per second|sampled at|サンプリング(?:周波数|レート)`,
    RATE_UNIT,
  ),
  new RegExp(String.raw`(?<![a-z])(?:fs|sampling|rate) ?[=:] ?(?<value>${NUMBER}) ?(?<after>${RATE_UNIT})`, 'i'),
  new RegExp(
    String.raw`(?<![\d.,])(?<value>${NUMBER}) ?(?:sps|samples? ?(?:\/|per) ?s(?:ec(?:ond)?)?|hz sampling)(?![a-z])`,
    'i',
  ),
];

interface Measure {
  readonly value: number;
  readonly unit: string;
}

/** In the order of the patterns, the most definite first. */
function measures(titles: readonly string[], patterns: readonly RegExp[]): Measure[] {
  const matches = patterns.flatMap((pattern) =>
    titles.flatMap((line) => [...line.matchAll(new RegExp(pattern, 'gi'))]),
  );
  return matches.flatMap(({ input, index, groups }) => {
    if (ANOTHER_STATE.test(input.slice(0, index).split(/[,;(]/).at(-1)!)) return [];
    const { value, divisor = '1', before, after } = groups!;
    return [{ value: numberOf(value) / Number(divisor), unit: after ?? before ?? '' }];
  });
}

/** In seconds. A step of 1 or more with no unit could be in milliseconds, and states nothing. */
export function stepInTitles(titles: readonly string[]): number | undefined {
  const steps = measures(titles, STEPS).map(({ value, unit }) => {
    const seconds = secondsOfHeading(`(${unit})`) ?? (value < 1 ? 1 : 0);
    return Number((value * seconds).toPrecision(12));
  });
  // A "rate" below 1 with no unit is a step that its author misnamed, or not: it is asked for.
  const ofRates = measures(titles, RATES).map(({ value, unit }) =>
    unit || value > 1 ? 1 / (/^k/i.test(unit) ? 1000 * value : value) : 0,
  );
  return [...steps, ...ofRates].find((step) => step > 0 && Number.isFinite(step));
}

/** The seconds in the unit of the times or periods: "Time in ms", "period unit: ms". */
export function secondsInTitles(titles: readonly string[]): number | undefined {
  const stated = new RegExp(
    String.raw`(?<![a-z])(?<!sampl(?:e|ing) )(?:times?|periods?|t)(?: units?| is| are)* ?(?:in |[=:([] ?)(${TIME_UNIT})(?![a-z/])(?![)\]]? ?[=:])`,
    'i',
  );
  const unit = titles.map((line) => stated.exec(line)?.[1]).find(Boolean);
  return unit === undefined ? undefined : secondsOfHeading(`(${unit})`);
}

const COUNT =
  /(?<![a-z])(?:nn|npts?|ndata?|(?:number|num\.?|no\.?) of (?:data(?: points)?|points|samples|values)|points|samples|データ数) ?[=:] ?(\d+)(?![.\d])/i;

export function countInTitles(titles: readonly string[]): number | undefined {
  return titles.map((line) => Number(COUNT.exec(line)?.[1])).find((count) => count > 1);
}

const UNIT =
  /(?<![a-z/])(?:[cm]?m|in|ft) ?\/ ?s(?:ec)?(?:\^?[2²]|\*\*2| ?\/ ?s(?:ec)?)|(?<![a-z/])(?:gals?|g\/10|[m%]?g)(?![a-z\d]|\.\w| ?[*x×/] ?\d)|ガル/gi;
const AFTER_KEY =
  /(?:units?|単位)(?: (?:of|are|is|in|for|acc\w*))* ?[=:,;]? ?(?:s(?:ec(?:ond)?s?)?(?:,| and| &) ?)?[([]?$/i;
const AFTER_PEAK = /(?:peak|max|pg[av]|zpa|scale|range|最大)\D{0,25}$/i;
const AFTER_NUMBER = new RegExp(String.raw`(?<![\w.])(?!(?:19|20)\d\d )(${NUMBER}) ?[([]?$`, 'i');

/**
 * A unit after "units", or else one that stands alone: "Acceleration in g", "NS (gal)". The unit of a figure, as in "PGA = 0.3 g",
 * need not be that of the values, and counts only where the figure is their `peak`. Titles that disagree state nothing.
 */
export function unitInTitles(titles: readonly string[], peak: number): AccelerationUnit | undefined {
  const keyed = new Set<AccelerationUnit | undefined>();
  const alone = new Set<AccelerationUnit | undefined>();
  const ofPeak = new Set<AccelerationUnit | undefined>();
  for (const line of titles) {
    for (const { 0: text, index } of line.matchAll(UNIT)) {
      const before = line.slice(Math.max(0, index - 60), index);
      const after = line.slice(index + text.length);
      const figure =
        AFTER_NUMBER.exec(before)?.[1] ?? new RegExp(String.raw`^[)\]]? ?[=:] ?-?(${NUMBER})`).exec(after)?.[1];
      // A lone g is also a letter.
      const isCued = !/^m?g$/i.test(text) || /(?:[([]|\bin |\bof )$/i.test(before);
      if (AFTER_KEY.test(before) && !ANOTHER_STATE.test(before)) keyed.add(unitNamed(text));
      else if (figure !== undefined) {
        if (Math.abs(numberOf(figure) - peak) < 0.01 * peak) ofPeak.add(unitNamed(text));
      } else if (isCued && !AFTER_PEAK.test(before) && !ANOTHER_STATE.test(line) && !/veloc|displ/i.test(line))
        alone.add(unitNamed(text));
    }
  }
  const stated = [keyed, alone, ofPeak].find(({ size }) => size > 0);
  return stated?.size === 1 ? [...stated][0] : undefined;
}

/** The title of a lone column passes for its heading, but in these the unit is not that of the values. */
export const isRemark = (heading: string): boolean =>
  ANOTHER_STATE.test(heading) || /[=:] ?-?\.?\d|\d[.,]\d+ ?[([]?[a-z]/i.test(heading);

/** Facts that name a velocity or a length without saying that the values are one. */
const SITE_OR_PEAK = /shear|wave|vs ?30|depth|height|elev|distance|peak|max|initial|pg[vd]|最大|[=:] ?-?\.?\d/i;

/** What a heading says its column holds, where that is no acceleration. */
export const quantityOfHeading = (heading: string): OtherQuantity | undefined =>
  unitOfHeading(heading) || SITE_OR_PEAK.test(heading) ? undefined : otherQuantity(heading);

export function quantityInTitles(titles: readonly string[]): OtherQuantity | undefined {
  if (/acc|加速度/i.test(titles.join())) return undefined;
  const bracketed = titles.map((line) => line.replace(/^\W*units? ?[=:] ?([a-z/]+)$/i, '($1)'));
  return otherQuantity(bracketed.filter((line) => !SITE_OR_PEAK.test(line)).join(' '));
}
