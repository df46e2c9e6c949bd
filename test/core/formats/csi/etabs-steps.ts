import { readCsi } from '../../../../core/formats/csi/programs';
import { SolverSession } from '../../../../main/analyses/session';

export const bytesOf = (text) => new TextEncoder().encode(text);
export const read = (text) => readCsi('sample.e2k', typeof text === 'string' ? bytesOf(text) : text);

export const solve = (name, input) => new SolverSession({ cache: false }).run(name, input);
export const periodsOf = (model, count = 3) => solve('modes', { model, count }).modes.map(({ period }) => period);
export const summaryOf = (text) => solve('importSummary', { fileName: 'sample.e2k', bytes: bytesOf(text) });
