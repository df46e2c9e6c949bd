// Matrix Market's text format: a banner, comments, the size, then entries by place or column by column.
import type { SparseMatrix } from '../../linalg/sparse';
import { InputError, quotingRefusal } from '../../model/problems';
import { plainDigits } from '../../model/typed-values';
import type { Message } from '../../presentation/message';
import { checkSize, readEntry, type MatrixFile } from './entry';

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
  if (field === 'complex') throw new InputError({ code: 'matrixFiles.complex' });
  const fields = ['real', 'double', 'integer', 'unsigned-integer', ...(layout === 'coordinate' ? ['pattern'] : [])];
  if (
    object !== 'matrix' ||
    !['coordinate', 'array'].includes(layout) ||
    !fields.includes(field) ||
    !Object.hasOwn(MIRRORS, symmetry)
  ) {
    throw new InputError({ code: 'matrixFiles.unknownBanner', text: text.trim().slice(0, 60) });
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
  throw new InputError({
    code: 'matrixFiles.notWhole',
    noun,
    text: word.slice(0, 40),
    least,
    most,
    isZero: value === 0,
  });
}

function readSize(lines: Lines, { isArray, mirror }: Banner): { size: number; count: number } {
  const words = lines.next() ?? [];
  if (words.length !== (isArray ? 2 : 3)) throw new InputError({ code: 'matrixFiles.noSizeLine', isArray });
  const [size, columns] = words.slice(0, 2).map((word) => readWhole(word, 'size', 1, Infinity));
  if (size !== columns) throw new InputError({ code: 'matrixFiles.sizeNotSquare', rows: size, columns });
  const count = isArray
    ? mirror
      ? (size * (size + mirror)) / 2
      : size * size
    : readWhole(words[2], 'number of entries', 0, Infinity);
  checkSize(size, count);
  return { size, count };
}

/** The first place that is listed twice. */
function repeatedPlace(
  size: number,
  row: readonly number[],
  column: readonly number[],
): { row: number; column: number } | undefined {
  const keys = Float64Array.from(row, (i, e) => i * size + column[e]).sort();
  const key = keys.find((key, e) => key === keys[e + 1]);
  return key === undefined ? undefined : { row: Math.floor(key / size) + 1, column: (key % size) + 1 };
}

export function readMatrixMarket(text: string, found: RegExpExecArray): MatrixFile {
  const banner = readBanner(found[1]);
  const { isArray, isPattern, mirror, format } = banner;
  const lines = new Lines(text, found.index + found[0].length);
  const [row, column, value]: number[][] = [[], [], []];
  const place = (said: Message): Message => ({ code: 'files.atLine', line: lines.number, said });
  const { size, count } = quotingRefusal(place, () => readSize(lines, banner));

  const add = (i: number, j: number, entry: number): void => {
    if (value.length === count) throw new InputError({ code: 'matrixFiles.surplusEntries', count });
    if (mirror < 0 && i === j && entry !== 0) throw new InputError({ code: 'matrixFiles.skewDiagonal' });
    row.push(i);
    column.push(j);
    value.push(entry);
  };
  const firstRow = (j: number): number => (mirror === 0 ? 0 : mirror > 0 ? j : j + 1);
  let i = firstRow(0);
  let j = 0;
  quotingRefusal(place, () => {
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
        throw new InputError({ code: 'matrixFiles.malformedEntry', text: words.join(' ').slice(0, 60), isPattern });
    }
  });
  if (value.length < count) throw new InputError({ code: 'matrixFiles.endsEarly', found: value.length, count });

  const repeated = isArray ? undefined : repeatedPlace(size, row, column);
  for (let e = 0; mirror && e < count; e++) {
    if (row[e] === column[e]) continue;
    row.push(column[e]);
    column.push(row[e]);
    value.push(mirror * value[e]);
  }
  const hasBothSides = mirror && [1, -1].every((side) => row.some((at, e) => e < count && side * (at - column[e]) > 0));
  if (hasBothSides && repeatedPlace(size, row, column)) throw new InputError({ code: 'matrixFiles.bothTriangles' });
  const warnings: Message[] = [];
  if (repeated) warnings.push({ code: 'matrixFiles.repeatedEntry', ...repeated });
  if (isPattern) warnings.push({ code: 'matrixFiles.pattern' });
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
