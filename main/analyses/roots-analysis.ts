import { findingAt, InputError } from '../../core/model/problems';
import type { Message } from '../../core/presentation/message';
import { readConstant } from '../../core/roots/constant';
import { EquationError } from '../../core/roots/equation/error';
import { findRoots } from '../../core/roots/roots';
import type { EquationFault } from '../../core/studies/roots/equations';
import type { Analysis } from './context';
import { stopwatch } from './stopwatch';

const FIELD_NAMES = { radius: 'Radius', center: 'Centre' };

/** A mistake in the text becomes a problem whose path says where it is. */
function reading<Result>(field: EquationFault[0], work: () => Result): Result {
  try {
    return work();
  } catch (failure) {
    if (!(failure instanceof EquationError)) throw failure;
    const { span, reason: said } = failure;
    const reason: Message = field === 'equation' ? said : { code: 'studies.about', subject: FIELD_NAMES[field], said };
    throw new InputError(
      reason,
      span ? [findingAt([field, span.start, span.end] satisfies EquationFault, reason)] : [],
    );
  }
}

export const roots: Analysis<'roots'> = ({ equation, method, paths, ...circle }, { report }) => {
  const lap = stopwatch();
  const [radius, center] = (['radius', 'center'] as const).map((field) =>
    reading(field, () => readConstant(String(circle[field]))),
  );
  if (radius.im !== 0) throw new InputError({ code: 'studies.complexRadius' });
  const request = { center, radius: radius.re, method, withPaths: paths, report };
  return { ...reading('equation', () => findRoots(equation, request)), seconds: lap() };
};
