// Record and spectrum files.
import { counted } from '../numbers';

/** What a record's values may be, other than accelerations. */
export type OtherQuantity = 'velocity' | 'displacement' | 'times';

const QUESTIONS = {
  unit: 'its unit',
  dt: 'its time step',
  layout: 'whether each column is a component or one component runs along the rows',
};
/** What the user may have to say of a file. */
export type Question = keyof typeof QUESTIONS | 'resample';

/** Where a column of times departs from its usual step, in its own unit. */
export interface OddStep {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly usual: number;
}

/** The offer to resample uneven times. */
export interface Resampling {
  readonly worst: OddStep;
  /** Seconds. */
  readonly suggested: number;
}

const uneven = ({ line, from, to, usual }: OddStep): string =>
  `The time steps are uneven: line ${line} goes from ${from} to ${to}, where the usual step is ${usual}.`;

function unstated({ missing, resampling }: { missing: readonly Question[]; resampling?: Resampling }): string {
  const facts = missing.flatMap((question) => (question === 'resample' ? [] : [QUESTIONS[question]]));
  const sentences = facts.length ? [`The file does not state ${facts.join(' or ')}.`] : [];
  if (resampling && missing.includes('resample'))
    sentences.push(
      uneven(resampling.worst),
      `The record can be resampled at an even step, such as ${resampling.suggested} s.`,
    );
  return sentences.join(' ');
}

/** A header's field, or the number of a line. */
export type CountSource = string | number;

const SETTINGS: Record<string, string> = {
  unit: 'g, gal, m/s2, mm/s2, in/s2, ft/s2, mg, %g or g/10',
  resample: 'a number above 0',
  dt: 'a number above 0',
  channel: 'a whole number from 1',
  layout: 'columns or rows',
  scale: 'a number',
  peak: 'a number above 0',
};

/** "1 (NS), 2 (EW)" */
const channelList = (names: readonly string[]): string =>
  names
    .slice(0, 12)
    .map((name, index) => `${index + 1} (${name})`)
    .join(', ');

