// Statics and modes.
import { nameList, suggestion } from '../phrases';
import { placeList, placeText, type Place, type Places } from '../places';

const gibibytes = (bytes: number): string => `${(bytes / 2 ** 30).toFixed(1)} GiB`;
const grouped = (count: number): string => count.toLocaleString('en');

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

const TOO_STIFF = 'Make very stiff members and springs about a million times their neighbours and no more.';

export const STRUCTURE = {
  'structure.unknownLoadCase': ({ id, known }: { id: string; known: readonly string[] }): string =>
    `There is no load case "${id}".${suggestion(id, known)} ` +
    (known.length ? `The model has ${nameList(known)}.` : 'The model has none; add one to "loadCases".'),
  'structure.envelopeAsCase': ({ id, cases }: { id: string; cases: readonly string[] }): string =>
    `"${id}" is an envelope, and one load case or combination is needed here. Name one of its cases: ${nameList(cases)}.`,
  'structure.circularCombination': ({ circle }: { circle: readonly string[] }): string =>
    `Combination "${circle[0]}" includes itself: ${[...circle, circle[0]].join(' → ')}. Remove one of these factors.`,
  'structure.fewerModes': ({ found, asked }: { found: number; asked: number }): string =>
    `Only ${found === 1 ? '1 mode exists' : `${found} modes exist`}, one for each DOF with mass; ${asked} were asked for.`,
  'structure.noFreeMass': (): string =>
    'No mass is free to move: it all lies on supports or out of the plane. Add mass to a free node or a member.',
  'structure.cannotCarry': ({ case: id, moving }: { case: string; moving: Places }): string =>
    `The structure cannot carry load case "${id}": nothing resists it at ${placeList(moving)}. ` +
    'Add a support or a member there, or remove a release.',
  'structure.unstableUnloaded': ({ place }: { place: Place }): string =>
    `The structure is unstable at ${placeText(place)}, although this load does not move it there. ` +
    'Forces are right; displacements are measured with that place held.',
  'structure.roundedStatics': ({ error }: { error: number }): string =>
    `Rounding may have changed these results by ${error.toExponential(0)} of their value.`,
  'structure.unstable': ({ isHeld, zeros, moving }: { isHeld: boolean; zeros: number; moving: Places }): string =>
    `The structure is ${isHeld ? 'unstable (a mechanism, or too few supports)' : 'unsupported'}: ` +
    `${zeros === 1 ? '1 mode has' : `${zeros} modes have`} zero frequency. It moves freely at ${placeList(moving)}.`,
  'structure.unconfirmed': (): string =>
    'The Sturm count did not confirm these modes, so one may be missing. Check for extreme contrasts in stiffness.',
  'structure.roundedModes': ({ error }: { error: number }): string =>
    `Rounding may have changed these eigenvalues by ${error.toExponential(0)} of their value. ` +
    'Very fine divisions and very stiff members or springs cause this.',
  'structure.buckles': ({ case: id }: { case: string }): string =>
    `The frame buckles under load case "${id}", so it has no modes with P-delta. Reduce the load, stiffen the frame, or switch P-delta off.`,
  'structure.tooStiff': ({ place }: { place: Place }): string =>
    `Stiffnesses around ${placeText(place)} differ too much to be solved in double precision. ` +
    'Use fewer divisions, or make very stiff members and springs about a million times their neighbours and no more.',
  'structure.tooManyDofs': ({ dofs, limit, bytes }: { dofs: number; limit: number; bytes: number }): string =>
    `The model has about ${grouped(dofs)} DOFs, and the limit is ${grouped(limit)}. ` +
    `Solving it for 50 modes would need about ${gibibytes(bytes)} of memory. Use fewer divisions, or model part of the structure.`,
  'structure.tooMuchMemory': ({ dofs, bytes, heap }: { dofs: number; bytes: number; heap: number }): string =>
    `Solving ${grouped(dofs)} DOFs for these modes would need about ${gibibytes(bytes)} of memory, ` +
    `and a solver has ${gibibytes(heap)}. Ask for fewer modes, or use fewer divisions.`,
  'structure.noEquilibrium': ({ case: id }: { case: string }): string =>
    `The frame buckles under load case "${id}": with P-delta it finds no equilibrium. Reduce the load, or stiffen the frame.`,
  'structure.outOfBalance': ({ place, share }: { place: Place; share: number }): string =>
    `The forces at ${placeText(place)} are out of balance by ${percent(share)} of the largest force, so do not rely on them. ${TOO_STIFF}`,
  'structure.roundedForces': ({ members, share }: { members: readonly string[]; share: number }): string =>
    `Rounding may have changed the forces in ${nameList(members, 4)} by ${percent(share)} of the largest force. ${TOO_STIFF}`,
  'structure.sharedReactions': ({ floor }: { floor: string }): string =>
    `Rigid floor "${floor}" has more horizontal supports than it needs, so how they share its load cannot be known. ` +
    'They are given the shares of equal springs; the total is right. Take the supported nodes out of the floor to see the true ones.',
  'structure.cutsRepeated': ({ last, through }: { last: number; through: number }): string =>
    `Mode ${last} is repeated: ${through === last + 1 ? `mode ${through} has` : `modes ${last + 1} to ${through} have`} the same value, and the list cuts them apart. ` +
    `Any blend of their shapes is a mode too. Ask for ${through} modes to have them all.`,
  'structure.constrainedReactions': ({ constraint }: { constraint: string }): string =>
    `Constraint "${constraint}" ties several supports together. The sum of their reactions is right, but statics cannot tell how they share it.`,
  'structure.loadOnInactive': ({ dofs }: { dofs: readonly string[] }): string =>
    `Some of the load acts along ${dofs.join(' and ')}, which the model's active DOFs leave out. It moves nothing and is in no reaction.`,
};
