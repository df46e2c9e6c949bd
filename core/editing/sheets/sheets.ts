// Every list of a model as a flat table. Loads, which nest inside their cases, get two tables of their own.
import { DOFS, DOFS_OF_KIND, LOAD_COMPONENTS, type Dof } from '../../model/dofs';
import type { Path } from '../../model/problems';
import { linkQuantities, QUANTITIES, type Quantities } from '../../model/quantities';
import type { ListName, LoadCase, Model } from '../../model/schema';
import { SHAPE_FIELDS, SHAPES, type Shape } from '../edits/reshape';
import { materialPresets, presetNamed, sectionPresets } from '../presets';
import { cellText, type Column, type Row } from './column';

export type LoadSheet = 'nodal' | 'uniform';
export type SheetName =
  | Exclude<
      ListName,
      'storeys' | 'gridLines' | 'areaSections' | 'edgeSupports' | 'areas' | 'combinations' | 'envelopes'
    >
  | LoadSheet;

export interface Sheet {
  readonly title: string;
  readonly columns: readonly Column[];
  /** New rows get ids such as n1, n2. */
  readonly idPrefix?: string;
  /** A new row's other fields. A reference that cannot be guessed is "?", which the checks then point at. */
  readonly blank: (model: Model) => Row;
}

export const UNSET = '?';

const isLoadSheet = (name: SheetName): name is LoadSheet => name === 'nodal' || name === 'uniform';
const outOfPlane = (dof: Dof): boolean => !DOFS_OF_KIND.plane.includes(dof);
const lastId = (list: readonly { id: string }[], fallback = UNSET): string => list.at(-1)?.id ?? fallback;

const id = (...aliases: string[]): Column => ({
  key: 'id',
  title: 'Id',
  kind: 'name',
  aliases: ['name', 'label', 'no', 'number', '番号', ...aliases],
});
const reference = (key: string, title: string, refersTo: ListName, more: Partial<Column> = {}): Column => ({
  key,
  title,
  kind: 'name',
  refersTo,
  ...more,
});
const number = (key: string, quantities: Quantities, more: Partial<Column> = {}): Column => ({
  key,
  title: key,
  kind: 'number',
  quantity: quantities[key],
  ...more,
});
const names = (key: 'nodes' | 'members', title: string): Column => ({ key, title, kind: 'names', refersTo: key });

const node = reference('node', 'Node', 'nodes', { aliases: ['joint', '節点'] });
const loadCase = reference('case', 'Case', 'loadCases', { aliases: ['load case'] });
const endAliases = (letter: string, digit: string, word: string): string[] => [
  letter,
  word,
  `${word} node`,
  `node ${letter}`,
  `joint ${letter}`,
  `${letter} node`,
  `node ${digit}`,
  `n${digit}`,
  `${letter}端`,
];
const from = reference('from', 'From', 'nodes', { aliases: [...endAliases('i', '1', 'start'), 'from node', '始点'] });
const to = reference('to', 'To', 'nodes', { aliases: [...endAliases('j', '2', 'end'), 'to node', '終点'] });

const SECTION_HINTS: Record<string, string> = {
  b: 'Width, along local y',
  h: 'Depth, along local z',
  d: 'Outer diameter',
  t: 'Wall thickness',
  tw: 'Web thickness',
  tf: 'Flange thickness',
  A: 'Area',
  Iy: 'Second moment about local y, which governs a plane frame',
  Iz: 'Second moment about local z',
  J: 'Torsion constant',
  Ay: 'Shear area along local y; empty is rigid in shear',
  Az: 'Shear area along local z; empty is rigid in shear',
};

