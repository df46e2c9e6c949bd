import { parameterName, type Parameter } from '../../core/parameters/parameters';
import type { Axis } from '../plot/plot';

/** Candidate sections go by name, each with room to either side. */
export function alphaAxis(parameter: Parameter, [min, max]: readonly [number, number]): Axis {
  if (parameter.property !== 'section') return { label: `α, ${parameterName(parameter)}`, min, max };
  const names = ['as modelled', ...parameter.candidates];
  return {
    label: parameterName(parameter),
    min: min - 0.5,
    max: max + 0.5,
    integer: true,
    format: (alpha) => names[alpha] ?? '',
  };
}
