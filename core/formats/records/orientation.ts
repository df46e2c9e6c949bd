// Which way a channel points, from what its file calls it.
import type { Orientation } from '../../results/response';

export const VERTICAL: Orientation = { axis: 'vertical' };
export const HORIZONTAL: Orientation = { axis: 'horizontal' };
export const atAzimuth = (degrees: number): Orientation => ({ axis: 'horizontal', azimuth: (degrees + 360) % 360 });

/** A SEED code is a band, an instrument and a direction: HNZ, BNE. */
const SEED = '[bcdehs][ghln]';
const WORDS: readonly (readonly [RegExp, Orientation])[] = [
  [new RegExp(`^(?:ud|up|down|dwn|dn|ver|vrt|vert|verti[ck]al\\w*|sve|${SEED}z|(?:a|acc|accel|sa)?z)$`, 'i'), VERTICAL],
  // In lower case, u and v are displacement and velocity.
  [/^[UV]$/, VERTICAL],
  [new RegExp(`^(?:ns|n|north|${SEED}n)$`, 'i'), atAzimuth(0)],
  [new RegExp(`^(?:ew|e|east|${SEED}e)$`, 'i'), atAzimuth(90)],
  [/^(?:sn|south)$/i, atAzimuth(180)],
  [/^(?:we|w|west)$/i, atAzimuth(270)],
  [
    /^(?:h|hor|horiz\w*|l|long|longitudinal|tran|trans|transvers\w*|radial|fn|fp|(?:a|acc|accel|sa)?[xy])$/i,
    HORIZONTAL,
  ],
  [/^T$/, HORIZONTAL],
];
const JAPANESE: Record<string, string> = { 上下: 'UD', 鉛直: 'UD', 南北: 'NS', 東西: 'EW', 水平: 'H' };
/** "360 Deg", or the number alone. */
const AZIMUTH = /^(\d{1,3})(?:(?:[.,]\d*)? ?(?:deg|°)|$)/i;
/** "S16W" */
const BEARING = /(?<![a-z])([NS]) ?(\d{1,2}(?:\.\d+)?) ?([EW])(?![a-z])/i;

function wordsOf(label: string): string[] {
  return label
    .normalize('NFKC')
    .replace(/[([](?:m?V|T)[)\]]/g, ' ')
    .replace(/上下|鉛直|南北|東西|水平/g, (word) => ` ${JAPANESE[word]} `)
    .replace(/(?<![a-z])(?:U[-/.]D|N[-/.]S|S[-/.]N|E[-/.]W|W[-/.]E)(?![a-z])/gi, (pair) => pair[0] + pair[2])
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ')
    .split(/[^a-z]+/i);
}

/** Of a heading or a channel's name. Where it holds several directions, a vertical one counts. */
export function orientationOf(label: string): Orientation | undefined {
  const azimuth = Number(AZIMUTH.exec(label.trim())?.[1]);
  // A lone 1, 2 or 3 numbers the channel.
  if (azimuth <= 360 && !/^[1-9]$/.test(label.trim())) return atAzimuth(azimuth);
  const [, from, angle, towards] = BEARING.exec(label.toUpperCase()) ?? [];
  if (from) {
    const eastward = from === 'N' ? Number(angle) : 180 - Number(angle);
    return atAzimuth(towards === 'E' ? eastward : -eastward);
  }
  const words = wordsOf(label);
  return WORDS.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];
}

/** The words that are a direction even in a sentence. */
const IN_PROSE =
  /(?<![A-Za-z])(?:U-?D|N-?S|E-?W|UP|DWN|DOWN|VERT|[BEH][NL][ZNE]|[NS]\d\d[EW]|(?:[Vv]ertical|VERTICAL|[Hh]orizontal|HORIZONTAL)(?! (?:[Aa]rray|ARRAY))|[Nn]orth[ -][Ss]outh|[Ee]ast[ -][Ww]est|[Uu]p[ -][Dd]own)(?![A-Za-z])|上下|鉛直|南北|東西/g;
/** "Component: Z", "Channel 2 = N", "CH0_ID = V" */
const LABELLED =
  /^\W*(?:comp(?:onent)?s?|chan(?:nel)?s?|ch|col(?:umn)?s?|direction|orientation)[ _]?\d*(?:_id)? ?[:=] ?(.+)/i;

/** The names of so many channels, where the titles give as many directions. */
export function directionsInTitles(titles: readonly string[], count: number): string[] | undefined {
  const labelled = titles
    .flatMap((line) => LABELLED.exec(line)?.[1].split(/ ?[,;] ?/) ?? [])
    .filter((name) => orientationOf(name));
  if (labelled.length === count) return labelled;
  const named = titles.map((line) => [...new Set(line.match(IN_PROSE))]);
  if (count > 1) return named.filter((names) => names.length === count).at(-1);
  const axes = new Set(named.flat().map((name) => orientationOf(name)?.axis));
  return axes.size === 1 ? named.flat().slice(0, 1) : undefined;
}
