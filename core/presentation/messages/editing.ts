// Edits, templates and sheets.
import type { Quote, Quoted } from '../phrases';

export const EDITING = {
  'editing.ambiguousNumber': ({ digits }: { digits: string }): string =>
    `"${digits}" could be ${digits.replace(',', '')} or ${digits.replace(',', '.')}. Write one of those.`,
  'editing.notANumber': ({ text }: { text: string }): string =>
    `"${text}" is not a number. Write it like 3.6 or 2.05e8.`,
  'editing.noNumber': (): string => 'Enter a number.',
  'editing.noSeries': (): string => 'Enter values such as 4.5, 9*3.6.',
  'editing.malformedTerm': ({ term }: { term: string }): string => `Write "${term}" as count*value, like 9*3.6.`,
  'editing.termCount': ({ term }: { term: string }): string =>
    `In "${term}" the count comes first and is a whole number, like 9*3.6.`,
  'editing.termNotPositive': ({ term }: { term: string }): string => `"${term}" must be greater than 0.`,
  'editing.seriesTooLong': ({ most }: { most: number }): string => `At most ${most} values fit.`,
  'editing.refusedValue': ({ column, fault }: { column: string; fault?: Quoted }, quote: Quote): string =>
    `${column} ${fault ? quote(fault) : 'cannot be empty.'}`,
};
