// What a table is made of, and the columns that several tables have.
import { DOFS, DOFS_OF_KIND, type Dof } from '../../model/dofs';
import type { Quantities } from '../../model/quantities';
import type { ListName, Model } from '../../model/schema';
import { capitalised } from '../../presentation/phrases';
import type { Column, Row } from './column';

export interface Sheet {
  readonly title: string;
  readonly columns: readonly Column[];
  /** New rows get ids such as n1, n2. */
  readonly idPrefix?: string;
  /** A new row's other fields. A reference that cannot be guessed is "?", which the checks then point at. */
  readonly blank: (model: Model) => Row;
}

export const UNSET = '?';

export const outOfPlane = (dof: Dof): boolean => !DOFS_OF_KIND.plane.includes(dof);
export const lastId = (list: readonly { id: string }[], fallback = UNSET): string => list.at(-1)?.id ?? fallback;

export const idColumn = (...aliases: string[]): Column => ({
  key: 'id',
  title: 'Id',
  kind: 'name',
  aliases: ['name', 'label', 'no', 'number', '番号', ...aliases],
});
export const referenceColumn = (
  key: string,
  title: string,
  refersTo: ListName,
  more: Partial<Column> = {},
): Column => ({
  key,
  title,
  kind: 'name',
  refersTo,
  ...more,
});
export const numberColumn = (key: string, quantities: Quantities, more: Partial<Column> = {}): Column => ({
  key,
  title: key,
  kind: 'number',
  quantity: quantities[key],
  ...more,
});
export const namesColumn = (key: 'nodes' | 'members' | 'areas', title: string): Column => ({
  key,
  title,
  kind: 'names',
  refersTo: key,
});

export const NODE_COLUMN = referenceColumn('node', 'Node', 'nodes', { aliases: ['joint', '節点'] });
export const CASE_COLUMN = referenceColumn('case', 'Case', 'loadCases', { aliases: ['load case'] });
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
export const FROM_COLUMN = referenceColumn('from', 'From', 'nodes', {
  aliases: [...endAliases('i', '1', 'start'), 'from node', '始点'],
});
export const TO_COLUMN = referenceColumn('to', 'To', 'nodes', {
  aliases: [...endAliases('j', '2', 'end'), 'to node', '終点'],
});

export const FIX_COLUMNS = DOFS.map((dof): Column => ({
  key: `fix.${dof}`,
  title: dof,
  kind: 'flag',
  fallback: 'free',
  spaceOnly: outOfPlane(dof),
  hint: 'fixed or 1; free, 0 or empty',
}));

const modifierColumns = (hints: Readonly<Record<string, string>>, spaceOnly: readonly string[]): Column[] =>
  Object.entries({ ...hints, mass: 'the mass by density', weight: 'the self-weight' }).map(([name, hint]) => ({
    key: `modifiers.${name}`,
    title: `${name === 'mass' || name === 'weight' ? capitalised(name) : name} modifier`,
    kind: 'number',
    fallback: '1',
    hint: `A factor on ${hint}`,
    spaceOnly: spaceOnly.includes(name),
  }));

export const MEMBER_MODIFIER_COLUMNS = modifierColumns(
  {
    A: 'the axial stiffness',
    Iy: 'bending about local y',
    Iz: 'bending about local z',
    J: 'the torsional stiffness',
    Ay: 'the shear area along local y',
    Az: 'the shear area along local z',
  },
  ['Iz', 'J', 'Ay'],
);

export const AREA_MODIFIER_COLUMNS = modifierColumns(
  {
    f11: 'the stiffness along local 1, which is level in a wall',
    f22: 'the stiffness along local 2, which is upright in a wall',
    f12: 'shear in its plane',
    m11: 'bending with stress along local 1',
    m22: 'bending with stress along local 2',
    m12: 'twisting',
    v13: 'transverse shear along local 1',
    v23: 'transverse shear along local 2',
  },
  ['m11', 'm22', 'm12', 'v13', 'v23'],
);
