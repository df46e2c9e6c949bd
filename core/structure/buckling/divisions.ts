// What the elements leave out. A cubic overstates an element's buckling load by about (kl)⁴/720, with k² = λN/EI,
// and a truss member cannot bow at all.
import type { Division } from '../../editing/edits/divisions';
import type { Rigidity } from '../../elements/beam/rigidity';
import { LIMITS } from '../../model/limits';
import type { Message } from '../../presentation/message';
import type { Prestress } from '../prestress';
import type { Skeleton } from '../skeleton';

/** kl of an element that is within 0.06%. */
const FINE_ENOUGH = 0.8;
/** A member in tension has no buckling mode of its own to resolve. */
const MOST_PIECES = { compression: 16, tension: 4 };
/** How much too high the first factor, and any other, may be without a warning. */
const TOLERATED = [0.005, 0.02];

const weakestBending = ({ EIy, EIz }: Rigidity): number => Math.min(EIy || Infinity, EIz || Infinity);

/** The members that need more elements to follow the shapes up to `factor`; Infinity asks for all in compression. */
export function finerDivisions({ model, members }: Skeleton, prestress: Prestress, factor: number): Division[] {
  return members.flatMap((member) => {
    let pieces = 1;
    prestress.get(member)?.forEach(({ n11: force }, at) => {
      if (force === 0) return;
      const { kind, length } = member.spans[at];
      if (kind !== 'beam') return;
      const kl = length * Math.sqrt((factor * Math.abs(force)) / weakestBending(member.rigidity)) || 0;
      pieces = Math.max(
        pieces,
        Math.min(Math.ceil(kl / FINE_ENOUGH), MOST_PIECES[force < 0 ? 'compression' : 'tension']),
      );
    });
    const { divisions = 1 } = model.members[member.index];
    const finer = Math.min(pieces * divisions, LIMITS.divisions);
    return finer > divisions ? { member: member.id, divisions: finer } : [];
  });
}

/** `refined` are the factors of the divided model; null where that is too large to solve. */
export function divisionWarning(
  factors: readonly number[],
  refined: readonly number[] | null,
  divisions: readonly Division[],
): Message | undefined {
  const neediest = [...divisions].sort((a, b) => b.divisions - a.divisions);
  const advice = { divisions: neediest[0].divisions, members: neediest.map(({ member }) => member) };
  if (!refined) return { code: 'buckling.mayBeTooHigh', ...advice };
  if (factors.length === 0 && refined.length > 0) return { code: 'buckling.hidden', refined: refined[0], ...advice };
  const at = factors.findIndex((factor, j) => factor > refined[j] * (1 + TOLERATED[Math.min(j, 1)]));
  return at < 0
    ? undefined
    : { code: 'buckling.tooHigh', mode: at + 1, factor: factors[at], refined: refined[at], ...advice };
}

/** Names the truss members whose Euler load, as pin-ended struts, is reached before `first`. */
export function strutWarning(skeleton: Skeleton, prestress: Prestress, first: number): Message | undefined {
  const struts = skeleton.members
    .flatMap((part) => {
      const member = skeleton.model.members[part.index];
      const force = prestress.get(part)?.[0].n11 ?? 0;
      if (member.type !== 'truss' || force >= 0) return [];
      const EI = weakestBending(skeleton.rigidityOf(part.index, { member: { ...member, type: 'beam' } }));
      return { id: part.id, factor: (Math.PI ** 2 * EI) / (part.length ** 2 * -force) };
    })
    .filter(({ factor }) => factor < first)
    .sort((a, b) => a.factor - b.factor);
  if (struts.length === 0) return undefined;
  return { code: 'buckling.struts', members: struts.map(({ id }) => id), factor: struts[0].factor };
}
