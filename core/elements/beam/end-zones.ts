import type { Member } from '../../model/schema';

/** The releases that let go of each bending plane. */
const HINGES = { y: ['uz', 'ry'], z: ['uy', 'rz'] } as const;

export interface EndZone {
  readonly length: number;
  /** How much of it, from the node, is rigid in bending about local y and z: all of it, behind a release. */
  readonly y: number;
  readonly z: number;
  readonly isHinged: boolean;
}

export function endZone({ endZones, releases, type }: Member, end: 'from' | 'to'): EndZone {
  const length = endZones?.[end] ?? 0;
  const isHinged = (about: 'y' | 'z'): boolean =>
    type !== 'truss' && HINGES[about].some((dof) => releases?.[end]?.includes(dof));
  const rigid = (about: 'y' | 'z'): number => length * (isHinged(about) ? 1 : (endZones?.rigid ?? 0));
  return { length, y: rigid('y'), z: rigid('z'), isHinged: isHinged('y') || isHinged('z') };
}
