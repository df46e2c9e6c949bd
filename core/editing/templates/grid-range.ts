// A building's grid is lettered along x and numbered along y, so B3 is a point and B2-C3 a rectangle.
import { InputError } from '../../model/problems';
import { plainDigits } from '../../model/typed-values';

/** The first and last grid lines each way, counted from 0. */
export interface GridRange {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
}

/** A to Z, and then AA. */
export const gridLetter = (line: number): string =>
  (line < 26 ? '' : gridLetter(Math.floor(line / 26) - 1)) + String.fromCharCode(65 + (line % 26));

export const gridPoint = (i: number, j: number): string => `${gridLetter(i)}${j + 1}`;

export const holds = ({ x, y }: GridRange, i: number, j: number): boolean =>
  i >= x[0] && i <= x[1] && j >= y[0] && j <= y[1];

export function readGridRange(text: string, part: 'core' | 'setback', baysX: number, baysY: number): GridRange {
  const corners = /^([A-Z]+) ?(\d+)\s*(?:[-:,;/ ]|TO)\s*([A-Z]+) ?(\d+)$/.exec(plainDigits(text).toUpperCase()) ?? [];
  const letters = Array.from({ length: baysX + 1 }, (_, line) => gridLetter(line));
  const xs = [letters.indexOf(corners[1]), letters.indexOf(corners[3])];
  const ys = [Number(corners[2]) - 1, Number(corners[4]) - 1];
  if (xs.includes(-1) || !ys.every((line) => line >= 0 && line <= baysY))
    throw new InputError({
      code: 'templates.gridRange',
      part,
      text: text.trim().slice(0, 40),
      last: gridPoint(baysX, baysY),
    });
  if (xs[0] === xs[1] || ys[0] === ys[1]) throw new InputError({ code: 'templates.noWidth', part });
  return { x: [Math.min(...xs), Math.max(...xs)], y: [Math.min(...ys), Math.max(...ys)] };
}
