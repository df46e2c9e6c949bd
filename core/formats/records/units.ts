import { GRAVITY, METRES } from '../../model/units';
import type { OtherQuantity } from '../../presentation/messages/records';

/** Each in m/s². */
export const ACCELERATION_UNITS = {
  g: GRAVITY,
  gal: METRES.cm,
  'm/s2': 1,
  'mm/s2': METRES.mm,
  'in/s2': METRES.in,
  'ft/s2': METRES.ft,
  mg: GRAVITY / 1000,
  '%g': GRAVITY / 100,
  'g/10': GRAVITY / 10,
} as const;
export type AccelerationUnit = keyof typeof ACCELERATION_UNITS;
export const UNIT_NAMES = Object.keys(ACCELERATION_UNITS) as AccelerationUnit[];

/** The unit that the whole text spells: "G", "Gal", "cm/sec/sec", "m/s²", "m s^-2". */
export function unitNamed(text: string): AccelerationUnit | undefined {
  const word = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s^*·.']/g, '')
    .replace(/sec(ond)?s?/g, 's');
  if (word === 'g' || word === 'gs') return 'g';
  if (word === 'mg' || word === '%g' || word === 'g/10') return word;
  if (word === 'gal' || word === 'gals' || word === 'ガル') return 'gal';
  const length = /^(m|cm|mm|in|ft)(?:\/s2|\/s\/s|\/ss|s[-−]2)$/.exec(word)?.[1];
  return length === 'cm' ? 'gal' : length ? (`${length}/s2` as AccelerationUnit) : undefined;
}

const bracketsOf = (heading: string): string[] =>
  [...heading.matchAll(/[([]([^()[\]]*)[)\]]/g)].map((match) => match[1]);

/** The unit of a heading: "Acc (g)", "NS [cm/s2]", "acc_gal", "Sa/g", "g". */
export function unitOfHeading(heading: string): AccelerationUnit | undefined {
  const bracketed = bracketsOf(heading);
  const lastWord = heading
    .replace(/(?<=a\w*(?:\(T\))?) ?\/ ?g$/i, ' g')
    .split(/[\s_]/)
    .at(-1)!;
  const candidates = bracketed.length ? [heading.split(/[([]/)[0], lastWord, ...bracketed] : [lastWord];
  return candidates.map(unitNamed).filter(Boolean).at(-1);
}

/** Counts, volts, or a multiple of a unit: "0.01 gal", "g x 100". */
const FOREIGN_UNIT = /^(?:counts?|volts?|m?V|[µμun](?:g|m\/s.*))$|\d.*(?:g|gal|\/s.*)$|(?:g|gal|\/s\S*) ?[*x×/] ?\d/i;

/** What a heading gives as its unit, where that is none of ours. */
export const foreignUnitOf = (heading: string): string | undefined =>
  unitOfHeading(heading) ? undefined : bracketsOf(heading).find((text) => FOREIGN_UNIT.test(text));

/** The seconds in the unit of time that a heading names: "Time (ms)", "t_us", "Period [s]". */
export function secondsOfHeading(heading: string): number | undefined {
  if (/(?<![a-z/])(?:ms|msecs?|milli-?sec\w*)(?![a-z^-])|ミリ秒/i.test(heading)) return 1e-3;
  if (/(?<![a-z/])(?:[µμu]s(?:ec)?|micro-?sec\w*)(?![a-z^-])/i.test(heading)) return 1e-6;
  return /[([_ ](?:s|secs?|seconds?|秒)(?:[)\]]|$)/i.test(heading) ? 1 : undefined;
}

const ACCELERATION = /acc|加速度/i;
const OTHER_QUANTITIES: Record<'velocity' | 'displacement', RegExp> = {
  velocity: /(?<![a-z])vel(?:oc\w*)?(?![a-z])|速度|kine|[([]\s*(?:[cm]?m|in|ft)\/s(?:ec)?\s*[)\]]/i,
  displacement: /(?<![a-z])dis(?:pl?|placements?)(?![a-z])|変位|[([]\s*(?:[cm]?m|in|ft)\s*[)\]]/i,
};

/** What a label says its values are, where that is no acceleration. */
export function otherQuantity(label: string): OtherQuantity | undefined {
  if (ACCELERATION.test(label)) return undefined;
  return (['velocity', 'displacement'] as const).find((quantity) => OTHER_QUANTITIES[quantity].test(label));
}
