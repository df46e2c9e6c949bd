// The formats of the recording agencies, each known by its header.
import type { Header } from '../header';
import type { RecordFile } from '../record-file';
import { isAfad, readAfad } from './afad';
import { isAsa, readAsa } from './asa';
import { isCosmos, readCosmos } from './cosmos';
import { isCsmip, readCsmip } from './csmip';
import { isCwb, readCwb } from './cwb';
import { isEsm, readEsm } from './esm';
import { isGeonet, readGeonet } from './geonet';
import { isJma, readJma } from './jma';
import { isKnet, readKnet } from './knet';
import { isPeer, readPeer } from './peer';
import { isSmc, readSmc } from './smc';

type Reader = (lines: readonly string[], header: Header) => RecordFile | undefined;

/** SMC and GeoNet come before CSMIP, whose first line they echo. */
const FORMATS: readonly (readonly [(header: Header) => boolean, Reader])[] = [
  [isKnet, readKnet],
  [isEsm, readEsm],
  [isCosmos, readCosmos],
  [isSmc, readSmc],
  [isGeonet, readGeonet],
  [isCsmip, readCsmip],
  [isAsa, readAsa],
  [isAfad, readAfad],
  [isCwb, readCwb],
  [isJma, readJma],
  [isPeer, readPeer],
];

/** Undefined for a file in none of them. */
export const readAgencyFormat: Reader = (lines, header) =>
  FORMATS.find(([recognises]) => recognises(header))?.[1](lines, header);
