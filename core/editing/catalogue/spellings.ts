// One key for all the ways in which programs and engineers write a section's name.

/** Whole, decimal or mixed: 3, .375, 3/8, 3-1/2. */
const SIZE = /(?:(\d+)-)?(\d+)\/(\d+)|\d*\.?\d+/g;

/** Sixteenths are written to three places too: 5/16 as .312 or .313. */
function sizeKey(text: string, whole?: string, numerator?: string, denominator?: string): string {
  const value = numerator ? Number(whole ?? 0) + Number(numerator) / Number(denominator) : Number(text);
  const sixteenths = Math.round(16 * value) / 16;
  return String(Math.abs(value - sixteenths) < 6e-4 ? sixteenths : value);
}

const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^HE(\d+)-?([ABM])$/, 'HE$2$1'],
  [/^([\dX]+)(UK?[BC])$/, '$2$1'],
  [/^(\d+X\d+)(UK?[BC])(\d+)$/, '$2$1X$3'],
  [/^UK([BC])/, 'U$1'],
  [/^H[WMN](?=\d+X\d+X[\d.]+X)/, 'H'],
  [/^(?:□|BOX|B)(?=\d)/, '□'],
  [/^P(?=[\d./-]+$)(.*)/, 'PIPE$1STD'],
  [/^P(XX?)([\d./-]+)$/, 'PIPE$2$1S'],
  // The schedules are the weight classes up to 10 and 8 inches.
  [/^(PIPE(?:10|\d(?!\d)[\d./-]*))SCH40$/, '$1STD'],
  [/^(PIPE\d(?!\d)[\d./-]*)SCH80$/, '$1XS'],
];

/** Capitals without spaces, and X for every multiplication sign. */
export const plainSpelling = (name: string): string =>
  name
    .normalize('NFKC')
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/[×*]/g, 'X')
    .replace(/^([A-Z□]+)[-_]/, '$1');

export function sectionKey(name: string): string {
  const respelled = RESPELLINGS.reduce((text, [from, to]) => text.replace(from, to), plainSpelling(name));
  return respelled.replace(SIZE, sizeKey);
}
