// equation = sum ["=" sum];  sum = product {("+" | "-") product};  product = signed {["*" | "/"] signed}
// signed = ("+" | "-") signed | atom ["^" signed];  atom = number | name | function ["^" number] group | group
import { closest, distance } from 'fastest-levenshtein';
import { EQUATION_LIMITS } from '../limits';
import { EquationError, type Span } from './error';
import { FUNCTION_NAMES } from './functions';
import { tokensOf, type Token } from './tokens';

/** An operand that is subtracted, in a sum, or divided by, in a product. */
export interface Operand {
  readonly isInverted: boolean;
  readonly value: Expression;
}

export type Expression = Span &
  (
    | { readonly kind: 'number' | 'imaginary'; readonly digits: string }
    | { readonly kind: 'z' | 'pi' | 'e' }
    | { readonly kind: 'sum' | 'product'; readonly operands: readonly Operand[] }
    | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
    | { readonly kind: 'call'; readonly name: string; readonly argument: Expression }
  );

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const opens = ({ kind, text }: Token): boolean => kind === 'symbol' && text in CLOSING;

function unknownName(token: Token): EquationError {
  const { text } = token;
  const glued = [...FUNCTION_NAMES].reverse().find((name) => text === `${name}z` || text === `z${name}`);
  if (glued) return new EquationError({ code: 'roots.gluedName', name: text, known: glued }, token);
  const nearest = closest(text, FUNCTION_NAMES);
  const isNear = text.length > 2 && distance(text, nearest) <= Math.min(2, text.length >> 1);
  return new EquationError({ code: 'roots.unknownName', name: text, nearest: isNear ? nearest : undefined }, token);
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  equation(): Expression {
    const left = this.sum();
    const right = this.take('=') && this.sum();
    if (this.next.text === '=') throw new EquationError({ code: 'roots.secondEquals' }, this.next);
    if (this.next.kind !== 'end')
      throw new EquationError({ code: 'roots.closesNothing', bracket: this.next.text }, this.next);
    if (!right) return left;
    return this.list('sum', left.start, [
      { isInverted: false, value: left },
      { isInverted: true, value: right },
    ]);
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private since(start: number): Span {
    return { start, end: this.tokens[this.at - 1].end };
  }

  private take(...symbols: string[]): Token | undefined {
    return this.next.kind === 'symbol' && symbols.includes(this.next.text) ? this.tokens[this.at++] : undefined;
  }

  private list(kind: 'sum' | 'product', start: number, operands: Operand[]): Expression {
    if (operands.length === 1 && !operands[0].isInverted) return operands[0].value;
    return { kind, operands, ...this.since(start) };
  }

  private sum(): Expression {
    const { start } = this.next;
    const operands = [{ isInverted: false, value: this.product() }];
    for (let sign; (sign = this.take('+', '-'));)
      operands.push({ isInverted: sign.text === '-', value: this.product() });
    return this.list('sum', start, operands);
  }

  private product(): Expression {
    const { start } = this.next;
    const operands = [{ isInverted: false, value: this.signed() }];
    for (;;) {
      const operator = this.take('*', '/');
      if (!operator) {
        if (this.next.kind === 'end' || (this.next.kind === 'symbol' && !opens(this.next))) break;
        this.checkJuxtaposition(operands[operands.length - 1]);
      }
      operands.push({ isInverted: operator?.text === '/', value: this.signed() });
    }
    return this.list('product', start, operands);
  }

  /** 2z and (z − 1)(z + 1) are products. Where readers would differ, the user must say. */
  private checkJuxtaposition({ isInverted, value }: Operand): void {
    const { next } = this;
    if (next.kind === 'number' || next.kind === 'imaginary')
      throw new EquationError({ code: 'roots.missingOperator' }, next);
    const span = { start: value.start, end: next.end };
    if (isInverted) throw new EquationError({ code: 'roots.ambiguousQuotient' }, span);
    if (value.kind === 'power' && value.base.kind !== 'z' && next.text === 'z' && next.start === value.end)
      throw new EquationError({ code: 'roots.ambiguousPower' }, span);
  }

  private signed(): Expression {
    const { start } = this.next;
    if (++this.depth > EQUATION_LIMITS.equationDepth)
      throw new EquationError({ code: 'roots.tooDeep', limit: EQUATION_LIMITS.equationDepth }, this.next);
    const sign = this.take('+', '-');
    let value = sign ? this.list('sum', start, [{ isInverted: sign.text === '-', value: this.signed() }]) : this.atom();
    if (!sign && this.take('^')) value = { kind: 'power', base: value, exponent: this.signed(), ...this.since(start) };
    this.depth--;
    return value;
  }

  private atom(): Expression {
    const token = this.next;
    const { kind, text, start, end } = token;
    if (opens(token)) return this.group();
    if (kind === 'end') throw new EquationError({ code: 'roots.endsTooSoon' }, token);
    if (kind === 'symbol') throw new EquationError({ code: 'roots.missingOperand', symbol: text }, token);
    this.at++;
    if (kind !== 'name') return { kind, digits: text, start, end };
    if (text === 'z' || text === 'pi' || text === 'e') return { kind: text, start, end };
    if (text === 'i' || text === 'j') return { kind: 'imaginary', digits: '1', start, end };
    if (!FUNCTION_NAMES.includes(text)) throw unknownName(token);
    return this.call(token);
  }

  /** sin^2(z) is sin(z)^2. */
  private call(name: Token): Expression {
    const isRaised = this.take('^');
    if (isRaised && this.next.kind !== 'number')
      throw new EquationError({ code: 'roots.powerBeforeArgument', name: name.text }, this.next);
    const exponent = isRaised && this.atom();
    if (!opens(this.next)) throw new EquationError({ code: 'roots.bareArgument', name: name.text }, name);
    const base: Expression = { kind: 'call', name: name.text, argument: this.group(), ...this.since(name.start) };
    return exponent ? { kind: 'power', base, exponent, ...this.since(name.start) } : base;
  }

  private group(): Expression {
    const opening = this.tokens[this.at++];
    const inner = this.sum();
    if (this.take(CLOSING[opening.text])) return { ...inner, ...this.since(opening.start) };
    if (this.next.kind === 'end' || this.next.text === '=')
      throw new EquationError({ code: 'roots.neverClosed', bracket: opening.text }, opening);
    throw new EquationError(
      { code: 'roots.wrongBracket', opening: opening.text, closing: CLOSING[opening.text] },
      this.next,
    );
  }
}

/** The left side less the right. The text is only ever read, never run. */
export function parseEquation(text: string): Expression {
  const { equationLength } = EQUATION_LIMITS;
  if (text.length > equationLength)
    throw new EquationError({ code: 'roots.tooLong', length: text.length, limit: equationLength });
  const tokens = tokensOf(text);
  if (tokens.length === 1) throw new EquationError({ code: 'roots.empty' });
  return new Parser(tokens).equation();
}
