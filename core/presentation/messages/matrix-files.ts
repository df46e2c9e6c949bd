// Matrix Market files and matrices in tables.
import { counted } from '../numbers';
import { mebibytes, type Quote, type Quoted } from '../phrases';

export const MATRIX_FILES = {
  'matrixFiles.tooManyRows': ({ count, limit }: { count: number; limit: number }): string =>
    `The matrix has ${counted(count, 'row')}, and the limit is ${limit.toLocaleString('en')}.`,
  'matrixFiles.tooManyEntries': ({ count, limit }: { count: number; limit: number }): string =>
    `The matrix has ${counted(count, 'entry', 'entries')}, and the limit is ${limit.toLocaleString('en')}.`,
  'matrixFiles.dashpotsAlone': ({ type, limit }: { type: string; limit: number }): string =>
    `C holds the dashpots alone: ${type} damping fills the whole matrix, and is written up to ${limit} DOFs. Use Rayleigh damping.`,
  'matrixFiles.damagedGzip': (): string => 'The gzip archive is damaged or cut short. Download or pack it again.',
  'matrixFiles.unpackedTooLarge': ({ limit }: { limit: number }): string =>
    `Unpacked, the file is larger than the limit of ${mebibytes(limit)}.`,
  'matrixFiles.tooLarge': ({ limit }: { limit: number }): string =>
    `The file is larger than ${mebibytes(limit)}, the limit for a matrix.`,
  'matrixFiles.notText': (): string =>
    'This is not a text file. Take the matrix out of its archive, or save it as CSV or Matrix Market.',
  'matrixFiles.unreadFormat': ({ format }: { format: string }): string =>
    `This file is in the ${format} format, which Modeshift does not read. Download or export the matrix as Matrix Market (.mtx).`,
  'matrixFiles.noBanner': (): string =>
    'The first line should be a banner such as "%%MatrixMarket matrix coordinate real general". Name a table .csv.',
  'matrixFiles.complex': (): string => 'The matrix is complex. Only real and integer matrices can be solved.',
  'matrixFiles.unknownBanner': ({ text }: { text: string }): string =>
    `The banner says "${text}". It should say "matrix", then coordinate or array, then real or ` +
    'integer, then general, symmetric or skew-symmetric.',
  'matrixFiles.notWhole': ({
    noun,
    text,
    least,
    most,
    isZero,
  }: {
    noun: string;
    text: string;
    least: number;
    most: number;
    isZero: boolean;
  }): string =>
    `the ${noun} is ${text}, and should be a whole number from ${least}${most < Infinity ? ` to ${most}` : ' up'}.${isZero ? ' Rows and columns count from 1.' : ''}`,
  'matrixFiles.noSizeLine': ({ isArray }: { isArray: boolean }): string =>
    `the size should stand here, as rows, columns${isArray ? '' : ' and entries'}.`,
  'matrixFiles.sizeNotSquare': ({ rows, columns }: { rows: number; columns: number }): string =>
    `the matrix is ${rows} × ${columns}. Eigenvalues need a square one.`,
  'matrixFiles.surplusEntries': ({ count }: { count: number }): string =>
    `there are more entries than the ${count} that the size line announces. Correct it.`,
  'matrixFiles.skewDiagonal': (): string => 'a skew-symmetric matrix has only zeros on its diagonal.',
  'matrixFiles.malformedEntry': ({ text, isPattern }: { text: string; isPattern: boolean }): string =>
    `"${text}" should be a row, a column${isPattern ? '' : ' and a value'}.`,
  'matrixFiles.endsEarly': ({ found, count }: { found: number; count: number }): string =>
    `The file ends after ${found} of its ${count} entries. It may have been cut short.`,
  'matrixFiles.bothTriangles': (): string =>
    'The banner promises one triangle, but both are listed. If the whole matrix is there, write "general" in the banner.',
  'matrixFiles.repeatedEntry': ({ row, column }: { row: number; column: number }): string =>
    `Entry (${row}, ${column}) is listed more than once. Such entries were added up.`,
  'matrixFiles.pattern': (): string => 'The file gives places without values, so each entry was taken as 1.',
  'matrixFiles.rowLabels': (): string => 'The first column counts the rows, so it was taken as their labels.',
  'matrixFiles.columnHeadings': (): string => 'The first row counts the columns, so it was taken as their headings.',
  'matrixFiles.atCell': (
    { line, column, said }: { line: number; column: number; said: Quoted },
    quote: Quote,
  ): string => `Line ${line}, column ${column}: ${quote(said)}`,
  'matrixFiles.emptyCell': (): string => 'the cell is empty. Write 0 for a zero entry.',
  'matrixFiles.raggedRow': ({
    line,
    count,
    firstLine,
    size,
  }: {
    line: number;
    count: number;
    firstLine: number;
    size: number;
  }): string => `Line ${line} has ${count} values, but line ${firstLine} has ${size}. Write every entry, zeros too.`,
  'matrixFiles.tableNotSquare': ({
    rows,
    columns,
    firstLine,
  }: {
    rows: number;
    columns: number;
    firstLine: number;
  }): string =>
    `The matrix is ${rows} × ${columns}, counting from line ${firstLine}. Eigenvalues need a square one.` +
    (columns === 3 ? ' A list of rows, columns and values needs a Matrix Market banner.' : ''),
  'matrixFiles.noNumbers': (): string => 'There are no numbers here. Give a square matrix, one row on each line.',
};
