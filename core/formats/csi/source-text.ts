// A file's text with its line ends as they are, and the way back from places in that text to the file's bytes.
import { encodingOf } from '../text';

/** Puts `text` in place of the characters from `start` up to `end`. Equal places insert, in the order given. */
export interface TextPatch {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface SourceLine {
  /** From 1. */
  readonly number: number;
  readonly start: number;
  /** Before the line end. */
  readonly end: number;
  /** After it. */
  readonly next: number;
}

const LF = 10;
const CR = 13;
const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

export class SourceText {
  /** A byte-order mark stays in it, before the first line. */
  readonly text: string;
  readonly lineEnd: string;
  private readonly encoding: string;
  private spellings?: Map<string, Uint8Array>;

  constructor(readonly bytes: Uint8Array) {
    this.encoding = encodingOf(bytes);
    this.text = this.decoder().decode(bytes);
    this.lineEnd = /\r*\n|\r/.exec(this.text)?.[0] ?? '\r\n';
  }

  *lines(): Generator<SourceLine> {
    const { text } = this;
    let start = text.startsWith('\ufeff') ? 1 : 0;
    for (let number = 1; start < text.length; number++) {
      let end = start;
      while (end < text.length && text.charCodeAt(end) !== LF && text.charCodeAt(end) !== CR) end++;
      const next = Math.min(end + (text.startsWith('\r\n', end) ? 2 : 1), text.length);
      yield { number, start, end, next };
      start = next;
    }
  }

  /** A name that the file can hold: no quotes, and no letter that its code page may lack. */
  writable(name: string): string {
    const plain = name.replaceAll('×', 'x').replace(/["\p{Cc}]/gu, '_');
    return [...plain].map((letter) => (isAscii(letter) || this.spelling(letter) ? letter : '_')).join('');
  }

  /** Every byte outside the patches is as it was. A \n in a patch becomes the file's line end. */
  patched(patches: readonly TextPatch[]): Uint8Array {
    const byteAt = this.bytePlaces();
    const pieces: Uint8Array[] = [];
    let kept = 0;
    for (const { start, end, text } of [...patches].sort((a, b) => a.start - b.start || a.end - b.end)) {
      pieces.push(this.bytes.subarray(kept, byteAt(start)), this.encode(text.replaceAll('\n', this.lineEnd)));
      kept = byteAt(end);
    }
    return joined([...pieces, this.bytes.subarray(kept)]);
  }

  private decoder(): InstanceType<typeof TextDecoder> {
    return new TextDecoder(this.encoding, { ignoreBOM: true });
  }

  /** For rising places. In every code page an ASCII character that begins a character is one byte. */
  private bytePlaces(): (place: number) => number {
    if (this.encoding.startsWith('utf-16')) return (place) => 2 * place;
    const { bytes } = this;
    const decoder = this.decoder();
    let byte = 0;
    let characters = 0;
    let isMidway = false;
    return (place) => {
      while (characters < place && byte < bytes.length) {
        const isPlain: boolean = !isMidway && bytes[byte] < 0x80;
        const read = isPlain ? ' ' : decoder.decode(bytes.subarray(byte, byte + 1), { stream: true });
        characters += read.length;
        isMidway = read === '' || read.endsWith('\ufffd');
        byte++;
      }
      // A stray byte comes out together with the ASCII character after it.
      return byte - Math.max(characters - place, 0);
    };
  }

  /** TextEncoder writes UTF-8 alone, so a letter is spelt as the file spells it. */
  private spelling(letter: string): Uint8Array | undefined {
    if (!this.spellings) {
      this.spellings = new Map();
      const byteAt = this.bytePlaces();
      for (const { 0: found, index } of this.text.matchAll(/[^\0-\x7f]/gu))
        this.spellings.set(found, this.bytes.subarray(byteAt(index), byteAt(index + found.length)));
    }
    return this.spellings.get(letter);
  }

  private encode(text: string): Uint8Array {
    if (this.encoding.startsWith('utf-16')) {
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++)
        view.setUint16(2 * at, text.charCodeAt(at), this.encoding.endsWith('le'));
      return new Uint8Array(view.buffer);
    }
    const encoder = new TextEncoder();
    if (this.encoding === 'utf-8' || isAscii(text)) return encoder.encode(text);
    return joined(
      [...text].map((letter) =>
        isAscii(letter) ? encoder.encode(letter) : (this.spelling(letter) ?? encoder.encode('_')),
      ),
    );
  }
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
