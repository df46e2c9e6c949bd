// What the screens refuse.
import type { Quote, Quoted } from '../phrases';

export const SCREENS = {
  'screens.notEntered': ({ said }: { said: Quoted }, quote: Quote): string => `Not entered: ${quote(said)}`,
  'screens.cellsNotEntered': (
    { count, row, column, said }: { count: number; row: number; column: string; said: Quoted },
    quote: Quote,
  ): string =>
    `${count === 1 ? 'Not entered' : `${count} cells were not entered`}. Row ${row + 1}, ${column}: ${quote(said)}`,
  'screens.unreadableDrop': ({ name }: { name: string }): string => `“${name}” is not a file that can be read.`,
  'screens.notImportable': ({ name }: { name: string }): string =>
    `“${name}” is not a .csv, .tsv or .dxf file. Open a whole model with File › Open.`,
  'screens.notACount': (): string => 'Use a whole number from 1.',
  'screens.negative': (): string => 'Use 0 or more.',
  'screens.noStep': (): string => 'Give a distance in at least one direction.',
  'screens.copiesAllThere': (): string => 'Every copy would land on a part that is there already.',
  'screens.onePiece': (): string => 'Use 2 pieces or more.',
  'screens.trussStaysWhole': (): string => 'A truss member stays whole, since a pin in it would be a mechanism.',
  'screens.noNodeAlong': (): string => 'No node lies along these members.',
  'screens.nothingToMerge': ({ inSelection }: { inSelection: boolean }): string =>
    `No nodes are that close${inSelection ? ' in the selection. Select nothing to search the whole model' : ''}.`,
  'screens.columnWithoutTop': (): string => 'A column hangs from its top. Put the plan at the height of a floor.',
  'screens.malformedPoint': ({ pattern }: { pattern: string }): string =>
    `Type ${pattern}, or put @ first for a step from the last point.`,
  'screens.noLastPoint': (): string => 'There is no last point yet. Leave out the @.',
  'screens.planeEdgeOn': (): string => 'The work plane is seen edge on. Turn the view, or choose another plane.',
  'screens.notAPercentage': (): string => 'Use a percentage from 0 to below 100.',
  'screens.notAModeNumber': (): string => 'Modes are numbered 1, 2, 3 and so on.',
  'screens.noPercentages': (): string => 'Enter a percentage for each of the first modes, such as 2, 2, 3.',
  'screens.mixedLinkUnits': (): string => 'These links differ in their unit. Select those of one kind.',
  'screens.nameTaken': ({ name }: { name: string }): string => `"${name}" is taken. Choose another name.`,
  'screens.notPositive': (): string => 'Use more than 0.',
  'screens.steelShapeInConcrete': (): string => 'This steel shape will be made of concrete.',
  'screens.solidSteel': (): string => 'This section will be solid steel.',
  'screens.notWhole': (): string => 'Type a whole number.',
  'screens.notAbove': ({ above }: { above: number }): string => `Must be above ${above}.`,
  'screens.belowLeast': ({ min }: { min: number }): string => `Must be at least ${min}.`,
  'screens.aboveMost': ({ max }: { max: number }): string => `Must be at most ${max}.`,
  'screens.noStation': (): string => 'Give its place as a share of the length, such as 0.5 for the middle.',
  'screens.startPastEnd': (): string => 'The start must come before the end.',
  'screens.noLoad': (): string => 'Give the load a value in at least one direction.',
  'screens.nothingToName': (): string => 'Every floor, and every line of columns or walls, has its name already.',
  'screens.notOppositeCorners': (): string => 'Those two points are in line. Click two opposite corners.',
};
