import type { Command } from 'commander';
import { accuracyLabel, basisLabel } from '../../../core/studies/earthquake/labels';
import { analyse, openModel } from '../analyse';
import {
  loadSpectra,
  readingsOf,
  withMotionFlags,
  withReadingFlags,
  withSpectrumFlags,
  type ReadingFlags,
  type SpectrumFlags,
} from '../motion-flags';
import { duration, print, withOutputFlags, type OutputFlags } from '../output';
import { dampingTable, peakTables } from '../response-tables';

type Flags = OutputFlags & SpectrumFlags & ReadingFlags;

export function register(program: Command): void {
  const command = program
    .command('rsa')
    .description('response-spectrum analysis, from a record or a given spectrum')
    .argument('<model>', 'a JSON model, a project, or a file to import');
  withOutputFlags(withReadingFlags(withSpectrumFlags(withMotionFlags(command))))
    .addHelpText(
      'after',
      '\nExample:\n  modeshift rsa examples/sap-1-024.json --points 0:0.4 --damping 4% --watch centre2:ux',
    )
    .action(async (path: string, flags: Flags) => {
      const { model, warnings } = openModel(path);
      const { components: spectra, warnings: read } = loadSpectra(flags);
      const loading = { spectra, combination: flags.combination, dampingRatio: flags.damping };
      const result = await analyse('spectrumAnalysis', { model, ...loading, ...readingsOf(model, flags) }, flags);
      print({ ...result, warnings: [...warnings, ...read, ...result.warnings] }, flags, () => ({
        report: [
          `${model.title ?? 'Model'}: response spectrum along ${spectra.map(({ direction }) => direction).join(', ')}`,
          dampingTable(result.modes),
          ...peakTables(model, result, flags.csv === true),
          `${result.combination.toUpperCase()} of ${basisLabel(result)}; ${accuracyLabel(result)}; ${duration(result.seconds)}.`,
        ],
      }));
    });
}
