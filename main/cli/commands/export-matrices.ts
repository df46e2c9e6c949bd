import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { EXPORT_MATRICES } from '../../../core/studies/matrices/matrix-files';
import { exportMatrices } from '../../analyses/matrix-analyses';
import { diskRefusal, writeAtomically } from '../../service/disk';
import { analyse, MODEL_ARGUMENT, openModel } from '../analyse';
import { withImportFlags, type ImportFlags } from '../import-flags';
import { print, type OutputFlags } from '../output';

export function register(program: Command): void {
  withImportFlags(program.command('export-matrices'))
    .description("write a frame's K.mtx, M.mtx and C.mtx in Matrix Market, and its DOF map dofs.csv")
    .argument(...MODEL_ARGUMENT)
    .argument('<folder>', 'where to write them; it is made if need be')
    .option('--json', 'print one JSON object')
    .option('--no-cache', 'has no effect: exporting uses no cache')
    .action((path: string, folder: string, flags: OutputFlags & ImportFlags) => {
      const { model, warnings } = openModel(path, flags, { needsMass: false });
      const exported = analyse(EXPORT_MATRICES, exportMatrices, { model }, { cache: false });
      try {
        mkdirSync(folder, { recursive: true });
      } catch (error) {
        throw diskRefusal('make the folder', folder, error);
      }
      for (const [name, content] of Object.entries(exported.files)) writeAtomically(join(folder, name), content);
      const files = Object.keys(exported.files).map((name) => join(folder, name));
      const result = { files, dofs: exported.dofs, warnings: [...warnings, ...exported.warnings] };
      print(result, flags, { text: () => [`Wrote ${result.dofs} DOFs to ${files.join(', ')}`] });
    });
}
