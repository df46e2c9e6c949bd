// Record and spectrum files.
import { counted } from '../numbers';

/** What a record's values may be, other than accelerations. */
export type OtherQuantity = 'velocity' | 'displacement';

const QUESTIONS = {
  unit: 'its unit',
  dt: 'its time step',
  layout: 'whether each column is a component or one component runs along the rows',
};
/** What the user may have to say of a file. */
export type Question = keyof typeof QUESTIONS;

/** A header's field, or the number of a line. */
export type CountSource = string | number;

const SETTINGS: Record<string, string> = {
  unit: 'g, gal, m/s2, mm/s2, in/s2 or ft/s2',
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
  'records.countLine': ({ line }: { line: number }): string =>
    `Line ${line} was taken as the count of points, and not as a sample.`,
  'records.onlyTimes': (): string => 'The file has a column of times, and none of accelerations.',
  'records.unevenTimes': ({
    line,
    from,
    to,
    usual,
  }: {
    line: number;
    from: number;
    to: number;
    usual: number;
  }): string =>
    `The time steps are uneven: line ${line} goes from ${from} to ${to}, where the usual step is ${usual}. ` +
    'Correct the times, or resample the record at an even step.',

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
  'records.otherPeak': ({ stated, found }: { stated: number; found: number }): string =>
    `The header gives a peak of ${stated} gal, and the values give ${found.toFixed(3)} gal.`,
  'records.notVolume2': (): string =>
    'This file has no "points of accel data" line, so it is not a CSMIP Volume 2 record. Use the corrected (.V2) file.',
  'records.responseSpectrum': (): string =>
    'This file holds a response spectrum. Use the acceleration file of the record (ACC).',
  'records.notAcceleration': ({ quantity, column }: { quantity: OtherQuantity; column?: string }): string =>
    `${column === undefined ? 'This file' : `The column "${column}"`} holds ${quantity}, ` +
    "and ground acceleration is needed. Use the record's acceleration instead.",

  'records.unstated': ({ missing }: { missing: readonly Question[] }): string =>
    `The file does not state ${missing.map((question) => QUESTIONS[question]).join(' or ')}.`,
  'records.badSetting': ({ setting }: { setting: string }): string =>
    `The record's ${setting} is not valid: it must be ${SETTINGS[setting] ?? 'left out'}.`,
  'records.otherUnit': ({ stated, given }: { stated: string; given: string }): string =>
    `The file states its unit as ${stated}, and ${given} was given. Leave the unit out.`,
  'records.otherStep': ({ stated, given }: { stated: number; given: number }): string =>
    `The file states a time step of ${stated} s, and ${given} s was given. Leave the step out.`,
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

  'records.spectrumTooLong': ({ limit }: { limit: number }): string =>
    `The spectrum is over the limit of ${limit} points.`,
  'records.spectrumOneColumn': (): string =>
    'Each line needs a period in seconds and an acceleration, with a space between: 0.5 0.8',
  'records.spectrumOfFrequencies': ({ heading }: { heading: string }): string =>
    `The column "${heading}" holds frequencies. Give periods in seconds.`,
  'records.spectrumOfOther': ({ heading, quantity }: { heading: string; quantity: OtherQuantity }): string =>
    `The column "${heading}" holds ${quantity}. Give spectral accelerations.`,
  'records.spectrumNegative': ({ line }: { line: number }): string =>
    `Line ${line}: periods and accelerations cannot be negative.`,
  'records.spectrumOutOfOrder': ({ line, period, after }: { line: number; period: number; after: number }): string =>
    `Line ${line}: the period ${period} is out of order, after ${after}. Sort by period.`,
};
