// What the report says of the model itself: its picture, its units and assumptions, and its tables.
import { cellText, columnUnit } from '../../core/editing/sheets/column';
import { sheetRows, SHEETS, shownColumns, type SheetName } from '../../core/editing/sheets/sheets';
import { hasLumpedMass } from '../../core/model/mass-options';
import { valueAt } from '../../core/model/problems';
import type { Model } from '../../core/model/schema';
import { sectionProperties } from '../../core/model/sections';
import { writeNumber } from '../../core/model/typed-values';
import { gravity, massUnitName } from '../../core/model/units';
import { brief, counted } from '../../core/presentation/numbers';
import type { Fact, Table } from '../../core/presentation/table';
import { dampingInWords } from '../../core/studies/damping/damped';
import type { Section } from './page';

const SHEET_ORDER: readonly SheetName[] = [
  'materials',
  'sections',
  'areaSections',
  'storeys',
  'gridLines',
  'supports',
  'edgeSupports',
  'nodes',
  'members',
  'areas',
  'masses',
  'links',
  'diaphragms',
  'constraints',
  'loadCases',
  'nodal',
  'uniform',
  'point',
  'trapezoid',
  'pressure',
  'combinations',
  'envelopes',
  'massSources',
  'spectra',
];
/** Up to this many parts, their ids can be read in the picture. */
const LABELLED = 40;

function assumptions(model: Model): Fact[] {
  const { kind, units, members, diaphragms, massSources, pDelta, activeDofs, massOptions = {} } = model;
  const options = [
    massOptions.directions && `${massOptions.directions} only`,
    massOptions.atStoreys && 'lateral mass lumped at the storeys',
    massOptions.ownMass === false && "without the parts' own mass",
  ]
    .filter(Boolean)
    .join('; ');
  const sources = massSources.map(({ case: id, factor = 1 }) => `${brief(factor)} × "${id}"`).join(', ');
  const mass = hasLumpedMass(model)
    ? 'lumped at the ends of each element, in translation only'
    : 'consistent, without rotary inertia in bending';
  const facts: (Fact | false)[] = [
    [
      'Units',
      `${units.length}, ${units.force}, ${massUnitName(units)}, s; g = ${brief(gravity(units), 6)} ${units.length}/s²`,
    ],
    [
      'Axes',
      `z is up; ${kind === 'plane' ? 'a plane frame in x–z, with DOFs ux, uz and ry' : 'a space frame, with six DOFs at a node'}`,
    ],
    ['Behaviour', 'linear elastic, with small displacements'],
    members.length > 0 && [
      'Members',
      `${model.shearDeformation ? 'with shear deformation (Timoshenko)' : 'without shear deformation (Euler–Bernoulli)'}; a truss member is axial only`,
    ],
    members.length > 0 && ['Mass of members', mass],
    options !== '' && ['Mass options', options],
    activeDofs !== undefined && ['Active DOFs', activeDofs.join(', ')],
    sources !== '' && ['Mass from loads', sources],
    diaphragms.length > 0 && ['Floors', `${counted(diaphragms.length, 'diaphragm')}, rigid in plan`],
    [
      'P-delta',
      pDelta === undefined
        ? 'not included'
        : `included in the modes, from the ${model.pDeltaIterated ? 'iterated' : 'linear'} axial forces of load case "${pDelta}"`,
    ],
    ['Damping', dampingInWords(model)],
  ];
  return facts.filter((fact) => fact !== false);
}

export function modelSection(model: Model): Section {
  const { nodes, members, links, supports, loadCases } = model;
  const lists = { node: nodes, member: members, link: links, support: supports, 'load case': loadCases };
  const parts = Object.entries(lists).flatMap(([noun, { length }]) => (length ? counted(length, noun) : []));
  const isSmall = nodes.length + members.length + links.length <= LABELLED;
  return {
    title: 'Model, units and assumptions',
    blocks: [
      { facts: [['Parts', parts.join(', ')], ...assumptions(model)] },
      { picture: { title: 'The model', model, show: { nodeLabels: isSmall, memberLabels: isSmall } } },
    ],
  };
}

/** Without the columns that are empty throughout. An empty cell shows the value that it stands for. */
function sheetTable(model: Model, name: SheetName): Table {
  const rows = sheetRows(model, name);
  const columns = shownColumns(model, name, rows).filter(
    (column, at) => at === 0 || rows.some((row) => cellText(row, column) !== ''),
  );
  return {
    title: SHEETS[name].title,
    columns: columns.map((column) => ({
      label: column.title,
      unit: columnUnit(column, model, rows),
      format: (value) => writeNumber(Number(value.toPrecision(10))).replace(/^-/, '−'),
    })),
    rows: rows.map((row) =>
      columns.map((column) => {
        const fallback = column.applies?.(row) === false ? '' : (column.fallback ?? '');
        if (column.kind !== 'number') return cellText(row, column) || fallback;
        return (
          (valueAt(row, column.key.split('.')) as number | undefined) ??
          (Number.isFinite(parseFloat(fallback)) ? Number(fallback) : null)
        );
      }),
    ),
  };
}

function propertiesTable({ sections, units: { length } }: Model): Table {
  const names = ['A', 'Iy', 'Iz', 'J'] as const;
  return {
    title: 'Section properties',
    columns: [{ label: 'Id' }, ...names.map((label) => ({ label, unit: length + (label === 'A' ? '²' : '⁴') }))],
    rows: sections
      .filter(({ shape }) => shape !== 'tapered')
      .map((section) => [section.id, ...names.map((name) => sectionProperties(section)[name])]),
  };
}

export function modelTablesSection(model: Model): Section {
  const tables = SHEET_ORDER.flatMap((name) => [
    sheetTable(model, name),
    ...(name === 'sections' ? [propertiesTable(model)] : []),
  ]);
  return {
    title: 'Model tables',
    blocks: [
      { note: 'Columns that are empty throughout are left out.' },
      ...tables.filter(({ rows }) => rows.length).map((table) => ({ table })),
    ],
  };
}
