// Lines of numbers, as Fortran, spreadsheets and people write them.
import { InputError } from '../../model/problems';
import { plainDigits, type DecimalMark } from '../../model/typed-values';

export interface Notation {
  readonly mark: DecimalMark;
  readonly commasPartCells: boolean;
  /** 1 021,8 is one number. */
  readonly spacesGroupDigits: boolean;
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;
/** Fortran drops the E from an exponent of three digits. */
const LONG_EXPONENT = /^([+-]?\d?\.\d+)([+-][123]\d\d)$/;
const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, ',': /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/ };
const SPACED = /^[+-]?[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d*)?$/;
const NUMERIC_LINE = /^[\s\d.,;+\-ed"|]+$/i;
const COMMENT = /^[\s"]*(?:#(?!N\/A|[A-Z/0]+[!?]|##)|%|!|\/\/)/;
const NO_VALUE = /(?<![a-z])(?:nan|inf(?:inity)?|n\/a|null)(?![a-z])|#[A-Z/0]+[!?]|^[\s*#]+$/i;
const SAMPLE_LINES = 2000;

/** In ASCII, and without the apostrophes of 1'021.8. */
export const halfWidth = (line: string): string =>
  /[^\t -&(-~]/.test(line) ? plainDigits(line).replace(/(?<=\d)['’](?=\d{3})/g, '') : line;
export const isBlank = (line: string): boolean => !/[^\s,;"]/.test(line);
export const isComment = (line: string): boolean => COMMENT.test(line);

const cellPattern = (commasPartCells: boolean): RegExp =>
  commasPartCells ? /(?<=")[^"]*(?=")|[^,;\t|"]+/g : /[^;\t|"]+/g;

/** Spaces part no cells where something else does, or where most lines hold one value. */
function spacesGroup(sample: readonly string[], commasPartCells: boolean): boolean {
  const rows = sample.map((line) =>
    (line.match(cellPattern(commasPartCells)) ?? []).map((cell) => cell.trim()).filter(Boolean),
  );
  const isSpaced = (cell: string): boolean => cell.includes(' ');
  const parted = rows.filter((cells) => cells.length > 1 || !cells.some(isSpaced));
  const others = rows.filter((cells) => cells.some((cell) => isSpaced(cell) && !SPACED.test(cell)));
  return parted.length > rows.length / 4 && others.length <= rows.length / 10;
}

/** By what most lines of numbers show, so that a date in a title does not decide it. */
export function notationOf(lines: readonly string[]): Notation {
  const stride = Math.ceil(lines.length / SAMPLE_LINES) | 1;
  const sample = lines
    .filter((_, index) => index % stride === 0)
    .map((line) => halfWidth(line.slice(0, 400)).trim())
    .filter((line) => NUMERIC_LINE.test(line) && /\d/.test(line));
  const { mark, commasPartCells } = marksOf(sample);
  return { mark, commasPartCells, spacesGroupDigits: spacesGroup(sample, commasPartCells) };
}

function marksOf(sample: readonly string[]): Omit<Notation, 'spacesGroupDigits'> {
  const share = (test: (line: string) => boolean): number => sample.filter(test).length / sample.length;
  const unquoted = (line: string): string => line.replace(/"[^"]*"/g, '0');

  const hasBareComma = (line: string): boolean =>
    unquoted(line)
      .split(/[\s;]+/)
      .some((word) => word.includes(',') && !(word.includes('.') && GROUPED['.'].test(word)));
  const hasPoint = (line: string): boolean =>
    line.split(/[\s;"]+/).some((word) => word.includes('.') && !(word.includes(',') && GROUPED[','].test(word)));

  const commas = share((line) => /,\d/.test(line));
  const bothMarks = sample.some((line) => hasPoint(line) && line.includes(',') && !line.includes(';'));
  if (bothMarks || commas === 0 || share(hasPoint) > commas / 4)
    return { mark: '.', commasPartCells: share(hasBareComma) > 0.5 };
  const otherSeparators = share((line) => /[;|]|[^\s,]\s+(?:[^\s,]|,\d)/.test(line) && !/,[\s,+-]/.test(line));
  // Whole numbers parted by commas show a sign, a space or a second comma after one. Decimal commas never do.
  const parting = share((line) => /,[\s,+-]|,\d+,|,$|0,0,/.test(unquoted(line)) || line.includes('","'));
  const commasPartCells = otherSeparators < 0.5 && parting > 0.1;
  const quotedCommas = share((line) => line.split('"').some((part, at) => at % 2 === 1 && part.includes(',')));
  return { mark: commasPartCells && quotedCommas === 0 ? '.' : ',', commasPartCells };
}

/** Fixed-width fields with no space between them. Each has as many decimals and exponent digits as the last. */
function splitRun(run: string): string[] | undefined {
  const atSigns = run.split(/(?<=[\d.])(?=[+-])/);
  if (atSigns.every((part) => PLAIN.test(part) && part.includes('.'))) return atSigns;
  const [, decimals, exponent] = /\.(\d+)(?:e[+-]?(\d+))?$/.exec(run) ?? [];
  if (!decimals) return undefined;
  const ending = `\\.\\d{${decimals.length}}${exponent ? `e[+-]?\\d{${exponent.length}}` : ''}`;
  const fields = run.match(new RegExp(`[+-]?(?:0|[1-9]\\d*)?${ending}`, 'gy')) ?? [];
  const width = fields.at(-1)?.length ?? 0;
  const fits = fields.every((field, index) => (index ? field.length === width : field.length <= width));
  const sameDigits = new Set(fields.map((field) => field.replace(/^[+-]/, '').length)).size === 1;
  return (exponent || fits || sameDigits) && fields.join('') === run ? fields : undefined;
}

function numbersInWord(word: string, mark: DecimalMark): string[] | undefined {
  if (mark === '.' && PLAIN.test(word)) return [word];
  const ungrouped = GROUPED[mark].test(word) ? word.replaceAll(mark === '.' ? ',' : '.', '') : word;
  const text = ungrouped.toLowerCase().replaceAll(',', '.').replaceAll('d', 'e');
  if (PLAIN.test(text)) return [text];
  return LONG_EXPONENT.test(text) ? [text.replace(LONG_EXPONENT, '$1e$2')] : splitRun(text);
}

/** The finite numbers of a line that holds nothing else but a closing comment. */
export function numbersOnLine(line: string, notation: Notation): number[] | undefined {
  const { mark, commasPartCells, spacesGroupDigits } = notation;
  let text = halfWidth(line).replace(/\s[#%!] .*/, '');
  if (!NUMERIC_LINE.test(text)) return undefined;
  if (spacesGroupDigits && /\d \d/.test(text))
    text = text.replace(cellPattern(commasPartCells), (cell) =>
      SPACED.test(cell.trim()) ? cell.replaceAll(' ', '') : cell,
    );
  const parted = commasPartCells ? text.replace(/"[^"]*"|,/g, (part) => (part === ',' ? ' ' : part)) : text;
  const numbers: number[] = [];
  for (const word of parted.match(/[^\s;"|]+/g) ?? []) {
    const fields = numbersInWord(word.replace(/(?<!,),+$/, ''), mark);
    if (!fields) return undefined;
    for (const field of fields) numbers.push(Number(field) + 0);
  }
  return numbers.length && numbers.every(Number.isFinite) ? numbers : undefined;
}

export const notNumbers = (lines: readonly string[], index: number): InputError =>
  new InputError({ code: 'records.notNumbers', line: index + 1, text: lines[index].trim().slice(0, 60) });

/** A line that stands for values, though they cannot be read. */
export const lacksValue = (line: string): boolean => NO_VALUE.test(line.slice(0, 400)) && !/[a-z]{9}/i.test(line);

export interface NumberLines {
  readonly rows: number[][];
  /** Of each row, the index of its line. */
  readonly lineIndices: number[];
  /** The line at which text follows the last row, if any does. */
  readonly footer?: number;
}

/** The rows of lines[from…to). Blank lines and comments may stand anywhere, and other text only after the last row. */
export function readRows(
  lines: readonly string[],
  from: number,
  to = lines.length,
  notation = notationOf(lines.slice(from, to)),
): NumberLines {
  const rows: number[][] = [];
  const lineIndices: number[] = [];
  let footer: number | undefined;
  for (let index = from; index < to; index++) {
    const line = lines[index];
    if (isBlank(line) || isComment(line)) continue;
    const numbers = numbersOnLine(line, notation);
    if (numbers && footer !== undefined) throw notNumbers(lines, footer);
    if (numbers) {
      rows.push(numbers);
      lineIndices.push(index);
    } else if (/^[\s"]*[+-]?[.,]?\d/.test(line) || lacksValue(line)) throw notNumbers(lines, footer ?? index);
    else footer ??= index;
  }
  return { rows, lineIndices, footer };
}

/** The width of the fields of a Fortran format such as (8F10.5). */
export function fieldWidth(text: string): number | undefined {
  const width = /\(\d*(?:es|[feg])([1-9]\d?)[.,]\d+\)/i.exec(text)?.[1];
  return width === undefined ? undefined : Number(width);
}

/** A space between the fields of a line that still has its width. */
export function spaced(line: string, width: number): string {
  const text = line.normalize('NFKC').replace(/(?<![\s;,])[\s;,]+$/, '');
  const fields = text.length % width === 0 ? (text.match(new RegExp(`.{${width}}`, 'g')) ?? []) : [];
  return fields.length && fields.every((field) => /^ *-?\d*[.,]\d+$/.test(field)) ? fields.join(' ') : line;
}
