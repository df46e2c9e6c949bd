// What a search for roots did, in words, for the command line and the screen alike.
import type { RootsResult } from '../../roots/roots';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function countEvidence({ count, contour, cancelled }: RootsResult): string {
  const outside = contour.count - cancelled - count;
  const less = [cancelled && `${cancelled} only cancelling poles`, outside && `${outside} just outside the circle`];
  const remark = less.some(Boolean) ? ` (${less.filter(Boolean).join(', ')})` : '';
  return `The argument principle counts ${counted(contour.count, 'zero')} on ${contour.points} points${contour.count ? ', and all were found' : ''}${remark}.`;
}

export function iterationEvidence({ iterations, pullBacks, bits }: RootsResult): string {
  const precision = bits > 53 ? `up to ${bits} bits` : 'double precision';
  return `${counted(iterations, 'iteration')}, ${counted(pullBacks, 'pull-back')}, ${precision}`;
}
