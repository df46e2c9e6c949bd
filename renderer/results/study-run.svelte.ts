// A screen's run of its study, on the open project.
import { InputError } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import type { ResultOf, SavedOf, SettingsOf, StudyDescriptor } from '../../core/studies/descriptor';
import type { AnalysisName } from '../../main/analyses/contract';
import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { project } from '../project';
import { Run } from './run.svelte';

/** An input, or in its place what the user must do to get one. */
export type Ready<Input> = { input: Input; problem?: undefined } | { input?: undefined; problem: string };

export function ready<Input>(make: () => Input): Ready<Input> {
  try {
    return { input: make() };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}

export type StudyInput<Of extends StudyDescriptor> = SettingsOf<Of> & { readonly model: Model };

/** What the settings ask of the analysis, with the model that its result will be of. */
export function studyInput<Of extends StudyDescriptor>(
  { study }: Of,
  settings: SavedOf<Of> | undefined,
): Ready<StudyInput<Of> | undefined> {
  return ready(() => {
    const { model } = doc;
    const request = settings && (study.request(settings, { model, records: project.records }) as object | undefined);
    return request && ({ ...request, model } as StudyInput<Of>);
  });
}

/** `drawing` adds what the screen draws, such as shapes. */
export function studyRun<Of extends StudyDescriptor>(
  descriptor: Of,
  settings: () => SavedOf<Of> | undefined,
  drawing: Partial<SettingsOf<Of>> = {},
): Run<StudyInput<Of>, ResultOf<Of>> {
  return new Run(
    () => {
      const { input } = studyInput(descriptor, settings());
      // An edit of the model leaves a result current that never read it.
      return input && descriptor.needs === 'nothing' ? { ...input, model: undefined as never } : input;
    },
    (input, options) =>
      analyse(descriptor.name as AnalysisName, { ...input, ...drawing } as never, options) as Promise<ResultOf<Of>>,
  );
}
