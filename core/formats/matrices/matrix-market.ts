// Matrix Market's text format: a banner, comments, the size, then entries by place or column by column.
import type { SparseMatrix } from '../../linalg/sparse';
import { InputError } from '../../model/problems';
import { plainDigits } from '../../model/typed-values';
import { at, checkSize, readEntry, type MatrixFile } from './entry';

export const BANNER = /^[ \t"]{0,40}%{1,2} {0,4}matrix ?market\b(.*)$/im;

/** What an entry's mirror image is multiplied by. */
const MIRRORS: Record<string, number> = { general: 0, symmetric: 1, hermitian: 1, 'skew-symmetric': -1, skew: -1 };

interface Banner {
  readonly isArray: boolean;
  readonly isPattern: boolean;
  readonly mirror: number;
  readonly format: string;
}

function readBanner(text: string): Banner {
  const [object, layout, field, symmetry = 'general'] = text.toLowerCase().match(/[a-z-]+/g) ?? [];
  if (field === 'complex') throw new InputError('The matrix is complex. Only real and integer matrices can be solved.');
  const fields = ['real', 'double', 'integer', 'unsigned-integer', ...(layout === 'coordinate' ? ['pattern'] : [])];
  if (
    object !== 'matrix' ||
    !['coordinate', 'array'].includes(layout) ||
    !fields.includes(field) ||
    !Object.hasOwn(MIRRORS, symmetry)
  ) {
    throw new InputError(
      `The banner says "${text.trim().slice(0, 60)}". It should say "matrix", then coordinate or array, then real or ` +
        'integer, then general, symmetric or skew-symmetric.',
    );
  }
  const format = `Matrix Market, ${layout} ${field} ${symmetry}`;
  return { isArray: layout === 'array', isPattern: field === 'pattern', mirror: MIRRORS[symmetry], format };
}

/** The words of each line that is neither blank nor a comment. */
class Lines {
  number: number;

  constructor(
    private readonly text: string,
    private offset: number,
  ) {
    this.number = text.slice(0, offset).split('\n').length - 1;
  }

  next(): string[] | undefined {
    const { text } = this;
    while (this.offset < text.length) {
      const end = (text.indexOf('\n', this.offset) + 1 || text.length + 1) - 1;
      let line = text.slice(this.offset, end);
      this.offset = end + 1;
      this.number++;
      if (/[^\t -~]/.test(line)) line = plainDigits(line).replaceAll('\x1a', '');
      const words = line.match(/[^\s;"]+/g);
      if (!words || /^[%#]/.test(words[0])) continue;
      // Commas part the values where nothing else does, or where a space follows them.
      if (!line.includes(',')) return words;
      const parted = words.length === 1 && /,.*[,.]|\..*,/.test(line) ? words[0].split(',') : words;
      const kept = parted.map((word) => word.replace(/,$/, '')).filter(Boolean);
      if (kept.length > 0) return kept;
    }
    return undefined;
  }
}

function readWhole(word: string, noun: string, least: number, most: number): number {
  const value = readEntry(word);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const hint = value === 0 ? ' Rows and columns count from 1.' : '';
  throw new InputError(
    `the ${noun} is ${word.slice(0, 40)}, and should be a whole number from ${least}${most < Infinity ? ` to ${most}` : ' up'}.${hint}`,
  );
}

function readSize(lines: Lines, { isArray, mirror }: Banner): { size: number; count: number } {
  const words = lines.next() ?? [];
  if (words.length !== (isArray ? 2 : 3))
    throw new InputError(`the size should stand here, as rows, columns${isArray ? '' : ' and entries'}.`);
  const [size, columns] = words.slice(0, 2).map((word) => readWhole(word, 'size', 1, Infinity));
  if (size !== columns) throw new InputError(`the matrix is ${size} × ${columns}. Eigenvalues need a square one.`);
  const count = isArray
    ? mirror
      ? (size * (size + mirror)) / 2
      : size * size
    : readWhole(words[2], 'number of entries', 0, Infinity);
  checkSize(size, count);
  return { size, count };
}

/** The first place that is listed twice. */
function repeatedPlace(size: number, row: readonly number[], column: readonly number[]): string | undefined {
  const keys = Float64Array.from(row, (i, e) => i * size + column[e]).sort();
  const key = keys.find((key, e) => key === keys[e + 1]);
  return key === undefined ? undefined : `(${Math.floor(key / size) + 1}, ${(key % size) + 1})`;
}

export function readMatrixMarket(text: string, found: RegExpExecArray): MatrixFile {
  const banner = readBanner(found[1]);
  const { isArray, isPattern, mirror, format } = banner;
  const lines = new Lines(text, found.index + found[0].length);
  const [row, column, value]: number[][] = [[], [], []];
  const place = (): string => `Line ${lines.number}`;
  const { size, count } = at(place, () => readSize(lines, banner));

  const add = (i: number, j: number, entry: number): void => {
    if (value.length === count)
      throw new InputError(`there are more entries than the ${count} that the size line announces. Correct it.`);
    if (mirror < 0 && i === j && entry !== 0)
      throw new InputError('a skew-symmetric matrix has only zeros on its diagonal.');
    row.push(i);
    column.push(j);
    value.push(entry);
  };
  const firstRow = (j: number): number => (mirror === 0 ? 0 : mirror > 0 ? j : j + 1);
  let i = firstRow(0);
  let j = 0;
  at(place, () => {
    for (let words; (words = lines.next());) {
      if (isArray) {
        for (const word of words) {
          add(i, j, readEntry(word));
          if (++i === size) i = firstRow(++j);
        }
      } else if (words.length === (isPattern ? 2 : 3)) {
        add(
          readWhole(words[0], 'row', 1, size) - 1,
          readWhole(words[1], 'column', 1, size) - 1,
          isPattern ? 1 : readEntry(words[2]),
        );
      } else
        throw new InputError(
          `"${words.join(' ').slice(0, 60)}" should be a row, a column${isPattern ? '' : ' and a value'}.`,
        );
    }
  });
  if (value.length < count)
    throw new InputError(`The file ends after ${value.length} of its ${count} entries. It may have been cut short.`);

  const repeated = isArray ? undefined : repeatedPlace(size, row, column);
  for (let e = 0; mirror && e < count; e++) {
    if (row[e] === column[e]) continue;
    row.push(column[e]);
    column.push(row[e]);
    value.push(mirror * value[e]);
  }
  const hasBothSides = mirror && [1, -1].every((side) => row.some((at, e) => e < count && side * (at - column[e]) > 0));
  if (hasBothSides && repeatedPlace(size, row, column))
    throw new InputError(
      'The banner promises one triangle, but both are listed. If the whole matrix is there, write "general" in the banner.',
    );
  const warnings = [
    ...(repeated ? [`Entry ${repeated} is listed more than once. Such entries were added up.`] : []),
    ...(isPattern ? ['The file gives places without values, so each entry was taken as 1.'] : []),
  ];
  return { entries: { size, row, column, value }, format, warnings };
}

/** The lower triangle, with every digit. */
export function writeSymmetricMatrixMarket(
  { size, start, column, values }: SparseMatrix,
  comments: readonly string[],
): string {
  const lines: string[] = [];
  for (let j = 0; j < size; j++) {
    const places = Array.from({ length: start[j + 1] - start[j] }, (_, k) => start[j] + k);
    for (const e of places.sort((a, b) => column[a] - column[b]))
      if (column[e] >= j && values[e] !== 0) lines.push(`${column[e] + 1} ${j + 1} ${values[e]}\n`);
  }
  const notes = comments.map((comment) => `% ${comment.replace(/\p{Cc}/gu, ' ')}\n`).join('');
  return `%%MatrixMarket matrix coordinate real symmetric\n${notes}${size} ${size} ${lines.length}\n${lines.join('')}`;
}
