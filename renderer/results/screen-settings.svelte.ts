// The study that each screen last showed in this project, saved or not, which the report can take in.
import { untrack } from 'svelte';
import type { Json, Screens } from '../../core/model/project';
import { SHOWN_STUDIES } from '../../core/studies/screen-settings';
import { project } from '../project';

export const screenSettings = (): Screens[string] => project.screens[SHOWN_STUDIES] ?? {};

export const noteSettings = (kind: string, settings: Json): void =>
  untrack(() => project.setOnScreen(SHOWN_STUDIES, kind, settings));
