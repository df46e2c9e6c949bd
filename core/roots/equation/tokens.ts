// Typed text as numbers, names and symbols. Text pasted from a paper or typed in full width means what it shows.
import { EquationError, type Span } from './error';

export interface Token extends Span {
  readonly kind: 'number' | 'imaginary' | 'name' | 'symbol' | 'end';
  readonly text: string;
}

const SPELLINGS: Record<string, string> = {
  '−': '-',
  '–': '-',
  '‐': '-',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '∗': '*',
  '÷': '/',
  '⁄': '/',
  '∕': '/',
  '\u200b': ' ',
  '\u2060': ' ',
  '\ufeff': ' ',
};
const SIGNS: Record<string, string> = { π: 'pi', '√': 'sqrt' };
const SUPERSCRIPT = /^⁻?[⁰¹²³⁴-⁹]+/;
const NUMBER = /^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([ij](?![a-z]))?/;
const NAME = /^(?:log10|log2|[a-z]+)/;
const SYMBOL = /^(?:\*\*|==|[-+*/^=()[\]{}])/;
const SYNONYMS: Record<string, string> = { '**': '^', '==': '=' };

/** One character for one, so that positions stay those of the typed text. */
function plain(character: string): string {
  const simple = SPELLINGS[character] ?? (/[！-～ⅈⅉⅇ]/.test(character) ? character.normalize('NFKC') : character);
  return /[A-Z]/.test(simple) ? simple.toLowerCase() : simple;
}

function stray(text: string, start: number): EquationError {
  const character = String.fromCodePoint(text.codePointAt(start) as number);
  return new EquationError({ code: 'roots.strayCharacter', character }, { start, end: start + character.length });
}

export function tokensOf(typed: string): Token[] {
  const text = typed.split('').map(plain).join('');
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    const rest = text.slice(start);
    let match: RegExpExecArray | null;
    const push = (kind: Token['kind'], meaning: string): number =>
      tokens.push({ kind, text: meaning, start, end: start + (match?.[0].length ?? 1) });
    if ((match = NUMBER.exec(rest))) push(match[2] ? 'imaginary' : 'number', match[1]);
    else if ((match = NAME.exec(rest))) push('name', match[0]);
    else if ((match = SYMBOL.exec(rest))) push('symbol', SYNONYMS[match[0]] ?? match[0]);
    else if ((match = SUPERSCRIPT.exec(rest))) {
      push('symbol', '^');
      if (rest[0] === '⁻') push('symbol', '-');
      push('number', match[0].replace('⁻', '').normalize('NFKC'));
    } else if (SIGNS[rest[0]]) push('name', SIGNS[rest[0]]);
    else if (!/\s/.test(rest[0])) throw stray(text, start);
    start += match?.[0].length ?? 1;
  }
  return [...tokens, { kind: 'end', text: '', start: text.length, end: text.length + 1 }];
}
