// What the screens refuse.
import type { Quote, Quoted } from '../phrases';

export const SCREENS = {
  'screens.notEntered': ({ said }: { said: Quoted }, quote: Quote): string => `Not entered: ${quote(said)}`,
  'screens.cellsNotEntered': (
    { count, row, column, said }: { count: number; row: number; column: string; said: Quoted },
    quote: Quote,
  ): string =>
    `${count === 1 ? 'Not entered' : `${count} cells were not entered`}. Row ${row + 1}, ${column}: ${quote(said)}`,
};