export const RECORDS = {
  'records.tooManyBytes': ({ limit }: { limit: number }): string =>
    `The file is larger than ${limit / 2 ** 20} MiB, the limit for a record.`,
  'records.tooManySamples': ({ limit }: { limit: number }): string =>
    `The file is over the limit of ${limit} samples. Cut it to the part that matters.`,
  'records.notText': (): string => 'This is not a text file. Unpack it if it is an archive, or save it as CSV.',

  'records.noNumbers': (): string => 'No lines of numbers were found. Check that this is the right file.',
  'records.notNumbers': ({ line, text }: { line: number; text: string }): string =>
    `Line ${line} should hold numbers, and reads "${text}". Correct or remove it.`,
  'records.unreadLine': ({ text, side }: { text: string; side: 'above' | 'below' }): string =>
    `The line "${text}" ${side} the numbers was not read.`,
  'records.textColumn': ({ column }: { column: number }): string => `Column ${column} holds text, and was not read.`,
  'records.oddRow': ({ line, found, usual }: { line: number; found: number; usual: number }): string =>
    `Line ${line} holds ${counted(found, 'value')}, where other lines hold ${counted(usual, 'value')}. Complete or remove it.`,
  'records.strayCount': ({ line, value, found }: { line: number; value: number; found: number }): string =>
    `Line ${line}: ${value} looks like a count of points or a title, and ${found} values follow. Correct or remove it.`,
  'records.countLine': ({ line, dt }: { line: number; dt?: number }): string =>
    `Line ${line} was taken as the count of points, and not as a sample.${dt ? ` The ${dt} with it was taken as the time step.` : ''}`,
  'records.lineNumbers': ({ side }: { side: 'first' | 'last' }): string =>
    `The ${side} number of each line counts the lines, and was left out.`,
  'records.emptyColumn': ({ heading }: { heading: string }): string =>
    `The column "${heading}" is empty, and was left out.`,
  'records.timeMissing': ({ line }: { line: number }): string =>
    `Line ${line} has a value with no time or period. Complete or remove it.`,
  'records.spectrumAsRecord': (): string =>
    'This file holds a spectrum, by its headings, and a record of acceleration against time is needed.',
  'records.onlyTimes': (): string => 'The file has a column of times, and none of accelerations.',
  'records.unevenTimes': ({ step }: { step: OddStep }): string => uneven(step),
  'records.brokenTimes': ({ step }: { step: OddStep }): string =>
    `${uneven(step)} ${step.to < step.from ? 'Times cannot fall' : 'A row may be missing or repeated'}: check that line.`,
  'records.titleStep': ({ stated, dt }: { stated: number; dt: number }): string =>
    `The header gives a time step of ${stated} s, and the times give ${dt} s. The times were used.`,
  'records.otherCount': ({ count, found }: { count: number; found: number }): string =>
    `The header gives ${count} points, and the file holds ${found}, which were all read.${found < count ? ' It may have been cut short.' : ''}`,
  'records.resampled': ({ dt, peakLost }: { dt: number; peakLost: number }): string =>
    `The record was resampled at ${dt} s, by straight lines between its samples.` +
    (peakLost > 0.01 ? ` That lowers its peak by ${(100 * peakLost).toFixed(1)}%; a shorter step keeps more.` : ''),
  'records.resampledTooFinely': ({ dt, limit }: { dt: number; limit: number }): string =>
    `At a step of ${dt} s the record is over the limit of ${limit} samples. Resample it at a longer step.`,
  'records.stepOfUneven': (): string =>
    'The file gives the time of each sample, so it has no one time step. Give only the step to resample at.',

  'records.unreadFormat': ({ format }: { format: string }): string =>
    `This file is in the ${format} format, which Modeshift does not read. Download the corrected acceleration as text, ` +
    'or export it as columns of time and acceleration.',
  'records.workbook': (): string =>
    'This is a workbook or another office file, which Modeshift does not read. Save the sheet as CSV.',
  'records.uncorrected': ({ format, corrected }: { format: string; corrected: string }): string =>
    `This is an uncorrected record (${format}), which Modeshift does not read: it has not been filtered or corrected for its ` +
    `baseline. Download the corrected record (${corrected}) from the same source.`,
  'records.spectraVolume': ({ format }: { format: string }): string =>
    `This file holds response or Fourier spectra (${format}), which Modeshift does not read. Use the corrected acceleration of the same record.`,
  'records.searchReport': (): string =>
    'This is the report of a PEER search, which Modeshift does not read. Use the .AT2 files that came with it, ' +
    'or copy the periods and one spectrum into a file of their own.',
  'records.partMissing': ({ format, line, part }: { format: string; line: number; part: string }): string =>
    `The ${format} channel that begins at line ${line} has no "${part}". It may have been cut short. Get the file again.`,
  'records.wrongColumns': ({ field, count, found }: { field: string; count: number; found: number }): string =>
    `The header's ${field} names ${counted(count, 'column')}, and the file holds ${found}. Get the file again.`,
  'records.flagged': (): string => "The header flags a problem with this record. Read the file's comments.",
  'records.badHeaderNumber': ({ field, text }: { field: string; text: string }): string =>
    `The header's ${field} must be a number above 0${text && `, and is "${text}"`}.`,
  'records.badStep': ({ line, field }: { line: number; field?: string }): string =>
    `Line ${line}: the time step ${field ? `${field} ` : ''}must be above 0.`,
  'records.badScaleFactor': ({ line }: { line: number }): string =>
    `Line ${line}: the Scale Factor should read like 2000(gal)/8388608.`,
  'records.wrongCount': ({ source, count, found }: { source: CountSource; count: number; found: number }): string =>
    'The count of points disagrees with the header: ' +
    `${typeof source === 'number' ? `line ${source}` : source} gives ${count}, and the file holds ${found} values. ` +
    (found < count ? 'It may have been cut short. ' : '') +
    'Get the file again, or correct the header.',
  'records.otherPeak': ({ stated, found, unit }: { stated: number; found: number; unit: string }): string =>
    `The header gives a peak of ${stated} ${unit}, and the values give ${found.toFixed(3)} ${unit}.`,
  'records.notVolume2': (): string =>
    'This file has no "points of accel data" line, so it is not a CSMIP Volume 2 record. Use the corrected (.V2) file.',
  'records.responseSpectrum': (): string =>
    'This file holds a response spectrum. Use the acceleration file of the record (ACC).',
  'records.notAcceleration': ({ quantity, column }: { quantity: OtherQuantity; column?: string }): string =>
    `${column === undefined ? 'This file' : `The column "${column}"`} holds ${quantity}, ` +
    "and ground acceleration is needed. Use the record's acceleration instead.",

  'records.unstated': unstated,
  'records.badSetting': ({ setting }: { setting: string }): string =>
    `The record's ${setting} is not valid: it must be ${SETTINGS[setting] ?? 'left out'}.`,
  'records.otherUnit': ({ stated, given }: { stated: string; given: string }): string =>
    `The file states its unit as ${stated}, and ${given} was given. Leave the unit out.`,
  'records.otherStep': ({ stated, given }: { stated: number; given: number }): string =>
    `The file states a time step of ${stated} s, and ${given} s was given. Leave the step out.`,
  'records.otherLayout': (): string =>
    'The file has a component in each column, and rows were given as its layout. Leave the layout out.',
  'records.storedUnit': ({ stated, given }: { stated: string; given: string }): string =>
    `The record was imported in ${given}, and is read so, but its file states ${stated}. Import it again to use that.`,
  'records.storedStep': ({ stated, given }: { stated: number; given: number }): string =>
    `The record was imported with a time step of ${given} s, and is read so, but its file states ${stated} s. Import it again to use that.`,
  'records.foreignUnit': ({ stated, given }: { stated: string; given: string }): string =>
    `The file gives its unit as "${stated}", and the values were read as ${given}. Scale them if that is not the same.`,
  'records.noChannelFor': ({
    direction,
    names,
    isAllVertical,
  }: {
    direction: string;
    names: readonly string[];
    isAllVertical: boolean;
  }): string =>
    isAllVertical && direction !== 'z'
      ? `The file holds only vertical motion (${names.slice(0, 12).join(', ')}), which does not drive ${direction} unasked. ` +
        'Give z as its direction, or name its channel to use it all the same.'
      : `The file has no ${direction === 'z' ? 'vertical' : 'horizontal'} channel left for ${direction}. It has ${names.length}: ${channelList(names)}. ` +
        'Give another record, or name the channel for each direction.',
  'records.otherAxis': ({
    name,
    source,
    axis,
    direction,
  }: {
    name: string;
    source: string;
    axis: string;
    direction: string;
  }): string => `The channel "${name}" of ${source} is ${axis}, and it drives ${direction}.`,
  'records.stepOutOfRange': ({ dt, least, most }: { dt: number; least: number; most: number }): string =>
    `A time step of ${dt} s is outside the limits, ${least} to ${most} s.`,
  'records.noChannel': ({ channel, names }: { channel: number; names: readonly string[] }): string =>
    `There is no channel ${channel}. The file has ${names.length}: ${channelList(names)}.`,
  'records.scaledTwice': (): string => 'Scale the record by a factor or to a peak, not both.',
  'records.noPeak': (): string => 'The record is all zeros, so it has no peak to scale to.',
  'records.overflow': (): string => 'The accelerations are too large to be numbers.',
  'records.tooShort': (): string => 'A record needs at least 2 points.',
  'records.unlikelyPeak': ({ inG }: { inG: number }): string =>
    `The peak is ${inG.toPrecision(3)} g, beyond any earthquake. Check the unit and scale.`,
  'records.allZeros': (): string => 'The record is all zeros.',

  'records.verticalSpectrum': ({ name }: { name: string }): string => `The spectrum "${name}" is of vertical motion.`,
  'records.spectrumTooLong': ({ limit }: { limit: number }): string =>
    `The spectrum is over the limit of ${limit} points.`,
  'records.spectrumOneColumn': (): string =>
    'Each line needs a period in seconds and an acceleration, with a space between: 0.5 0.8',
  'records.spectrumOfFrequencies': ({ heading }: { heading: string }): string =>
    `The column "${heading}" holds frequencies, which were turned into periods. The spectrum is straight between those.`,
  'records.longPeriods': ({ period }: { period: number }): string =>
    `The periods were read as seconds, and begin at ${period}. If they are in ms, head them "Period (ms)".`,
  'records.spectrumOfOther': ({ heading, quantity }: { heading?: string; quantity: OtherQuantity }): string =>
    `${heading === undefined ? 'This file' : `The column "${heading}"`} holds ${quantity}. Give spectral accelerations.`,
  'records.spectrumNegative': ({ line }: { line: number }): string =>
    `Line ${line}: periods and accelerations cannot be negative.`,
  'records.spectrumOutOfOrder': ({ line, period, after }: { line: number; period: number; after: number }): string =>
    `Line ${line}: the period ${period} is out of order, after ${after}. Sort by period.`,
};
