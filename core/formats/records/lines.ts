import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import { decodeText } from '../text';

/** Room for a blank line after each sample. */
const MOST_LINES = 2 * LIMITS.recordSamples + 1000;

export const tooManySamples = (): InputError =>
  new InputError(`The file is over the limit of ${LIMITS.recordSamples} samples. Cut it to the part that matters.`);

export function linesOf(source: Uint8Array | string): string[] {
  if (source.length > LIMITS.recordFileBytes)
    throw new InputError(`The file is larger than ${LIMITS.recordFileBytes / 2 ** 20} MiB, the limit for a record.`);
  const text = typeof source === 'string' ? source.replace(/\r\n?/g, '\n') : decodeText(source);
  if (
    (text
      .slice(0, 1000)
      .replaceAll('\0', '')
      .match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 2
  )
    throw new InputError('This is not a text file. Unpack it if it is an archive, or save it as CSV.');
  // DOS ends a file with Ctrl-Z, and fixed-width exports pad with zero bytes.
  const lines = text
    .replaceAll('\0', '')
    .replaceAll('\x1a', '')
    .split('\n', MOST_LINES + 1);
  if (lines.length > MOST_LINES) throw tooManySamples();
  return lines;
}
