// The model format and its checks.
import { brief, counted } from '../numbers';
import { capitalised, didYouMean, fieldPath, nameList, type Quote, type Quoted } from '../phrases';

const PLATE_BOUNDS = {
  depth: 'the depth',
  depthLeft: 'the depth under the top flange',
  radius: 'half the diameter',
  halfWidth: 'half the width',
  halfDepth: 'half the depth',
  width: 'the width',
};

const MASSLESS_CAUSES = {
  upward: 'its loads act upward. Gravity loads are negative in z',
  selfWeight: 'it holds only self-weight, which is mass already, by the density. Give it downward loads, or remove it',
  noLoad: 'it has no downward load. Give it some, or remove it',
};

export const MODEL = {
  'model.whole': (): string => 'The model',
  'model.entry': ({
    noun,
    index,
    id,
    node,
    path,
  }: {
    noun: string;
    index: number;
    id?: string;
    node?: string;
    path: readonly (string | number)[];
  }): string => {
    const entry = id !== undefined ? `"${id}"` : node !== undefined ? `at node "${node}"` : `number ${index + 1}`;
    return `${capitalised(noun)} ${entry}${path.length ? `, ${fieldPath(path)}` : ''}`;
  },
  'model.problems': ({ said }: { said: readonly Quoted[] }, quote: Quote): string =>
    [
      said.length === 1 ? 'The model has a problem:' : `The model has ${said.length} problems:`,
      ...said.map((one) => `  - ${quote(one)}`),
    ].join('\n'),
  'model.newerVersion': ({ version }: { version: number }): string =>
    `The model is in format version ${version}. Open it with a newer Modeshift.`,
  'model.duplicateId': ({ noun }: { noun: string }): string => `is a duplicate. Give each ${noun} its own id.`,
  'model.unknownReference': ({
    list,
    noun,
    id,
    nearest,
  }: {
    list: string;
    noun: string;
    id: string;
    nearest?: string;
  }): string => `names an unknown ${noun} "${id}".${didYouMean(nearest) || ` Add it to ${list}, or correct the name.`}`,
  'model.sharedCaseName': ({ noun }: { noun: string }): string =>
    `is also the name of a ${noun}. Give each load case, combination and envelope its own.`,
  'model.namesEnvelope': ({ id }: { id: string }): string =>
    `names "${id}", which is an envelope. Name a load case or a combination.`,
  'model.circularCombination': ({ through }: { through: readonly string[] }): string =>
    `includes itself${through.length ? `, through ${nameList(through)}` : ''}. Remove that factor.`,
  'model.repeatedCorner': ({ id }: { id: string }): string =>
    `lists "${id}" twice. List each corner once: the outline closes itself.`,
  'model.edgeWithoutLength': ({ from, to }: { from: string; to: string }): string =>
    `has no length: "${from}" and "${to}" are at one place. Name the two ends of the line, or use a support.`,
  'model.startPastEnd': ({ start, end }: { start: number; end: number }): string =>
    `is ${start}, which is not before the end at ${end}. Give both as shares of the length, with the start first.`,
  'model.storeysAtOneHeight': ({ other }: { other: string }): string =>
    `is the height of storey "${other}" too. Move one, or remove it.`,
  'model.gridLineAxis': ({ hasBoth }: { hasBoth: boolean }): string =>
    `has ${hasBoth ? 'both x and y' : 'neither x nor y'}. Give x for a line that runs along y, or y for one along x.`,
  'model.repeatedMassSource': ({ id }: { id: string }): string => `counts "${id}" a second time. Remove one.`,
  'model.zeroLength': ({ from, to }: { from: string; to: string }): string =>
    `has zero length: "${from}" and "${to}" are at one place. Move a node, or remove the member.`,
  'model.offsetsFillMember': ({ length }: { length: number }): string =>
    `take up the whole length of ${+length.toPrecision(6)}. Shorten them.`,
  'model.linkToItself': (): string => 'is the node it starts from. Leave it out to link to the ground.',
  'model.axialLinkWithoutLength': (): string =>
    'is "axial", which needs two nodes apart. Name a global DOF, or another "to" node.',
  'model.offDiaphragm': ({ level, nodes }: { level: number; nodes: readonly string[] }): string =>
    `has nodes off its plane z = ${level}: ${nameList(nodes, 50)}. Move them, or take them out of it.`,
  'model.sharedByDiaphragms': ({ nodes }: { nodes: readonly string[] }): string =>
    `shares ${nameList(nodes)} with another diaphragm. Merge the two, or keep each node in one.`,
  'model.outOfPlane': ({ dof }: { dof?: string }): string =>
    `${dof ? `"${dof}" ` : ''}is out of the plane. A plane frame lies in x–z, with z up: correct it, or make the kind "space".`,
  'model.plateTooThick': ({ value, bound }: { value: number; bound: keyof typeof PLATE_BOUNDS }): string =>
    `is ${value}, more than ${PLATE_BOUNDS[bound]}. Make it thinner.`,
  'model.mixedRayleigh': (): string => 'of type "rayleigh" takes either "ratio" and two "modes", or "a0" and "a1".',
  'model.noMass': (): string =>
    'The model has no mass. Give a material a density, a member or an area added mass, or a node a mass, or make a load case a mass source.',
  'model.noNodes': (): string => 'The model has no nodes, and so no mass. Build a frame, or open an example.',
  'model.notGrounded': (): string =>
    'Nothing holds the model to the ground. Select its base nodes and give them a support.',
  'model.looseNode': ({ id }: { id: string }): string => `Node "${id}" is joined to nothing. Connect it, or delete it.`,
  'model.doubledMember': ({ id, twin }: { id: string; twin: string }): string =>
    `Member "${id}" lies on member "${twin}", and both count. Delete one if that is not meant.`,
  'model.looseRelease': ({ id, dof }: { id: string; dof: string }): string =>
    `Member "${id}" is released in ${dof} at both ends, and can move by itself. Release ${dof} at one end only.`,
  'model.idleLink': ({ id }: { id: string }): string =>
    `Link "${id}" does nothing yet. Give it a spring k or a dashpot c.`,
  'model.unknownEntry': ({
    noun,
    orGroupOf,
    name,
    nearest,
  }: {
    noun: string;
    orGroupOf?: string;
    name: string;
    nearest?: string;
  }): string => `There is no ${noun}${orGroupOf ? `, or group of ${orGroupOf},` : ''} "${name}".${didYouMean(nearest)}`,
  'model.unjoinedNodes': ({ id, other, point }: { id: string; other: string; point: readonly number[] }): string =>
    `Node "${id}" lies on node "${other}" without being joined to it, at (${point.map((value) => brief(value, 6)).join(', ')}). Merge them if they are one joint.`,
  'model.endOnMember': ({ id, member }: { id: string; member: string }): string =>
    `Node "${id}" lies on member "${member}" without being joined to it. Split the member there if they meet.`,
  'model.floatingPart': ({ noun, id, others }: { noun: string; id: string; others: number }): string =>
    `${capitalised(noun)} "${id}"${others ? `, with ${counted(others, 'other part')},` : ''} is joined to nothing: neither to the rest of the model nor to the ground. Connect it, or delete it.`,
  'model.passesFloor': ({ id, floor, z, node }: { id: string; floor: string; z: number; node?: string }): string =>
    `Member "${id}" passes the rigid floor "${floor}" at z = ${brief(z, 6)} without joining it. If they meet, ` +
    (node === undefined
      ? 'split the member there and add the new node to the floor.'
      : `add node "${node}" to the floor.`),
  'model.turnedSection': ({ id, lean, degrees }: { id: string; lean: number; degrees: number }): string =>
    `Member "${id}" is 1 in ${Math.round(1 / lean)} out of plumb, so it is not vertical, and its section is turned by ${Math.round(degrees)}° from a vertical member's. Make it plumb, or give it a roll.`,
  'model.masslessSource': ({ id, cause }: { id: string; cause: keyof typeof MASSLESS_CAUSES }): string =>
    `Mass source "${id}" gives no mass: ${MASSLESS_CAUSES[cause]}.`,
  'model.upwardInSource': ({ id, places }: { id: string; places: readonly string[] }): string =>
    `Mass source "${id}" gives no mass at ${nameList(places)}, where its loads act upward. Gravity loads are negative in z.`,
  'model.doubledMass': ({ id, places }: { id: string; places: readonly string[] }): string =>
    `Mass source "${id}" doubles the mass at ${nameList(places)}: its loads there are the weight of masses that are given already. Keep one or the other.`,
  'model.caution': ({ said, more }: { said: Quoted; more: number }, quote: Quote): string =>
    quote(said) + (more ? ` The model has ${counted(more, 'more such place')}.` : ''),
  'model.taperedEnd': ({ id }: { id: string }): string =>
    `is "${id}", which is tapered itself. Name a section of one size.`,
  'model.zonesAndOffsets': (): string => 'cannot go with rigid offsets. Keep one or the other.',
  'model.emptyTaperPart': (): string => 'must end after it starts.',
  'model.springWithoutRelease': ({ dof }: { dof: string }): string =>
    `acts only across a release. Release ${dof} at that end, or clear the spring.`,
  'model.notDivisible': (): string =>
    'need a triangle or a convex area of four corners, with no opening. Clear them, and give a mesh size.',
  'model.unpairedSpectrum': ({ periods, accelerations }: { periods: number; accelerations: number }): string =>
    `number ${accelerations}, and the periods ${periods}. Give one for each period.`,
  'model.fallingPeriod': ({ period }: { period: number }): string =>
    `must rise, and ${period} is less than the one before it.`,
  'model.doubledSelfWeight': ({ id }: { id: string }): string =>
    `The self-weight in mass source "${id}" counts as mass beside the parts' own mass, so it counts twice. Unless that is meant, leave one of them out.`,
};
