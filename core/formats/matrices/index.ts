// The one way in for a matrix: Matrix Market, gzipped or not, or a table.
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import { decodeText } from '../text';
import type { MatrixFile } from './entry';
import { gunzip, isGzip } from './gzip';
import { BANNER, readMatrixMarket } from './matrix-market';
import { readMatrixTable } from './table';

export type { MatrixFile };

/** By how the file begins. */
const UNREAD_FORMATS: Record<string, RegExp> = {
  // A line with the matrix's type and size, such as "RSA 48 48 224", then the Fortran format of its pointers.
  'Harwell-Boeing or Rutherford-Boeing': /^\s*[rcpiq][suhzr][ae](?: +\d+){3,4}\s+\( *\d*i\d+ *\)/im,
  MATLAB: /^MATLAB \d\.\d MAT-file/,
};

/** `name` is the file's, if there is one. Throws an InputError that names the place. */
export function readMatrix(source: Uint8Array | string, name = ''): MatrixFile {
  if (source.length > LIMITS.matrixFileBytes)
    throw new InputError({ code: 'matrixFiles.tooLarge', limit: LIMITS.matrixFileBytes });
  const text =
    typeof source === 'string'
      ? source.replace(/\r\n?/g, '\n')
      : decodeText(isGzip(source) ? gunzip(source, LIMITS.matrixFileBytes) : source);
  const head = text.slice(0, 4000);
  const format = Object.keys(UNREAD_FORMATS).find((each) => UNREAD_FORMATS[each].test(head));
  if (format) throw new InputError({ code: 'matrixFiles.unreadFormat', format });
  if ((head.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 2) throw new InputError({ code: 'matrixFiles.notText' });
  const banner = BANNER.exec(head);
  if (banner) return readMatrixMarket(text, banner);
  if (/\.mtx(?:\.gz)?$/i.test(name)) throw new InputError({ code: 'matrixFiles.noBanner' });
  return readMatrixTable(text);
}
