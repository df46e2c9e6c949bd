import { Gunzip } from 'fflate';
import { InputError } from '../../model/problems';

/** Deflate packs a thousand to one at most, so pieces this small cannot overshoot the limit by much. */
const PIECE = 2 ** 14;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** The library unpacks without checking this, and a flipped bit would otherwise become a wrong digit. */
function crc32(bytes: Uint8Array): number {
  const table = new Int32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}

export function gunzip(bytes: Uint8Array, limit: number): Uint8Array {
  const damaged = new InputError({ code: 'matrixFiles.damagedGzip' });
  const pieces: Uint8Array[] = [];
  let length = 0;
  let lastMember = 0;
  const stream = new Gunzip((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  stream.onmember = () => (lastMember = length);
  try {
    for (let at = 0; at < bytes.length && length <= limit; at += PIECE)
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  } catch {
    throw damaged;
  }
  if (length > limit) throw new InputError({ code: 'matrixFiles.unpackedTooLarge', limit });
  const whole = new Uint8Array(length);
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  const trailer = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 18 || trailer.getInt32(bytes.length - 8, true) !== crc32(whole.subarray(lastMember)))
    throw damaged;
  return whole;
}