export const SHEETS: Readonly<Record<SheetName, Sheet>> = {
  nodes: {
    title: 'Nodes',
    idPrefix: 'n',
    blank: () => ({}),
    columns: [
      id('node', 'node id', 'node no', 'joint', 'point', '節点', '節点番号'),
      ...['x', 'y', 'z'].map((axis) =>
        number(axis, QUANTITIES.nodes, {
          fallback: '0',
          spaceOnly: axis === 'y',
          aliases: [`global ${axis}`, `${axis} coordinate`, `${axis}座標`],
        }),
      ),
    ],
  },
  members: {
    title: 'Members',
    idPrefix: 'm',
    blank: ({ members, sections, materials }) => ({
      from: UNSET,
      to: UNSET,
      section: members.at(-1)?.section ?? lastId(sections),
      material: members.at(-1)?.material ?? lastId(materials),
    }),
    columns: [
      id('member', 'member id', 'member no', 'element', 'frame', '部材', '部材番号'),
      from,
      to,
      reference('section', 'Section', 'sections', { aliases: ['断面'] }),
      reference('material', 'Material', 'materials', { aliases: ['材料'] }),
      {
        key: 'type',
        title: 'Type',
        kind: 'choice',
        choices: ['beam', 'truss'],
        fallback: 'beam',
        hint: 'A truss member carries axial force alone',
      },
      number('roll', {}, { title: 'Roll', unit: '°', fallback: '0', hint: 'Turns local y towards local z' }),
      number('divisions', {}, { title: 'Divisions', fallback: '1', hint: 'Equal elements in the analysis' }),
      number('addedMass', QUANTITIES.members, { title: 'Added mass' }),
      ...['from', 'to'].map((end): Column => ({
        key: `releases.${end}`,
        title: `Release ${end}`,
        kind: 'dofs',
        hint: 'Local DOFs, such as: ry rz',
      })),
      ...['from', 'to'].map((end) =>
        number(`offsets.${end}`, {}, { title: `Offset ${end}`, quantity: 'length', hint: 'Rigid length at this end' }),
      ),
    ],
  },
  sections: {
    title: 'Sections',
    idPrefix: 'section',
    blank: ({ units }) => presetNamed(sectionPresets(units), 'RC500x500'),
    columns: [
      id('section'),
      { key: 'shape', title: 'Shape', kind: 'choice', choices: SHAPES },
      ...Object.entries(SECTION_HINTS).map(([key, hint]) =>
        number(key, QUANTITIES.sections, {
          hint,
          ...(key === 'tf' && { fallback: 'as t' }),
          applies: (row) => (SHAPE_FIELDS[row.shape as Shape] as readonly string[]).includes(key),
        }),
      ),
    ],
  },
  materials: {
    title: 'Materials',
    idPrefix: 'material',
    blank: ({ units }) => ({ E: presetNamed(materialPresets(units), 'Steel').E }),
    columns: [
      id('material'),
      number('E', QUANTITIES.materials, { hint: "Young's modulus" }),
      number('G', QUANTITIES.materials, { fallback: 'from ν', hint: 'Shear modulus' }),
      number('nu', {}, { title: 'ν', fallback: '0.3', hint: "Poisson's ratio, used when G is empty" }),
      number('density', QUANTITIES.materials, { title: 'Density', fallback: '0' }),
    ],
  },
  supports: {
    title: 'Supports',
    blank: () => ({ node: UNSET, fix: [] }),
    columns: [
      node,
      ...DOFS.map((dof): Column => ({
        key: `fix.${dof}`,
        title: dof,
        kind: 'flag',
        fallback: 'free',
        spaceOnly: outOfPlane(dof),
        hint: 'fixed or 1; free, 0 or empty',
      })),
    ],
  },
  masses: {
    title: 'Masses',
    blank: () => ({ node: UNSET }),
    columns: [node, ...DOFS.map((dof) => number(dof, QUANTITIES.masses, { spaceOnly: outOfPlane(dof) }))],
  },
  links: {
    title: 'Links',
    idPrefix: 'k',
    blank: () => ({ from: UNSET, dof: 'ux' }),
    columns: [
      id('link'),
      from,
      { ...to, fallback: 'ground' },
      {
        key: 'dof',
        title: 'DOF',
        kind: 'choice',
        choices: [...DOFS, 'axial'],
        hint: 'A global DOF, or axial along the line between the nodes',
      },
      number('k', {}, { title: 'LinkPart k', quantity: (row) => linkQuantities(String(row.dof)).k }),
      number('c', {}, { title: 'Dashpot c', quantity: (row) => linkQuantities(String(row.dof)).c }),
    ],
  },
  diaphragms: {
    title: 'Diaphragms',
    idPrefix: 'floor',
    blank: () => ({ nodes: [UNSET] }),
    columns: [id('diaphragm'), names('nodes', 'Nodes')],
  },
  loadCases: {
    title: 'Load cases',
    idPrefix: 'case',
    blank: () => ({}),
    columns: [
      id('case'),
      number('selfWeight', {}, { title: 'Self-weight factor', fallback: '0', hint: 'Times density·A·g, downward' }),
    ],
  },
  nodal: {
    title: 'Nodal loads',
    blank: ({ loadCases }) => ({ case: lastId(loadCases, 'case1'), node: UNSET }),
    columns: [
      loadCase,
      node,
      ...LOAD_COMPONENTS.map((key, d) => number(key, QUANTITIES.nodal, { spaceOnly: outOfPlane(DOFS[d]) })),
    ],
  },
  uniform: {
    title: 'Member loads',
    blank: ({ loadCases }) => ({ case: lastId(loadCases, 'case1'), member: UNSET }),
    columns: [
      loadCase,
      reference('member', 'Member', 'members'),
      { key: 'axes', title: 'Axes', kind: 'choice', choices: ['global', 'local'], fallback: 'global' },
      ...['wx', 'wy', 'wz'].map((key) => number(key, QUANTITIES.uniform, { spaceOnly: key === 'wy' })),
    ],
  },
  massSources: {
    title: 'Mass sources',
    blank: ({ loadCases }) => ({ case: lastId(loadCases) }),
    columns: [
      loadCase,
      number('factor', {}, { title: 'Factor', fallback: '1', hint: "Times the case's downward loads, over g" }),
    ],
  },
  groups: {
    title: 'Groups',
    idPrefix: 'group',
    blank: () => ({}),
    columns: [id('group'), names('members', 'Members'), names('nodes', 'Nodes')],
  },
};
export const SHEET_NAMES = Object.keys(SHEETS) as SheetName[];

