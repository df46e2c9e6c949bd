// Flags, and their values.
import { nameList, suggestion, type Quote, type Quoted } from '../phrases';

type Range = { least: number; most: number; isWhole: boolean; isOpenBelow?: boolean };

export const COMMAND_LINE = {
  'commandLine.notANumber': ({ text }: { text: string }): string => `"${text}" is not a number.`,
  'commandLine.outOfRange': ({ least, most, isWhole, isOpenBelow }: Range): string => {
    const top = most === Infinity ? '' : ` ${isOpenBelow ? 'and up to' : 'to'} ${most}`;
    return `Give a ${isWhole ? 'whole ' : ''}number ${isOpenBelow ? 'above' : 'from'} ${least}${top}.`;
  },
  'commandLine.nothingToIterate': (): string => '--p-delta-iterated needs a load case. Add --p-delta CASE.',
  'commandLine.noNames': (): string => 'Give one or more ids, separated by commas.',
  'commandLine.ambiguousNames': ({
    text,
    readings,
  }: {
    text: string;
    readings: readonly (readonly string[])[];
  }): string =>
    `"${text}" can be read as ${readings.map((ids) => nameList(ids)).join(', or as ')}. Put commas between the ids, and quotes around the list.`,
  'commandLine.notARange': (): string => 'A range is FROM:TO:STEP, as in -1:1:0.1.',
  'commandLine.endlessRange': ({ from, to, step }: { from: number; to: number; step: number }): string =>
    `A step of ${step} never leads from ${from} to ${to}.`,
  'commandLine.tooManySteps': ({ steps, limit }: { steps: number; limit: number }): string =>
    `That is ${steps} steps, and the limit is ${limit}. Use a larger step.`,
  'commandLine.notAnInterval': (): string => 'Give two numbers with a colon between, the lower first.',
  'commandLine.goesWith': ({
    flag,
    other,
    allowed,
    given,
  }: {
    flag: string;
    other: string;
    allowed: readonly string[];
    given: string;
  }): string => `--${flag} goes with --${other} ${allowed.join(' or ')}, not with ${given}.`,

  'commandLine.alphaOutside': ({ alpha, most }: { alpha: number; most: number }): string =>
    `α runs from -1, where the member is gone, to ${most}; ${alpha} is outside that.`,
  'commandLine.badAlpha': (
    { text, parameter, said }: { text: string; parameter: string; said: Quoted },
    quote: Quote,
  ): string => `--alpha=${text} will not do for the ${parameter}. ${quote(said)}`,
  'commandLine.heldAtOne': (): string => 'This parameter is held, so give it one number.',
  'commandLine.noCandidates': (): string => 'Name the sections to try with --candidates ID,ID.',
  'commandLine.incompleteBrace': (): string => 'A brace needs --vary NODE,NODE, --section ID and --material ID.',
  'commandLine.incompleteWall': (): string => 'A wall needs --vary NODE,NODE, a --thickness above 0 and --material ID.',
  'commandLine.badModifiers': ({ members, areas }: Record<'members' | 'areas', readonly string[]>): string =>
    `Name the modifiers with --modifiers. Members have ${members.join(', ')}; areas have ${areas.join(', ')}.`,
  'commandLine.perNotPositive': (): string => '--per must be above 0. A negative α takes away.',
  'commandLine.strayAnd': (): string => '--and goes between two parameters, and each needs its own --vary.',
  'commandLine.mapNeedsTwo': (): string => 'A map needs two parameters: --vary ID --and --vary ID.',
  'commandLine.mapHasTwoAxes': ({ parameter }: { parameter: string }): string =>
    `A map has two axes. Give the ${parameter} an --alpha to be held at.`,
  'commandLine.negativeBand': (): string => 'A frequency is never negative. Start --band at 0 or above.',
  'commandLine.noBand': (): string => 'Say what to avoid with --frequency HZ, --rpm SPEED or --band LOW:HIGH.',

  'commandLine.notADirection': (): string => 'Give x, y or z, or several with commas.',
  'commandLine.notAWatch': ({ dofs }: { dofs: readonly string[] }): string =>
    `Give NODE:DOF, as in roof:ux. The DOFs are ${dofs.join(', ')}.`,
  'commandLine.notARatio': (): string => 'Give a damping ratio from 0 to below 1, as in 0.05 or 5%.',
  'commandLine.notPoints': (): string => 'Give PERIOD:G pairs by rising period, as in 0:0.4,0.5:1,2:0.25.',
  'commandLine.notPeriods': ({ most, longest }: { most: number; longest: number }): string =>
    `Give up to ${most} periods from 0 to ${longest} s.`,
  'commandLine.notAUnit': ({ units }: { units: readonly string[] }): string => `Give one of ${units.join(', ')}.`,
  'commandLine.notAStep': (): string => 'Give a time step above 0, in seconds.',
  'commandLine.notAPeak': (): string => 'Give a peak above 0 with its unit, as in 0.3g, 400gal or 3m/s2.',
  'commandLine.addFlags': ({ said, flags }: { said: Quoted; flags: readonly string[] }, quote: Quote): string =>
    `${quote(said)} Add ${flags.join(' and ')}.`,
  'commandLine.unevenComponents': ({
    flag,
    given,
    directions,
  }: {
    flag: string;
    given: number;
    directions: number;
  }): string => `${flag} names ${given} and --direction ${directions}. Give one for each component.`,
  'commandLine.tooManyDirections': (): string => 'Give at most three directions.',
  'commandLine.noRecord': (): string => 'Name a ground motion with --record FILE.',
  'commandLine.noLoading': (): string =>
    'Give a ground motion with --record, or a spectrum with --spectrum or --points.',
  'commandLine.dampingInHistory': (): string =>
    "A time history takes the model's damping. Drop --damping, or add --combination for a spectrum analysis.",
  'commandLine.tooLongForTable': ({ flag }: { flag: string }): string =>
    `--${flag} is too long for a table. Add --csv or --json.`,

  'commandLine.matrixCount': ({ most }: { most: number }): string =>
    `Give from 2 to ${most} matrices, A0 first. For vibration they are K, C and M.`,
  'commandLine.severalEquations': (): string => 'Give one equation, in quotes, such as "tan(z) = z".',
  'commandLine.equationAndPreset': (): string => 'Give an equation or --preset, not both.',
  'commandLine.noCircle': (): string =>
    'Give an equation and the radius of the circle, as in "tan(z) = z" --radius 10.',
  /** The text around the fault, with carets under it. `indent` and `width` are in the terminal's columns. */
  'commandLine.pointedAt': (
    {
      said,
      excerpt,
      indent,
      width,
      character,
    }: { said: Quoted; excerpt: string; indent: number; width: number; character: number },
    quote: Quote,
  ): string => `${quote(said)}\n  ${excerpt}\n  ${' '.repeat(indent)}${'^'.repeat(width)} at character ${character}`,

  'commandLine.unknownStudy': ({ name, known }: { name: string; known: readonly string[] }): string =>
    `There is no saved study "${name}".${suggestion(name, known)} ${known.length ? `The project has ${nameList(known)}.` : 'The file has none.'}`,
  'commandLine.notHtml': ({ path }: { path: string }): string =>
    `End the name "${path}" in .html. For a PDF, print that file from a browser, or use the app's Report screen.`,
  'commandLine.unknownSpectrum': ({ id, known }: { id: string; known: readonly string[] }): string =>
    `The model has no spectrum "${id}". ${known.length ? `It has ${nameList(known)}.` : 'Add one to its spectra, or give --spectrum or --points.'}`,
};
