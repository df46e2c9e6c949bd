// Frame3DD input files.
import { counted } from '../numbers';
import { nameList } from '../phrases';

const VALUES = {
  elementNumber: 'an element number',
  modeCount: 'the number of modes',
  method: 'the eigenvalue method',
  massMatrix: 'the choice of mass matrix',
  modeSettings: 'the mode tolerance, shift and plot scale',
  inertia: 'an extra inertia',
  mass: 'an extra mass',
  animatedModes: 'the number of modes to animate',
  animation: 'the animation settings',
  condensation: 'the condensation method',
  nodeNumber: 'a node number',
  reactionFlag: 'a reaction flag',
  shearFlag: 'the shear deformation flag',
  geometricFlag: 'the geometric stiffness flag',
  plotSettings: 'the plot settings',
  caseCount: 'the number of load cases',
  nodalLoad: 'a nodal load',
  uniformLoad: 'a uniform load',
  trapezoidalLoad: 'a trapezoidal load',
  pointLoad: 'an interior point load',
  pointLoadPlace: 'the place of a point load',
  temperatureLoad: 'a temperature load',
  displacement: 'a prescribed displacement',
  properties: 'the properties of element',
  coordinates: 'the coordinates of node',
  gravity: 'the gravity of load case',
  frameElementNumber: 'a frame element number',
};
const LISTS = {
  elements: 'frame elements',
  inertias: 'nodes with extra inertia',
  masses: 'elements with extra mass',
  nodes: 'nodes',
  reactions: 'nodes with reactions',
  nodalLoads: 'loaded nodes',
  uniformLoads: 'uniform loads',
  trapezoidalLoads: 'trapezoidal loads',
  pointLoads: 'interior point loads',
  temperatureLoads: 'temperature loads',
  displacements: 'prescribed displacements',
};

export type Frame3ddList = keyof typeof LISTS;
/** The value that was to be read next. */
export type Frame3ddValue =
  keyof typeof VALUES | { value: keyof typeof VALUES; of: string } | { countOf: Frame3ddList };

function named(what: Frame3ddValue): string {
  if (typeof what === 'string') return VALUES[what];
  return 'countOf' in what ? `the number of ${LISTS[what.countOf]}` : `${VALUES[what.value]} ${what.of}`;
}

export const FRAME3DD = {
  'frame3dd.endsEarly': ({ what }: { what: Frame3ddValue }): string =>
    `The file ends before ${named(what)}. Is it a whole Frame3DD input file?`,
  'frame3dd.notANumber': ({ what, text }: { what: Frame3ddValue; text: string }): string =>
    `${named(what)} should be a number, not "${text}".`,
  'frame3dd.notWhole': ({
    what,
    least,
    most,
    value,
  }: {
    what: Frame3ddValue;
    least: number;
    most: number;
    value: number;
  }): string =>
    `${named(what)} should be a whole number from ${least} to ${most}, not ${value}. Check this line and the count above it.`,
  'frame3dd.rowLength': ({ row, list }: { row: number; list: Frame3ddList }): string =>
    `row ${row} of the ${LISTS[list]} has too many or too few values. Check it, and write decimals with a point.`,
  'frame3dd.units': ({
    length,
    force,
    isGuess,
    isLengthGiven,
  }: {
    length: string;
    force: string;
    isGuess: boolean;
    isLengthGiven: boolean;
  }): string =>
    `Frame3DD files state no units: ${isLengthGiven ? `lengths are in ${length}, as you asked, and ${force} was` : `${length} and ${force} were`} taken ${isGuess ? 'as a guess' : "from the file's title and comments"}. Frequencies do not depend on this; earthquake response does.`,
  'frame3dd.loadsMoved': ({ id, count }: { id: string; count: number }): string =>
    `Load case ${id}: ${counted(count, 'trapezoidal or point load')} on members became equivalent nodal loads, so forces inside those members differ.`,
  'frame3dd.temperatureLoads': ({ id, count }: { id: string; count: number }): string =>
    `Load case ${id}: not carried over: ${counted(count, 'temperature load')}.`,
  'frame3dd.prescribedDisplacements': ({ id, count }: { id: string; count: number }): string =>
    `Load case ${id}: not carried over: ${counted(count, 'prescribed displacement')}.`,
  'frame3dd.unknownEntry': ({ noun, number }: { noun: string; number: number }): string =>
    `there is no ${noun} ${number}. Check this line and the count above it.`,
  'frame3dd.zeroLength': ({ id }: { id: string }): string => `element ${id} has no length. Check its nodes.`,
  'frame3dd.inertiaDiffers': (): string =>
    'Frame3DD gives members rotary inertia in bending, and ρJ in torsion; Modeshift gives none, and ρ(Iy + Iz). Frequencies of stocky members differ.',
  'frame3dd.pDelta': ({ id }: { id: string }): string =>
    `Modes use the geometric stiffness of load case ${id}, with axial forces iterated to equilibrium as in Frame3DD, but without its torsional term. Static results are linear.`,
  'frame3dd.nodeRadii': (): string =>
    'Node radii became rigid end offsets. Frame3DD only shortens the members, so its frequencies may differ by 10%.',
  'frame3dd.condensation': (): string => 'Not carried over: matrix condensation.',
  'frame3dd.repeatedRows': ({ list, ids }: { list: Frame3ddList; ids: readonly string[] }): string =>
    `The list of ${LISTS[list]} repeats ${nameList(ids)}. As in Frame3DD, the last row replaces the earlier ones.`,
};
