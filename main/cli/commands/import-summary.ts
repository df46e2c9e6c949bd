import type { Command } from 'commander';
import { originalIn } from '../../../core/formats/csi/original';
import { IMPORT_SUMMARY } from '../../../core/studies/import-summary';
import { importSummary } from '../../analyses/import-analysis';
import { aboutFile, readModelFile } from '../../service/model-files';
import { analyse } from '../analyse';
import { printAnalysis, withOutputFlags, type OutputFlags } from '../output';

export function register(program: Command): void {
  withOutputFlags(program.command('import-summary'))
    .description('what an ETABS or SAP2000 file comes to: counts, masses, loads, and what is approximated or left out')
    .argument('<file>', 'an ETABS or SAP2000 text file, or a project made from one')
    .action((path: string, flags: OutputFlags) => {
      const { records } = readModelFile(path);
      const original = aboutFile(path, () => originalIn(records));
      printAnalysis(IMPORT_SUMMARY, original, analyse(IMPORT_SUMMARY, importSummary, original, flags), flags);
    });
}
