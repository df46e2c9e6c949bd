// Linear buckling.
import { nameList } from '../phrases';
import { placeList, type Places } from '../places';

interface OfCase {
  case: string;
}

interface Advice {
  divisions: number;
  members: readonly string[];
}

const rounded = (value: number): number => Number(value.toPrecision(4));
const advised = ({ divisions, members }: Advice): string =>
  `Use more divisions, up to ${divisions}, in ${nameList(members, 4)}.`;

export const BUCKLING = {
  'buckling.noCompression': ({ case: id }: OfCase): string =>
    `Load case "${id}" puts no member in compression, so there is no positive buckling factor.`,
  'buckling.allHeld': ({ case: id }: OfCase): string =>
    `There is no positive buckling factor: supports or tension hold every member that load case "${id}" compresses.`,
  'buckling.belowOne': ({ case: id }: OfCase): string =>
    `The first factor is below 1: the structure buckles before it carries load case "${id}".`,
  'buckling.cutShort': ({ found, asked }: { found: number; asked: number }): string =>
    `Only ${found} of ${asked} factors converged; the others lie too far above the first.`,
  'buckling.fewerFactors': ({ found, asked }: { found: number; asked: number }): string =>
    `Only ${found === 1 ? '1 positive factor exists' : `${found} positive factors exist`}; ${asked} were asked for.`,
  'buckling.unconfirmed': (): string =>
    'The Sturm count did not confirm these factors, so one may be missing. Check for extreme contrasts in stiffness.',
  'buckling.rounded': ({ error }: { error: number }): string =>
    `Rounding may have changed these factors by ${error.toExponential(0)} of their value. ` +
    'Very fine divisions and very stiff members or springs cause this.',
  'buckling.outOfRange': ({ case: id }: OfCase): string =>
    `The loads of case "${id}" are beyond the range of double precision. Scale them.`,
  'buckling.mechanism': ({ moving }: { moving: Places }): string =>
    `The structure buckles under any part of this load, however small: it is a mechanism, free to move at ${placeList(moving)}. ` +
    'Add a support or a member there, or remove a release.',
  'buckling.mayBeTooHigh': (advice: Advice): string =>
    `The factors may be too high, because members are undivided or divided too coarsely. ${advised(advice)}`,
  'buckling.hidden': (values: Advice & { refined: number }): string =>
    `Undivided members hide the buckling: once they are divided, the first factor is ${rounded(values.refined)}. ${advised(values)}`,
  'buckling.tooHigh': ({
    mode,
    factor,
    refined,
    ...advice
  }: Advice & { mode: number; factor: number; refined: number }): string =>
    `Factor ${mode} is ${(100 * (factor / refined - 1)).toFixed(1)}% too high, because members are undivided or divided too coarsely: ` +
    `it falls from ${rounded(factor)} to ${rounded(refined)} with finer divisions. ${advised(advice)}`,
  'buckling.struts': ({ members, factor }: { members: readonly string[]; factor: number }): string =>
    `A truss member cannot bow between its ends in this analysis. As pin-ended struts, ${nameList(members, 4)} would buckle sooner, ` +
    `from a factor of ${rounded(factor)}. To include that, make them divided beams with end releases.`,
};
