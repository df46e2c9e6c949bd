// A loaded span's true curve: the shape that its ends give it, plus the sag that it would have with both ends fixed.
import { toGlobal, type Vector3 } from '../../model/geometry';
import type { PartLoad } from '../part-load';
import { addEquivalent, interpolated, PLANES } from './interpolation';
import type { Rigidity } from './rigidity';
import type { Span } from './spans';
import { forEachForce } from './strips';

/** Integrates from the first end (Macaulay), where the support gives the opposite of the equivalent loads. */
function addSag(span: Span, rigidity: Rigidity, loads: readonly PartLoad[], t: number, local: number[]): void {
  const over = (value: number, stiffness: number): number => (stiffness > 0 ? value / stiffness : 0);
  const add = (at: number, force: Vector3, moment: Vector3): void => {
    const x = (t - at) * span.length;
    local[0] -= over(force[0] * x, rigidity.EA);
    local[3] -= over(moment[0] * x, rigidity.GJ);
    for (const { deflection: v, rotation: r, slope, EI, GA } of PLANES) {
      const couple = slope * moment[r - 3];
      local[v] += over((force[v] * x ** 3) / 6 - (couple * x * x) / 2, rigidity[EI]) - over(force[v] * x, rigidity[GA]);
      local[r] += slope * over((force[v] * x * x) / 2 - couple * x, rigidity[EI]);
    }
  };
  const ends = new Float64Array(12);
  for (const load of loads) {
    forEachForce(span, load, 1, (at, force, moment) => addEquivalent(span, rigidity, at, force, moment, ends));
    forEachForce(span, load, t, add);
  }
  add(0, [-ends[0], -ends[1], -ends[2]], [-ends[3], -ends[4], -ends[5]]);
}

/** The six global displacements at t, from 0 to 1; nothing where no load bends the span between its ends. */
export function loadedCurve(
  span: Span,
  rigidity: Rigidity,
  u: Float64Array,
  loads: readonly PartLoad[],
): ((t: number) => number[]) | undefined {
  let isBent = false;
  for (const load of loads)
    forEachForce(
      span,
      load,
      1,
      (_, force, moment) => (isBent ||= Boolean(force[1] || force[2] || moment[1] || moment[2])),
    );
  if (!isBent || span.kind !== 'beam') return undefined;
  return (t) => {
    const local = interpolated(span, rigidity, u, t);
    addSag(span, rigidity, loads, t, local);
    return [...toGlobal(span.axes, local), ...toGlobal(span.axes, local, 3)];
  };
}