export function columnOf(name: SheetName, key: string): Column {
  const column = SHEETS[name].columns.find((candidate) => candidate.key === key);
  if (!column) throw new RangeError(`The ${name} table has no column "${key}".`);
  return column;
}

export function sheetRows(model: Model, name: SheetName): readonly Row[] {
  if (!isLoadSheet(name)) return model[name];
  return model.loadCases.flatMap((loads) => (loads[name] ?? []).map((load) => ({ case: loads.id, ...load })));
}

export function rowCount(model: Model, name: SheetName): number {
  return isLoadSheet(name)
    ? model.loadCases.reduce((sum, loads) => sum + (loads[name]?.length ?? 0), 0)
    : model[name].length;
}

/** A plane frame leaves out the columns that are out of its plane, unless one holds something. */
export function shownColumns(model: Model, name: SheetName, rows: readonly Row[]): Column[] {
  const holdsValue = (column: Column): boolean => rows.some((row) => !['', '0'].includes(cellText(row, column)));
  return SHEETS[name].columns.filter((column) => model.kind === 'space' || !column.spaceOnly || holdsValue(column));
}

/** The rows in the order in which the model will hold them: loads gather by case. */
export function inModelOrder(model: Model, name: SheetName, rows: readonly Row[]): readonly Row[] {
  if (!isLoadSheet(name)) return rows;
  const cases = [...new Set([...model.loadCases.map((loads) => loads.id), ...rows.map((row) => row.case)])];
  return cases.flatMap((caseId) => rows.filter((row) => row.case === caseId));
}

/** A load that names a new case makes it. */
export function withRows(model: Model, name: SheetName, rows: readonly Row[]): Model {
  if (!isLoadSheet(name)) return { ...model, [name]: rows };
  const byCase = new Map<string, Row[]>();
  for (const { case: caseId, ...load } of rows) {
    const loads = byCase.get(caseId as string) ?? [];
    byCase.set(caseId as string, loads);
    loads.push(load);
  }
  const fresh = [...byCase.keys()].filter((caseId) => !model.loadCases.some((loads) => loads.id === caseId));
  const loadCases = [...model.loadCases, ...fresh.map((caseId): LoadCase => ({ id: caseId }))].map((loads) => {
    const changed: Record<string, unknown> = { ...loads, [name]: byCase.get(loads.id) };
    if (!byCase.delete(loads.id)) delete changed[name];
    return changed as LoadCase;
  });
  return { ...model, loadCases };
}

export interface CellPlace {
  readonly sheet: SheetName;
  readonly row?: number;
  /** A column's key; absent when the whole row is meant. */
  readonly key?: string;
}

/** The table, row and column of a path such as a problem's. */
export function cellAt(model: Model, path: Path): CellPlace | undefined {
  const [list, index, nested, nestedIndex] = path;
  if (!SHEET_NAMES.includes(list as SheetName)) return undefined;
  if (typeof index !== 'number') return { sheet: list as SheetName };
  const inLoads = list === 'loadCases' && isLoadSheet(nested as SheetName) && typeof nestedIndex === 'number';
  const sheet = (inLoads ? nested : list) as SheetName;
  const row = inLoads ? rowCount({ ...model, loadCases: model.loadCases.slice(0, index) }, sheet) + nestedIndex : index;
  const field = path[inLoads ? 4 : 2];
  return { sheet, row, key: SHEETS[sheet].columns.find(({ key }) => key.split('.')[0] === field)?.key };
}
