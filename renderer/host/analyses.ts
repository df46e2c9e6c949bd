// Analyses, run in the host's solver processes. Each gives undefined when it is cancelled or overtaken, and rejects
// with an InputError for bad input.
import type { AnalysisInput, AnalysisName, AnalysisResults } from '../../main/analyses/contract';
import { request, type CallOptions } from './connection';

type Analyse = <Name extends AnalysisName>(
  name: Name,
  input: AnalysisInput<Name>,
  options?: CallOptions,
) => Promise<AnalysisResults[Name] | undefined>;

const through = (method: 'analyse' | 'openStudy' | 'askStudy', ...more: string[]): Analyse =>
  ((name, input, options) => request(method, [{ name, input }, ...more], options)) as Analyse;

/** An analysis that stands alone. */
export const analyse = through('analyse');

let opens = 0;

/** An answer that was on its way when another study was opened is dropped. */
function current(ask: Analyse): Analyse {
  return async (name, input, options) => {
    const asked = opens;
    try {
      const result = await ask(name, input, options);
      return asked === opens ? result : undefined;
    } catch (error) {
      if (asked === opens) throw error;
      return undefined;
    }
  };
}

/** The window's one live study. Of the waiting calls to one analysis, only the newest is run. */
export const liveStudy: Record<'open' | 'tick' | 'background', Analyse> = {
  /** Replaces the study, and overtakes every call to the last one. Later calls wait for it. */
  open(name, input, options) {
    opens++;
    return current(through('openStudy'))(name, input, options);
  },
  /** For what follows the slider. Answers come in the order asked. */
  tick: current(through('askStudy', 'tick')),
  /** For longer work, in a second process that holds the same study, so that ticks never wait for it. */
  background: current(through('askStudy', 'background')),
};
