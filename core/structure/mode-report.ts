// What the user is told about a set of modes: the table, and the warnings.
import { countBelow } from '../eigen/pencil';
import { withScratch } from '../kernels/memory';
import type { Matrix } from '../linalg/matrix';
import { innerProduct } from '../linalg/products';
import { sparseProduct } from '../linalg/sparse';
import type { Message } from '../presentation/message';
import { ownerName, type Place, type Places } from '../presentation/places';
import { zerosIn } from '../results/frequency';
import { clustersOf } from '../results/repeated';
import type { Assurance, ByDirection, Mode } from '../results/results';
import type { Assembly } from './assembly';
import type { Modes } from './modes';
import { influenceVectors, modeTable } from './participation';
import type { Structure } from './structure';

const MOST_PLACES = 6;
/** An error bound above this earns a warning. */
export const PROMISED_ACCURACY = 1e-8;

/** The first `count` modes. Their shapes are turned to match the table. */
export function tabulate(
  assembly: Assembly,
  { eigenvalues, shapes }: Modes,
  count: number,
): { modes: Mode[]; freeMass: ByDirection } {
  return withScratch((scratch) => {
    const r = influenceVectors(scratch, assembly.structure);
    const inertia = sparseProduct(scratch, assembly.matrices.mass, r);
    const table = modeTable(
      assembly.structure.model.units,
      eigenvalues,
      shapes,
      innerProduct(scratch, inertia, shapes),
      innerProduct(scratch, inertia, r),
    );
    return { ...table, modes: table.modes.slice(0, count) };
  });
}

/** Those that move most come first. */
export function whereItMoves({ unknowns, joints, size }: Structure, shapes: Matrix): Places {
  // A rotation counts as the motion it gives at a tenth of the model's size.
  const reach = joints.positions.reduce(
    (most, at) => Math.max(most, Math.hypot(...at.map((value, axis) => value - joints.positions[0][axis]))),
    0,
  );
  const motion = new Float64Array(size);
  for (let j = 0; j < shapes.columns; j++) {
    const own = shapes.column(j).map((value, i) => Math.abs(value) * (unknowns.dof[i] < 3 ? 1 : reach / 10 || 1));
    const largest = own.reduce((a, b) => Math.max(a, b), 0);
    own.forEach((value, i) => (motion[i] = Math.max(motion[i], value / largest)));
  }
  const isInside = (i: number): number => +(unknowns.point[i].owner === 'member');
  const moving = [...motion.keys()]
    .filter((i) => motion[i] > 0.02)
    .sort((i, j) => isInside(i) - isInside(j) || motion[j] - motion[i]);
  const places = new Map<string, Place>();
  for (const i of moving) {
    const place = unknowns.place(i);
    const known = places.get(ownerName(place))?.directions ?? [];
    places.set(ownerName(place), { ...place, directions: [...new Set([...known, ...place.directions])] });
  }
  return { first: [...places.values()].slice(0, MOST_PLACES), more: Math.max(places.size - MOST_PLACES, 0) };
}

/** Of the structure, however few modes were solved for. */
export function zeroModeCount(assembly: Assembly, { eigenvalues, cutoff }: Modes): number {
  const zeros = zerosIn(eigenvalues);
  if (zeros === 0 || zeros < eigenvalues.length || cutoff === Infinity) return zeros;
  // The shift lies below the lowest flexible eigenvalue.
  return Math.max(zeros, countBelow(assembly.pencil, assembly.stabilised().shift) ?? 0);
}

export function instabilityWarnings(assembly: Assembly, modes: Modes): Message[] {
  const zeros = zeroModeCount(assembly, modes);
  if (zeros === 0) return [];
  const { structure } = assembly;
  const isHeld = structure.joints.fixed.includes(1) || structure.links.some((link) => link.isGrounded && link.presence);
  const moving = whereItMoves(structure, modes.shapes.columnRange(0, zerosIn(modes.eigenvalues)));
  return [{ code: 'structure.unstable', isHeld, zeros, moving }];
}

/** Where the first `count` of these rising values end in the middle of a repeated one. */
export function cutWarnings(values: ArrayLike<number>, count: number): Message[] {
  const { end = 0 } = clustersOf(values)[count - 1] ?? {};
  return end > count && values[count - 1] > 0 ? [{ code: 'structure.cutsRepeated', last: count, through: end }] : [];
}

export function modeWarnings(result: Assurance & { eigenvalues: ArrayLike<number> }, count: number): Message[] {
  const warnings: Message[] = [];
  const found = Math.min(result.eigenvalues.length, count);
  if (found < count) warnings.push({ code: 'structure.fewerModes', found, asked: count });
  if (!result.accountedFor) warnings.push({ code: 'structure.unconfirmed' });
  if (result.errorBound > PROMISED_ACCURACY)
    warnings.push({ code: 'structure.roundedModes', error: Number(result.errorBound.toExponential(0)) });
  return warnings;
}
