// Time histories and spectra.
import { suggestion } from '../phrases';

const ADVICE = {
  undamped: 'Very high modes with little damping cause this; give the model some damping.',
  manyModes: 'Very many modes take part in them.',
  truncated: 'Use more modes, or leave their number to the method.',
  substeps: 'Use more sub-steps, or the modal method.',
  padding: 'Use more sub-steps or padding, or the modal method.',
};
/** What brings most of the error in the peaks. */
export type ErrorCause = keyof typeof ADVICE;

interface RoughPeaks {
  displacement: number;
  acceleration: number;
  tolerance: number;
  cause: ErrorCause;
}

interface Scheme {
  beta: number;
  gamma: number;
}

const CLASSES = { displacement: 'displacements and forces', acceleration: 'velocities and accelerations' } as const;

const conditionallyStable = ({ beta, gamma }: Scheme, trouble: string): string =>
  `Newmark's method with β = ${Number(beta.toPrecision(4))} is stable only with a step well below the shortest period, ` +
  `and ${trouble}. Use β = ${gamma / 2}, which is stable with any step.`;

export const RESPONSE = {
  'response.directionTwice': ({ direction }: { direction: string }): string =>
    `Two components act along ${direction}. Give each its own direction.`,
  'response.shakenOutOfPlane': (): string => 'A plane frame lies in x–z and cannot be shaken along y. Use x or z.',
  'response.idleDirection': ({ direction }: { direction: string }): string =>
    `No mass is free to move along ${direction}, so that component has no effect.`,
  'response.unequalSteps': ({ first, second }: { first: number; second: number }): string =>
    `The components have time steps of ${first} s and ${second} s. Use records whose steps are equal, or one a multiple of the other.`,
  'response.tooManySamples': ({ samples, limit }: { samples: number; limit: number }): string =>
    `The motion has ${samples} samples, and the limit is ${limit}.`,
  'response.unknownWatch': ({ node, known }: { node: string; known: readonly string[] }): string =>
    `There is no node "${node}" to watch.${suggestion(node, known)}`,
  'response.watchOutOfPlane': ({ dof, allowed }: { dof: string; allowed: readonly string[] }): string =>
    `A plane frame has no ${dof}. Watch ${allowed.join(', ')}.`,
  'response.oneLevel': (): string =>
    'All the nodes are at one height, so they count as one floor, and its motion is their mean. Give each floor its z, or watch the nodes that matter.',

  'response.newmarkGamma': ({ gamma }: { gamma: number }): string =>
    `Newmark's method with γ = ${gamma} adds energy at every step. Use γ = 0.5 or more.`,
  'response.newmarkMassless': (scheme: Scheme): string =>
    conditionallyStable(scheme, 'this model has DOFs without mass, whose period is zero'),
  'response.newmarkTooStiff': (values: Scheme & { substeps: number }): string =>
    conditionallyStable(values, `this model is so stiff that it would need over ${values.substeps} sub-steps`),
  'response.newmarkDivided': ({ beta, substeps }: { beta: number; substeps: number }): string =>
    `With β = ${Number(beta.toPrecision(4))} the step must stay below the model's shortest period, ` +
    `so each step of the record was divided into at least ${substeps}.`,
  'response.overflow': (): string =>
    'The response is too large to represent. Check the scale of the record and of the model.',
  'response.historiesLeftOut': ({ kept, of }: { kept: number; of: number }): string =>
    `Only ${kept} of the ${of} histories fit in memory; the others have their peaks alone.`,
  'response.roughPeaks': (error: RoughPeaks): string => {
    const loose = (['displacement', 'acceleration'] as const)
      .filter((kind) => !(error[kind] <= error.tolerance))
      .map((kind) => `${CLASSES[kind]} by up to ${Number((100 * error[kind]).toPrecision(2))}%`);
    return `Peaks may be in error: ${loose.join(', ')}. ${ADVICE[error.cause]}`;
  },

  'response.rigidUnderSpectrum': ({ mode }: { mode: number }): string =>
    `Mode ${mode} has zero frequency and is driven by the ground, so no spectrum gives its peak. Support the structure, or use a time history.`,
  'response.dashpotsUnderSpectrum': (): string =>
    'A spectrum cannot show how dashpots couple the modes, nor their forces: at most they add to the ratio of each mode. Use a time history for this model.',
  'response.spectrumEnds': ({ direction, end, period }: { direction: string; end: number; period: number }): string =>
    `The spectrum along ${direction} ends at ${end} s, below the period of ${period.toPrecision(3)} s; its last value was used there.`,
};
