// Geometric stiffness is indefinite, so under P-delta a ratio between elements is not yet one between structures.
import { shifted } from '../../eigen/pencil';
import { withScratch } from '../../kernels/memory';
import { inertia } from '../../linalg/multifrontal';
import { analysePattern } from '../../linalg/symbolic';
import { assemble } from '../../structure/assemble';
import type { Structure } from '../../structure/structure';

const SOFTENINGS = [1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 4];

/** An h for which −K_g ⪯ h·K, by inertia. It is 0 without P-delta, and Infinity close to buckling. */
export function softeningOf(structure: Structure): number {
  const geometric = structure.parts.flatMap((part) =>
    structure.elementsOf(part).slice(structure.current(part).elements.length),
  );
  if (geometric.length === 0) return 0;
  return withScratch((scratch) => {
    const matrices = assemble(scratch, structure, geometric);
    const symbolic = analysePattern(scratch, matrices.stiffness, structure.unknowns.pointStarts());
    const holds = (h: number): boolean => inertia(symbolic, shifted({ ...matrices, symbolic }, 1 / h)).negatives === 0;
    return SOFTENINGS.find(holds) ?? Infinity;
  });
}

/** Where the elements have k ⪰ c·k′, and K′ has this softening: K ⪰ c·K′ + (1 − c)·K_g. */
export const softened = (c: number, softening: number): number => c - (1 - c) * softening;
