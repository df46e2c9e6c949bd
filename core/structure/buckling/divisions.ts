// What the elements leave out. A cubic overstates an element's buckling load by about (kl)⁴/720, with k² = λN/EI,
// and a truss member cannot bow at all.
import type { Division } from '../../editing/edits/divisions';
import { LIMITS } from '../../model/limits';
import { sectionProperties } from '../../model/sections';
import { nameList } from '../../presentation/phrases';
import { memberRigidity, type Rigidity } from '../rigidity';
import type { AxialForces, Structure } from '../structure';

/** kl of an element that is within 0.06%. */
const FINE_ENOUGH = 0.8;
/** A member in tension has no buckling mode of its own to resolve. */
const MOST_PIECES = { compression: 16, tension: 4 };
/** How much too high the first factor, and any other, may be without a warning. */
const TOLERATED = [0.005, 0.02];

const weakestBending = ({ EIy, EIz }: Rigidity): number => Math.min(EIy || Infinity, EIz || Infinity);
const rounded = (value: number): number => Number(value.toPrecision(4));

/** The members that need more elements to follow the shapes up to `factor`; Infinity asks for all in compression. */
export function finerDivisions(structure: Structure, forces: AxialForces, factor: number): Division[] {
  return structure.model.members.flatMap(({ id, divisions = 1 }, member) => {
    let pieces = 1;
    structure.meshes[member].elements.forEach(({ kind, length }, index) => {
      const force = forces[member][index];
      if (kind !== 'beam' || force === 0) return;
      const kl = length * Math.sqrt((factor * Math.abs(force)) / weakestBending(structure.rigidities[member])) || 0;
      pieces = Math.max(
        pieces,
        Math.min(Math.ceil(kl / FINE_ENOUGH), MOST_PIECES[force < 0 ? 'compression' : 'tension']),
      );
    });
    const finer = Math.min(pieces * divisions, LIMITS.divisions);
    return finer > divisions ? { member: id, divisions: finer } : [];
  });
}

/** `refined` are the factors of the divided model; null where that is too large to solve. */
export function divisionWarning(
  factors: readonly number[],
  refined: readonly number[] | null,
  divisions: readonly Division[],
): string | undefined {
  const neediest = [...divisions].sort((a, b) => b.divisions - a.divisions);
  const advice = `Use more divisions, up to ${neediest[0].divisions}, in ${nameList(
    neediest.map(({ member }) => member),
    4,
  )}.`;
  if (!refined) return `The factors may be too high, because members are undivided or divided too coarsely. ${advice}`;
  if (factors.length === 0 && refined.length > 0)
    return `Undivided members hide the buckling: once they are divided, the first factor is ${rounded(refined[0])}. ${advice}`;
  const mode = factors.findIndex((factor, j) => factor > refined[j] * (1 + TOLERATED[Math.min(j, 1)]));
  if (mode < 0) return undefined;
  const excess = (100 * (factors[mode] / refined[mode] - 1)).toFixed(1);
  return (
    `Factor ${mode + 1} is ${excess}% too high, because members are undivided or divided too coarsely: ` +
    `it falls from ${rounded(factors[mode])} to ${rounded(refined[mode])} with finer divisions. ${advice}`
  );
}

/** Names the truss members whose Euler load, as pin-ended struts, is reached before `first`. */
export function strutWarning(structure: Structure, forces: AxialForces, first: number): string | undefined {
  const { model, meshes } = structure;
  const materials = new Map(model.materials.map((material) => [material.id, material]));
  const struts = model.members
    .flatMap((member, index) => {
      const force = forces[index][0];
      const material = materials.get(member.material);
      const section = structure.sectionOf(index);
      if (member.type !== 'truss' || force >= 0 || !material || !sectionProperties(section).A) return [];
      const EI = weakestBending(memberRigidity(model, { ...member, type: 'beam' }, section, material));
      return { id: member.id, factor: (Math.PI ** 2 * EI) / (meshes[index].elements[0].length ** 2 * -force) };
    })
    .filter(({ factor }) => factor < first)
    .sort((a, b) => a.factor - b.factor);
  if (struts.length === 0) return undefined;
  const names = nameList(
    struts.map(({ id }) => id),
    4,
  );
  return (
    `A truss member cannot bow between its ends in this analysis. As pin-ended struts, ${names} would buckle sooner, ` +
    `from a factor of ${rounded(struts[0].factor)}. To include that, make them divided beams with end releases.`
  );
}
