import { InputError } from '../../model/problems';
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
  if (word === 'gal' || word === 'gals' || word === 'ガル') return 'gal';
  const length = /^(m|cm|mm|in|ft)(?:\/s2|\/s\/s|\/ss|s[-−]2)$/.exec(word)?.[1];
  return length === 'cm' ? 'gal' : length ? (`${length}/s2` as AccelerationUnit) : undefined;
}

/** The unit of a heading: "Acc (g)", "NS [cm/s2]", "acc_gal", "g". */
export function unitOfHeading(heading: string): AccelerationUnit | undefined {
  const bracketed = [...heading.matchAll(/[([]([^()[\]]*)[)\]]/g)].map((match) => match[1]);
  const candidates = bracketed.length ? [heading.split(/[([]/)[0], ...bracketed] : [heading.split(/[\s_]/).at(-1)!];
  return candidates.map(unitNamed).filter(Boolean).at(-1);
}

const ACCELERATION = /acc|加速度/i;
const OTHER_QUANTITIES: Record<OtherQuantity, RegExp> = {
  velocity: /(?<![a-z])vel(?:oc\w*)?(?![a-z])|速度|kine|[([]\s*(?:[cm]?m|in|ft)\/s(?:ec)?\s*[)\]]/i,
  displacement: /(?<![a-z])dis(?:pl?|placements?)(?![a-z])|変位|[([]\s*(?:[cm]?m|in|ft)\s*[)\]]/i,
};

/** What a label says its values are, where that is no acceleration. */
export function otherQuantity(label: string): OtherQuantity | undefined {
  if (ACCELERATION.test(label)) return undefined;
  return (['velocity', 'displacement'] as const).find((quantity) => OTHER_QUANTITIES[quantity].test(label));
}

export function agreedUnit(stated?: AccelerationUnit, given?: AccelerationUnit): AccelerationUnit | undefined {
  if (stated && given && stated !== given) throw new InputError({ code: 'records.otherUnit', stated, given });
  return stated ?? given;
}
