import type { Complex } from '../linalg/complex';
import { Evaluator } from './arithmetic/evaluator';
import { narrowed } from './arithmetic/wide-disc';
import { EquationError } from './equation/error';
import { Formula } from './equation/formula';
import { parseEquation } from './equation/parser';
import { QuotientBuilder } from './equation/quotient';

/** The value of a constant such as "2 + 3i" or "4*pi". */
export function readConstant(text: string): Complex {
  const notANumber = new EquationError({ code: 'roots.notANumber' });
  if (text.trim() === '' || text.includes('=')) throw notANumber;
  const evaluator = new Evaluator(new Formula());
  const builder = new QuotientBuilder(evaluator);
  const term = builder.value(builder.build(parseEquation(text)));
  const value = evaluator.formula.isConstant(term) ? evaluator.constant(term) : undefined;
  if (!value) throw notANumber;
  const { re, im, radius, exponent } = narrowed(value);
  const plain = (part: number): number => (Math.abs(part) <= radius ? 0 : part * 2 ** exponent);
  const x = plain(re);
  const y = plain(im);
  if (!Number.isFinite(x + y)) throw new EquationError({ code: 'roots.numberTooLarge' });
  return { re: x, im: y };
}
