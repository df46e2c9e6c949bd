// The columns and tables of what most models do without: tapers, end zones, offsets, turned axes, constraints and spectra.
import { DOFS } from '../../model/dofs';
import { QUANTITIES } from '../../model/quantities';
import { CONSTRAINT_TYPES } from '../../model/schema';
import { PROPERTY_NAMES } from '../../model/sections';
import { SHAPE_FIELDS, type Shape } from '../edits/reshape';
import { NO_OR_YES, type Column, type Row } from './column';
import { idColumn, namesColumn, numberColumn, outOfPlane, referenceColumn, UNSET, type Sheet } from './sheet';

const ENDS = ['from', 'to'];
const AXES = ['x', 'y', 'z'];

const rare = (key: string, title: string, more: Partial<Column>): Column => ({
  key,
  title,
  kind: 'number',
  shown: 'onceSet',
  ...more,
});

export const END_ZONE_COLUMNS = [
  ...ENDS.map((end) =>
    rare(`endZones.${end}`, `Zone ${end}`, { quantity: 'length', hint: 'From the node to the face of what it meets' }),
  ),
  rare('endZones.rigid', 'Rigid share', {
    fallback: '0',
    hint: 'The share of each zone, from 0 to 1, that neither bends nor shears',
  }),
  rare('endZones.clearWeight', 'Clear weight', {
    kind: 'choice',
    choices: NO_OR_YES,
    fallback: 'no',
    hint: 'Its own mass and weight lie between the zones alone',
  }),
];

export const INSERTION_COLUMNS = [
  rare('cardinalPoint', 'Cardinal point', {
    fallback: '10',
    hint: 'On the line: 1 to 3 the bottom, 4 to 6 the middle, 7 to 9 the top, and 10 the centroid',
  }),
  ...ENDS.flatMap((end) =>
    AXES.map((axis) =>
      rare(`jointOffsets.${end}.${axis}`, `Shift ${end} ${axis}`, {
        quantity: 'length',
        spaceOnly: axis === 'y',
        hint: 'From the node to the end of the member, in global axes',
      }),
    ),
  ),
];

export const END_SPRING_COLUMNS = ENDS.flatMap((end) =>
  DOFS.map((dof) =>
    rare(`endSprings.${end}.${dof}`, `Spring ${end} ${dof}`, {
      quantity: QUANTITIES.endSprings[dof],
      spaceOnly: outOfPlane(dof),
      fallback: 'free',
      hint: 'Across the release',
    }),
  ),
);

export const TAPER_PART_COLUMNS = ENDS.map((end, at) =>
  rare(`taperPart.${end}`, `Taper ${end}`, {
    fallback: String(at),
    hint: 'The share of its tapered section that this end is at',
  }),
);

export const AREA_DETAIL_COLUMNS = [
  rare('divisions', 'Divisions', {
    kind: 'numbers',
    fallback: 'by size',
    hint: 'Cells along its first edge and its second, such as: 4 2',
  }),
  rare('axisAngle', 'Axis angle', { unit: '°', fallback: '0', hint: 'Turns local 1 towards local 2' }),
];

export const hasField =
  (key: string) =>
  (row: Row): boolean =>
    (SHAPE_FIELDS[row.shape as Shape] as readonly string[]).includes(key);
const ofShape = (column: Column): Column => ({ ...column, shown: 'onceItApplies', applies: hasField(column.key) });

export const SECTION_DETAIL_COLUMNS = [
  {
    ...ofShape(numberColumn('b2', QUANTITIES.sections, { fallback: 'as b', hint: 'Width of the bottom flange' })),
    shown: 'onceSet',
  },
  {
    ...ofShape(numberColumn('tf2', QUANTITIES.sections, { fallback: 'as tf', hint: 'Thickness of the bottom flange' })),
    shown: 'onceSet',
  },
  ofShape(
    numberColumn('gap', QUANTITIES.sections, { title: 'Gap', fallback: '0', hint: 'Between the backs of the two' }),
  ),
  ofShape(referenceColumn('fill', 'Fill', 'materials', { fallback: 'hollow', hint: 'The material inside it' })),
  ofShape({
    key: 'segments',
    title: 'Segments',
    kind: 'segments',
    hint: 'Two sections each, such as: deep thin length=0.8 EIy=cubic; thin thin',
  }),
  ...PROPERTY_NAMES.map((name) =>
    rare(`properties.${name}`, `${name} tabulated`, {
      quantity: QUANTITIES.sections[name],
      fallback: 'computed',
      hint: 'In place of the value that its sizes give',
      applies: ({ shape }) => shape !== 'general' && shape !== 'tapered',
    }),
  ),
] satisfies Column[];

export const TURNED_AXES_COLUMNS: readonly Column[] = [
  ...AXES.map((axis) =>
    numberColumn(
      `direction.${axis}`,
      {},
      { title: `Direction ${axis}`, spaceOnly: axis === 'y', hint: 'Of its local x, in global axes' },
    ),
  ),
  numberColumn(
    'roll',
    {},
    { title: 'Roll', unit: '°', fallback: '0', spaceOnly: true, hint: 'Turns local y towards local z' },
  ),
];

export const LINK_DETAIL_COLUMNS = [
  rare('axes', 'Axes', {
    kind: 'choice',
    choices: ['global', 'local'],
    fallback: 'global',
    hint: 'Local axes are those of a member between its nodes',
  }),
  ...TURNED_AXES_COLUMNS.map((column): Column => ({ ...column, shown: 'onceSet' })),
  rare('shearAt', 'Shear at', { fallback: '0.5', hint: 'Where a local spring sits: 0 at From, and 1 at To' }),
];

export const CONSTRAINT_SHEET: Sheet = {
  title: 'Constraints',
  idPrefix: 'constraint',
  blank: () => ({ type: 'body', nodes: [UNSET] }),
  columns: [
    idColumn('constraint'),
    {
      key: 'type',
      title: 'Type',
      kind: 'choice',
      choices: CONSTRAINT_TYPES,
      hint: 'Its nodes move as one rigid body, or by equal amounts',
    },
    namesColumn('nodes', 'Nodes'),
    { key: 'dofs', title: 'DOFs', kind: 'dofs', fallback: 'all', hint: 'Global DOFs, such as: ux uy' },
  ],
};

export const SPECTRUM_SHEET: Sheet = {
  title: 'Spectra',
  idPrefix: 'spectrum',
  blank: () => ({ periods: [0], accelerations: [0] }),
  columns: [
    idColumn('spectrum'),
    { key: 'periods', title: 'Periods', kind: 'numbers', unit: 's', hint: 'Rising, with spaces between' },
    { key: 'accelerations', title: 'Accelerations', kind: 'numbers', unit: 'g', hint: 'One for each period' },
    numberColumn('damping', {}, { title: 'Damping', fallback: '0.05', hint: 'The ratio that it was drawn for' }),
  ],
};
