// What removing members may leave on their boundary: directions without stiffness, with or without mass.
import { symmetricEigenpairs } from '../../eigen/symmetric';
import { withScratch } from '../../kernels/memory';
import type { Matrix } from '../../linalg/matrix';
import { addOuterProduct, congruence, product } from '../../linalg/products';

/** Stiffness within this multiple of its rounding is none. */
const NULL_STIFFNESS = 30;
const NULL_MASS = 1e-12;

/**
 * Gives each direction with neither stiffness nor mass a stand-in stiffness, in place: without it det Q would vanish
 * for every λ. Returns the number that have mass, and so are new modes of zero frequency.
 */
export function settleNullDirections(stiffness: Matrix, mass: Matrix, noise: number, massScale: number): number {
  return withScratch((scratch) => {
    const { values, vectors } = symmetricEigenpairs(scratch, stiffness);
    const sound = values.filter((value) => Math.abs(value) > NULL_STIFFNESS * noise).length;
    if (values.some((value) => value < -NULL_STIFFNESS * noise)) return 0;
    const loose = vectors.columnRange(sound, values.length);
    const masses = symmetricEigenpairs(scratch, congruence(scratch, mass, loose));
    const moving = masses.values.filter((value) => value > NULL_MASS * massScale).length;
    const idle = product(scratch, loose, masses.vectors.columnRange(moving, loose.columns));
    addOuterProduct(stiffness, idle, idle);
    return moving;
  });
}
