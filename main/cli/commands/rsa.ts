import { Option, type Command } from 'commander';
import { SPECTRUM_ANALYSIS } from '../../../core/studies/earthquake/spectrum-analysis';
import { spectrumAnalysis } from '../../analyses/response-analyses';
import { addModelCommand } from '../model-command';
import {
  allMembersOf,
  loadSpectra,
  READING_FLAGS,
  withAllMembersFlag,
  withModelSpectrum,
  withMotionFlags,
  withSpectrumFlags,
  type AllMembersFlag,
  type SpectrumFlags,
} from '../motion-flags';

export function register(program: Command): void {
  addModelCommand(program, SPECTRUM_ANALYSIS, spectrumAnalysis, {
    name: 'rsa',
    description: 'response-spectrum analysis, from a record or a given spectrum',
    example: 'examples/sap-1-024.json --points 0:0.4 --damping 4% --watch centre2:ux',
    flags: READING_FLAGS,
    options: (command) =>
      withAllMembersFlag(withSpectrumFlags(withMotionFlags(command))).addOption(
        new Option('--model-spectrum <id>', "one of the model's spectra, with its damping").conflicts([
          'record',
          'spectrum',
          'points',
          'peak',
          'unit',
        ]),
      ),
    settings(given: SpectrumFlags & AllMembersFlag & { modelSpectrum?: string }, model, warn) {
      const flags = withModelSpectrum(given, model, given.modelSpectrum);
      const { components, warnings } = loadSpectra(flags);
      warn(warnings);
      return {
        spectra: components,
        combination: flags.combination,
        dampingRatio: flags.damping,
        ...allMembersOf(flags, model),
      };
    },
  });
}
