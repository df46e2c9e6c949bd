// Bytes to text, for every reader.
import type { Message } from '../presentation/message';
import { clearCodePage, decodeAs } from './code-pages';

interface Decoded {
  readonly text: string;
  /** The encoding that was assumed for a file that is not valid Unicode. */
  readonly guessed?: string;
}

/** By its byte-order mark, or by the zero bytes that UTF-16 puts beside ASCII. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = [0, 1].map((parity) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.max(...zeros) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Western accents can pass as Shift_JIS too, but then give half-width kana or a lone kanji inside a Latin word. */
function looksJapanese(text: string): boolean {
  const runs = text.match(/[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+/g) ?? [];
  return (
    runs.some((run) => run.length > 1) || (runs.length > 0 && !/[a-z][\u4e00-\u9fff]|[\u4e00-\u9fff][a-z]/.test(text))
  );
}

function decodeLegacy(bytes: Uint8Array): Required<Decoded> {
  const japanese = decodeAs('shift_jis', bytes);
  // Other code pages almost never pass as UTF-8, so text that mostly does is UTF-8 with a stray byte.
  const lenient = new TextDecoder().decode(bytes);
  const [broken, beyondAscii] = [/\ufffd/g, /[\u0080-\uffff]/g].map((pattern) => lenient.match(pattern)?.length ?? 0);
  if (4 * broken <= beyondAscii) return { text: lenient, guessed: 'UTF-8' };
  const page = clearCodePage(bytes);
  if (page) return { text: new TextDecoder(page).decode(bytes), guessed: page };
  return japanese !== undefined && looksJapanese(japanese)
    ? { text: japanese, guessed: 'Shift_JIS' }
    : { text: new TextDecoder('windows-1252').decode(bytes), guessed: 'Windows-1252' };
}

function decode(bytes: Uint8Array): Decoded {
  const text = decodeAs(utf16Order(bytes) ?? 'utf-8', bytes);
  return text === undefined ? decodeLegacy(bytes) : { text };
}

/** Unicode or a Windows code page, without a byte-order mark and with \n for every line end. */
export function decodeText(bytes: Uint8Array): string {
  const { text } = decode(bytes);
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** A file does not mark its code page, and a wrong guess garbles names, so a guess is owned up to. */
export function encodingWarnings(bytes: Uint8Array): Message[] {
  const { guessed } = decode(bytes);
  return guessed ? [{ code: 'files.guessedEncoding', encoding: guessed }] : [];
}

/** The name by which TextDecoder knows the encoding that `decodeText` takes. */
export const encodingOf = (bytes: Uint8Array): string =>
  decode(bytes).guessed?.toLowerCase() ?? utf16Order(bytes) ?? 'utf-8';
