// What the building template refuses.
const PARTS = { core: 'core', setback: 'upper floors' };
type Part = keyof typeof PARTS;

export const TEMPLATES = {
  'templates.gridRange': ({ part, text, last }: { part: Part; text: string; last: string }): string =>
    `Give the ${PARTS[part]} by two opposite corners on the grid, from A1 to ${last}, such as A1-B2.${text ? ` "${text}" is not that.` : ''}`,
  'templates.noWidth': ({ part }: { part: Part }): string =>
    `The corners of the ${PARTS[part]} are on one grid line. Give two opposite corners, such as A1-B2.`,
  'templates.setbackStorey': ({ storeys }: { storeys: number }): string =>
    storeys > 1
      ? `Give the last full storey under the setback, from 1 to ${storeys - 1}.`
      : 'A setback needs at least two storeys.',
  'templates.coreOutside': (): string => 'The core must lie within the upper floors. Move it, or widen them.',
};
