import { tidy } from '../../model/lists';

/** The coordinates of grid lines with these spacings, from 0. */
export function gridLines(spacings: readonly number[]): number[] {
  const lines = [0];
  for (const spacing of spacings) lines.push(tidy(lines[lines.length - 1] + spacing));
  return lines;
}

/** The width that grid line `index` carries: half of the spacing on each side. */
export function tributary(spacings: readonly number[], index: number): number {
  return ((spacings[index - 1] ?? 0) + (spacings[index] ?? 0)) / 2;
}
