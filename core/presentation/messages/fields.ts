// What is wrong with a field of any document or settings. Each fault follows the name of its place.
import { fieldPath, suggestion, type Quote, type Quoted } from '../phrases';

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

type Choice = string | number | boolean | null;
const choiceList = (choices: readonly Choice[]): string[] => choices.map((choice) => JSON.stringify(choice));

/** The value at fault, as JSON, cut short. */
type Given = { given: string };
type Bound = Given & { bound: number; inclusive: boolean };

export const FIELDS = {
  'fields.place': ({ path }: { path: readonly (string | number)[] }): string => fieldPath(path) || 'The input',
  'fields.at': ({ place, fault }: { place: Quoted; fault: Quoted }, quote: Quote): string =>
    `${quote(place)} ${quote(fault)}`,
  'fields.several': ({ said }: { said: readonly Quoted[] }, quote: Quote): string =>
    said.map((one) => quote(one)).join('\n'),
  'fields.unknown': (
    { place, key, known }: { place: Quoted; key: string; known: readonly string[] },
    quote: Quote,
  ): string =>
    `${quote(place)}: unknown field "${key}".${suggestion(key, known) || (known.length ? ` The fields are ${known.join(', ')}.` : ' Remove it.')}`,
  'fields.missing': (): string => 'is missing. Add it.',
  'fields.notAChoice': ({ given, choices }: { given?: string; choices: readonly Choice[] }): string =>
    `${given === undefined ? 'is missing' : `cannot be ${given}`}. Use ${choiceList(choices).join(', ')}.`,
  'fields.notFinite': (): string => 'is not a finite number. Give it a finite value.',
  'fields.wrongType': ({
    given,
    types,
    choices,
  }: Given & { types: readonly string[]; choices: readonly Choice[] }): string =>
    `must be ${[...new Set(types.map((type) => TYPE_NAMES[type] ?? type)), ...choiceList(choices)].join(' or ')}, not ${given}.`,
  'fields.notAName': ({ given }: Given): string => `must be a name, not ${given}.`,
  'fields.empty': (): string => 'must not be empty.',
  'fields.textLength': ({ bound, isLeast }: { bound: number; isLeast: boolean }): string =>
    `must have at ${isLeast ? 'least' : 'most'} ${bound} characters.`,
  'fields.tooFew': ({ least }: { least: number }): string =>
    `needs at least ${least} ${least === 1 ? 'entry' : 'entries'}.`,
  'fields.tooMany': ({ most }: { most: number }): string => `takes at most ${most} entries.`,
  'fields.negative': ({ given }: Given): string => `is negative (${given}). Use 0 or more.`,
  'fields.tooSmall': ({ given, bound, inclusive }: Bound): string =>
    `must be ${inclusive ? 'at least' : 'greater than'} ${bound}, not ${given}.`,
  'fields.tooLarge': ({ given, bound, inclusive }: Bound): string =>
    `must be ${inclusive ? 'at most' : 'less than'} ${bound}, not ${given}.`,
  'fields.notAMultiple': ({ given, divisor }: Given & { divisor: number }): string =>
    `must be a multiple of ${divisor}, not ${given}.`,
  'fields.unusable': ({ given }: Given): string => `cannot be ${given}. Correct it.`,
};
