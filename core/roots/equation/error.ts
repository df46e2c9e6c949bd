import { worded, type Message } from '../../presentation/message';

/** A stretch of the typed text, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The equation cannot be solved as it is asked. `span` is the text at fault, if any one part is. */
export class EquationError extends Error {
  constructor(
    readonly reason: Message,
    readonly span?: Span,
  ) {
    super(worded(reason));
    this.name = 'EquationError';
  }
}
