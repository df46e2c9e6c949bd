// Formats that are met and not read, so that a sound file is named and not taken for a damaged one.
/* eslint no-control-regex: off -- the signatures of binary formats are control characters */
import { InputError } from '../../model/problems';
import type { Header } from './header';
import { uncorrected } from './record-file';

/** In a SAC header, the version follows 70 floats and 6 integers. */
const SAC_VERSION_AT = 304;
const SAC_HEADER_BYTES = 632;

/** By how the file begins. In miniSEED 2, a sequence number, a quality and the channel's codes lead to the year's high byte. */
const SEISMOGRAMS: Record<string, RegExp> = {
  miniSEED: /^(?:[\d \0]{6}[DRQM][ \0][\w \0-]{12}[^]?[\x07\x08]|MS\x03)/,
  SEED: /^\d{6}V[ *]0(?:05|08|10)/,
  'Kinemetrics EVT': /^K[\0\x01][^]{14}KMI/,
  'HDF5 or ASDF': /^\x89HDF/,
  MATLAB: /^MATLAB \d/,
};

function isSac(bytes: Uint8Array): boolean {
  if (bytes.length < SAC_HEADER_BYTES) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return [true, false].some((littleEndian) => [6, 7].includes(view.getInt32(SAC_VERSION_AT, littleEndian)));
}

export function refuseUnreadBinary(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  const format = isSac(bytes) ? 'SAC' : Object.keys(SEISMOGRAMS).find((name) => SEISMOGRAMS[name].test(start));
  if (format) throw new InputError({ code: 'records.unreadFormat', format });
  if (/^PK\x03\x04[^]{26}(?:\[Content_Types|_rels|docProps|xl\/|mimetype)|^\xd0\xcf\x11\xe0/.test(start))
    throw new InputError({ code: 'records.workbook' });
}

/** Of formats in text that have no reader at all. A reader names its own format's other volumes. */
export function refuseUnreadText(header: Header): void {
  const lines = header.lines.filter(Boolean);
  const opensWith = (pattern: RegExp): boolean => lines.slice(0, 3).some((line) => pattern.test(line));
  // −12345 fills each field of a SAC header that is not set.
  if (lines.slice(0, 14).filter((line) => /-12345[.,]0/.test(line)).length > 6)
    throw new InputError({ code: 'records.unreadFormat', format: 'alphanumeric SAC' });
  if (header.has(/^WID2 \d{4}\//)) throw new InputError({ code: 'records.unreadFormat', format: 'GSE2' });
  if (opensWith(/^\* ?VOL1DS/i)) throw uncorrected('BHRC Volume 1', 'V2');
  if (opensWith(/OF UNCORRECTED ACCELEROGRAM DATA OF/i)) throw uncorrected('USC Volume 1', 'V2');
  if (opensWith(/^RESPONSE AND FOURIER AMPLITUDE SPECTRA/i))
    throw new InputError({ code: 'records.spectraVolume', format: 'CSMIP Volume 3' });
  if (opensWith(/^PEER Ground Motion Database.*Search Report/i)) throw new InputError({ code: 'records.searchReport' });
}
