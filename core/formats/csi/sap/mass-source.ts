// What the modes take their mass from.
import type { SapFile } from './file';
import type { Row } from './row';

export interface MassSource {
  readonly hasElements: boolean;
  /** Those added to joints, frames and areas. */
  readonly hasAddedMasses: boolean;
  /** Each names a load pattern and its multiplier. */
  readonly loadRows: readonly Row[];
}

export const PATTERN_FIELDS = ['LoadPat', 'LoadCase'];

/** The modal case whose periods are ours: the first that is set to run. */
export function modalCaseOf(file: SapFile): Row | undefined {
  const modal = caseRows(file).filter((row) => row.choice('Type') === 'LINMODAL');
  return modal.find((row) => row.flag('RunCase') !== false) ?? modal[0];
}

/** Before version 12, load patterns were called load cases, and load cases analysis cases. */
export const hasOldCaseNames = (file: SapFile): boolean =>
  file.rows('LOAD CASE DEFINITIONS')[0]?.values.has('LOADCASE') ?? false;

export const caseRows = (file: SapFile): Row[] =>
  file.rows(
    hasOldCaseNames(file) ? 'ANALYSIS CASE DEFINITIONS' : 'LOAD CASE DEFINITIONS',
    'InitialCond ModalCase BaseCase MassSource DesTypeOpt DesignType DesActOpt DesignAct AutoType RunCase CaseStatus',
  );

const withPatterns = (rows: readonly Row[]): Row[] => rows.filter((row) => row.text(...PATTERN_FIELDS));

/** Before version 16 there was one source, and added masses went with those of the elements. */
function oldMassSource(file: SapFile): MassSource {
  const rows = file.titles('MASSES -').flatMap((title) => file.rows(title, 'Multiplier'));
  const from = rows.map((row) => row.choice('MassFrom')).find(Boolean) ?? 'ELEMENTS';
  const hasElements = from !== 'LOADS';
  const loadRows = withPatterns(rows);
  return { hasElements, hasAddedMasses: hasElements, loadRows: /LOADS|ALL|BOTH/.test(from) ? loadRows : [] };
}

export function readMassSource(file: SapFile): MassSource {
  const rows = file.rows('MASS SOURCE', 'Multiplier IsDefault');
  if (rows.length === 0) return oldMassSource(file);
  const modal = modalCaseOf(file);
  const start = caseRows(file).find((row) => row.choice('Case') === modal?.choice('InitialCond'));
  const wanted = start?.choice('MassSource') || modal?.choice('MassSource');
  const head =
    rows.find((row) => row.choice('MassSource') === wanted) ?? rows.find((row) => row.flag('IsDefault')) ?? rows[0];
  const isOwn = (row: Row): boolean => row.choice('MassSource') === head.choice('MassSource');
  for (const row of rows)
    if (!isOwn(row)) file.ledger.leftOut({ code: 'sap2000.otherMassSource' }, row.name('MassSource'));
  const loadRows = withPatterns(rows).filter(isOwn);
  return {
    hasElements: head.flag('Elements') ?? true,
    hasAddedMasses: head.flag('Masses') ?? true,
    loadRows: head.flag('Loads') ? loadRows : [],
  };
}

/** An added mass, or none where the source does not count it. */
export function countedMass(file: SapFile, source: MassSource, mass: number, object: string): number {
  if (mass && !source.hasAddedMasses) file.ledger.note({ code: 'sap2000.massNotCounted' }, object);
  if (mass < 0) file.ledger.leftOut({ code: 'sap2000.negativeAmount' }, object);
  return source.hasAddedMasses ? Math.max(mass, 0) : 0;
}
