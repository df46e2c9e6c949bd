// A 30-storey building with a core and slabs, against Spectra with CHOLMOD on the same matrices.
import { withScratch } from '../../core/kernels/memory';
import type { ModesResult } from '../../core/results/results';
import { Assembly } from '../../core/structure/assembly';
import { coreBuilding } from '../models/core-building';
import { commandLine, writeModel } from './harness/cold';
import { against, duration, printTable } from './harness/measure';
import { spectra, writePencil } from './harness/peers';

const model = coreBuilding();

/** In this process's first run, as a user's would be. */
function meshingAndAssembly(): number {
  const start = performance.now();
  withScratch((scratch) => Assembly.of(scratch, model));
  return (performance.now() - start) / 1000;
}

const meshing = meshingAndAssembly();
const pencil = writePencil('core-30', model);
const file = writeModel('core-30', model);

/** The targets are for 50 modes, as those of the other first solves are. */
const rows = [50, 12].map((count) => {
  const peer = spectra(pencil, count, 1);
  const { wall, bytes, dofs, modes, accountedFor } = commandLine<ModesResult>(['modes', file, '--count', count]);
  if (!accountedFor || Math.abs(modes[0].eigenvalue / peer.eigenvalues[0] - 1) > 1e-7)
    throw new Error('The building disagrees with the peer.');
  const aimed = (target: number): number | undefined => (count === 50 ? target : undefined);
  return [
    dofs,
    count,
    `${(bytes / 2 ** 30).toFixed(2)} GiB (at most 2)`,
    duration(wall),
    duration(peer.wall),
    against(peer.wall / wall, aimed(0.8)),
    against(wall / meshing, aimed(4)),
  ];
});

printTable(
  `Walls and slabs: a cold first solve, whole process. Meshing and assembly take ${duration(meshing)}`,
  ['DOFs', 'Modes', 'Memory', 'Modeshift', 'Spectra', 'Ratio', 'Over meshing and assembly'],
  rows,
);
