import type { Command } from 'commander';
import { InputError } from '../../../core/model/problems';
import { RESPONSE_SWEEP } from '../../../core/studies/earthquake/response-sweep';
import { responseSweep } from '../../analyses/response-analyses';
import { addModelCommand } from '../model-command';
import { loadMotions, loadSpectra, withMotionFlags, withSpectrumFlags, type SpectrumFlags } from '../motion-flags';
import { sweepOf, withSweepFlags, type SeveralParameterFlags } from '../parameter-flags';

export function register(program: Command): void {
  addModelCommand(program, RESPONSE_SWEEP, responseSweep, {
    name: 'response',
    description: 'peak drift, roof acceleration and base shear against α, for a record or a spectrum',
    example: 'examples/kashiwagi-10.json --vary c1-2 --record examples/records/synthetic.at2',
    flags: {},
    options: (command) =>
      withSpectrumFlags(withMotionFlags(withSweepFlags(command))).addHelpText(
        'after',
        '\nA record gives a time history; with --combination it gives a spectrum analysis.',
      ),
    settings(flags: SpectrumFlags & SeveralParameterFlags, model, warn) {
      const { record, combination, damping: dampingRatio } = flags;
      const swept = sweepOf(flags, model);
      const isHistory = record && !combination;
      if (isHistory && dampingRatio !== undefined) throw new InputError({ code: 'commandLine.dampingInHistory' });
      const motions = isHistory ? loadMotions(flags) : undefined;
      const { components: spectra, warnings } = motions ?? loadSpectra(flags);
      warn(warnings);
      return { ...swept, loading: motions ? { motions: motions.components } : { spectra, combination, dampingRatio } };
    },
  });
}
