// The work that one equation may take. It is counted, not timed, so that every machine gives the same answer.
import { EquationError } from './equation/error';
import { EQUATION_LIMITS } from './limits';

/** One term of a sum in a tight loop, such as one estimate's push on another. */
export const TERM_WORK = 0.12;

/** In steps of a formula in double precision. */
export class Budget {
  spent = 0;

  constructor(private readonly most: number = EQUATION_LIMITS.work) {}

  spend(work: number): void {
    this.expect(work);
    this.spent += work;
  }

  /** Refuses now, if this work that lies ahead cannot be finished. */
  expect(work: number): void {
    if (this.spent + work > this.most) throw new EquationError({ code: 'roots.takesTooLong' });
  }
}
