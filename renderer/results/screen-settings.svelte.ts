// The settings that each screen last had in this project, saved or not, which the report can take in.
import { untrack } from 'svelte';
import type { Json } from '../../core/model/project';
import { carriedSettings } from '../../core/studies/carry-studies';
import { doc } from '../document/document.svelte';
import { project } from '../project';

let noted = $state.raw<{ readonly loads: number; readonly byKind: Readonly<Record<string, Json>> }>();

export const screenSettings = (): Readonly<Record<string, Json>> =>
  noted?.loads === project.loads ? noted.byKind : {};

export function noteSettings(kind: string, settings: Json): void {
  noted = { loads: project.loads, byKind: { ...untrack(screenSettings), [kind]: settings } };
}

doc.onCarry((carrier) => {
  for (const [kind, settings] of Object.entries(screenSettings()))
    noteSettings(kind, carriedSettings(kind, settings, carrier));
});
