// Statics, modes and buckling.
import { nameList, suggestion } from '../phrases';

export const STRUCTURE = {
  'structure.unknownLoadCase': ({ id, known }: { id: string; known: readonly string[] }): string =>
    `There is no load case "${id}".${suggestion(id, known)} ` +
    (known.length ? `The model has ${nameList(known)}.` : 'The model has none; add one to "loadCases".'),
  'structure.fewerModes': ({ found, asked }: { found: number; asked: number }): string =>
    `Only ${found === 1 ? '1 mode exists' : `${found} modes exist`}, one for each DOF with mass; ${asked} were asked for.`,
};
