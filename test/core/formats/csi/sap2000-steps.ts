import { readCsi } from '../../../../core/formats/csi/programs';
import { parseModel } from '../../../../core/model/parse';
import { BASICS, SAP_EXTRAS, sapBuilding, sapText } from '../../../models/sap2000-files';
import { modesOf } from '../../../models/solving';

export const BUILDING = sapText(BASICS, sapBuilding(), SAP_EXTRAS);

export const bytesOf = (text) => (typeof text === 'string' ? new TextEncoder().encode(text) : text);
export const read = (text) => readCsi('sample.s2k', bytesOf(text));
export const modelOf = (...tables) => parseModel(read(sapText(BASICS, ...tables)).model, { needsMass: false });
export const periodsOf = (model, count = 2) => modesOf(model, count).modes.map(({ period }) => period);
export const ledgerOf = (text) =>
  Object.fromEntries(read(text).ledger.map(({ what, count }) => [what.code.split('.')[1], count]));
