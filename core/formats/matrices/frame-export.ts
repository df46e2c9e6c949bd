// A frame's K, M and C in Matrix Market, with a table that says which DOF each row is.
import { anchorCount, dashpotMatrix, proportionalDamping } from '../../damping/damping';
import type { Arena } from '../../kernels/memory';
import { forEachEntry } from '../../linalg/entries';
import { Matrix } from '../../linalg/matrix';
import { SymmetricPairBuilder } from '../../linalg/pair-builder';
import { addOuterProduct } from '../../linalg/products';
import { sparseProduct, type SparseMatrix } from '../../linalg/sparse';
import { DOFS } from '../../model/dofs';
import type { Model } from '../../model/schema';
import type { Message } from '../../presentation/message';
import type { ReportProgress } from '../../presentation/progress';
import { Assembly } from '../../structure/assembly';
import { solveModes } from '../../structure/modes';
import type { Structure } from '../../structure/structure';
import { writeCsv } from '../csv';
import { writeSymmetricMatrixMarket } from './matrix-market';

/** Modal and Caughey damping need every mode, and fill the whole of C. */
const MOST_DENSE_DOFS = 1500;

function dofMap({ unknowns, model }: Structure): string {
  const position = ['x', 'y', 'z'].map((axis) => `${axis} (${model.units.length})`);
  const direction = ['x', 'y', 'z'].map((axis) => `direction ${axis}`);
  const rows = unknowns.point.map(({ owner, id, position, axes }, row) => {
    const dof = unknowns.dof[row];
    return [row + 1, owner, id, DOFS[dof], ...position, ...axes[dof % 3]];
  });
  return writeCsv([['row', 'owner', 'id', 'dof', ...position, ...direction], ...rows]);
}

/** Solving for modes may add stand-in springs to K, so that is done on a frame of its own. */
function dampingMatrix(arena: Arena, assembly: Assembly, warnings: Message[], report?: ReportProgress): SparseMatrix {
  const { structure, matrices } = assembly;
  const { damping } = structure.model;
  const builder = new SymmetricPairBuilder(structure.size);
  const add = (a: SparseMatrix, factor: number): void =>
    forEachEntry(a, (i, j, value) => j <= i && factor !== 0 && builder.add(i, j, factor * value, 0));
  add(dashpotMatrix(arena, structure), 1);

  const isDense = damping?.type === 'caughey' || (damping?.type === 'modal' && damping.ratio > 0);
  if (isDense && structure.size > MOST_DENSE_DOFS) {
    warnings.push({ code: 'matrixFiles.dashpotsAlone', type: damping.type, limit: MOST_DENSE_DOFS });
    return builder.build(arena)[0];
  }
  const count = isDense ? structure.size : anchorCount(damping);
  if (count > 0) assembly.requireMass();
  const modes = count > 0 ? solveModes(arena, new Assembly(arena, structure), count, report) : undefined;
  const proportional = proportionalDamping(damping, modes?.eigenvalues ?? []);
  add(matrices.mass, proportional.rayleigh?.a0 ?? 0);
  add(matrices.stiffness, proportional.rayleigh?.a1 ?? 0);
  if (modes && !proportional.rayleigh) {
    warnings.push(...proportional.warnings(modes.eigenvalues));
    const inertia = sparseProduct(arena, matrices.mass, modes.shapes);
    modes.eigenvalues.forEach((eigenvalue, j) => inertia.scaleColumn(j, Math.sqrt(proportional.rate(eigenvalue))));
    const dense = addOuterProduct(Matrix.zeros(arena, structure.size, structure.size), inertia, inertia);
    for (let j = 0; j < dense.columns; j++) for (let i = j; i < dense.rows; i++) builder.add(i, j, dense.get(i, j), 0);
  }
  return builder.build(arena)[0];
}

export function frameMatrixFiles(
  arena: Arena,
  model: Model,
  report?: ReportProgress,
): { files: Record<'K.mtx' | 'M.mtx' | 'C.mtx' | 'dofs.csv', string>; dofs: number; warnings: Message[] } {
  const assembly = Assembly.of(arena, model);
  const { structure, matrices } = assembly;
  const { force, length } = model.units;
  const warnings: Message[] = [];
  const write = (a: SparseMatrix, name: string): string =>
    writeSymmetricMatrixMarket(a, [
      `${name} of ${model.title ?? 'the model'}`,
      `Consistent units: ${force}, ${length}, s and rad, so mass is in ${force} s^2/${length}`,
    ]);
  const files = {
    'K.mtx': write(matrices.stiffness, model.pDelta === undefined ? 'Stiffness' : 'Stiffness with P-delta'),
    'M.mtx': write(matrices.mass, 'Mass'),
    'C.mtx': write(dampingMatrix(arena, assembly, warnings, report), 'Damping'),
    'dofs.csv': dofMap(structure),
  };
  return { files, dofs: structure.size, warnings };
}
