import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problems';
import { decodeText } from '../text';
import { refuseUnreadBinary } from './unread-formats';

/** Room for a blank line after each sample. */
const MOST_LINES = 2 * LIMITS.recordSamples + 1000;

export const tooManySamples = (): InputError =>
  new InputError({ code: 'records.tooManySamples', limit: LIMITS.recordSamples });

export function linesOf(source: Uint8Array | string): string[] {
  if (source.length > LIMITS.recordFileBytes)
    throw new InputError({ code: 'records.tooManyBytes', limit: LIMITS.recordFileBytes });
  if (typeof source !== 'string') refuseUnreadBinary(source);
  const text = typeof source === 'string' ? source.replace(/\r\n?/g, '\n') : decodeText(source);
  if (
    (text
      .slice(0, 1000)
      .replaceAll('\0', '')
      .match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 2
  )
    throw new InputError({ code: 'records.notText' });
  // DOS ends a file with Ctrl-Z, and fixed-width exports pad with zero bytes.
  const lines = text
    .replaceAll('\0', '')
    .replaceAll('\x1a', '')
    .split('\n', MOST_LINES + 1);
  if (lines.length > MOST_LINES) throw tooManySamples();
  return lines;
}
