// A 30-storey building with a core and slabs, against Spectra with CHOLMOD on the same matrices.
import { withScratch } from '../../core/kernels/memory';
import type { ModesResult } from '../../core/results/results';
import { Assembly } from '../../core/structure/assembly';
import { coreBuilding } from '../models/core-building';
import { commandLine, writeModel } from './harness/cold';
import { against, duration, printTable } from './harness/measure';
import { spectra, writePencil } from './harness/peers';

const MODES = 12;

const model = coreBuilding();

/** In this process's first run, as a user's would be. */
function meshingAndAssembly(): number {
  const start = performance.now();
  withScratch((scratch) => Assembly.of(scratch, model));
  return (performance.now() - start) / 1000;
}

const meshing = meshingAndAssembly();
const peer = spectra(writePencil('core-30', model), MODES, 1);
const { wall, bytes, dofs, modes, accountedFor } = commandLine<ModesResult>([
  'modes',
  writeModel('core-30', model),
  '--count',
  MODES,
]);
if (!accountedFor || Math.abs(modes[0].eigenvalue / peer.eigenvalues[0] - 1) > 1e-7)
  throw new Error('The building disagrees with the peer.');

printTable(
  `Walls and slabs: ${dofs} DOFs, ${MODES} modes`,
  ['Measure', 'Modeshift', 'Spectra', 'Ratio'],
  [
    [
      `cold first solve, whole process, in ${(bytes / 2 ** 30).toFixed(2)} GiB (at most 2)`,
      duration(wall),
      duration(peer.wall),
      against(peer.wall / wall, 0.8),
    ],
    ['the first solve over its meshing and assembly', duration(meshing), '', against(wall / meshing, 4)],
  ],
);
