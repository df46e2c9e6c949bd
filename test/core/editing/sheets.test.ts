import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blankModel } from '../../../core/editing/blank';
import { cellText } from '../../../core/editing/sheets/column';
import { deleteRows, editCells } from '../../../core/editing/sheets/edit-cells';
import { headingText } from '../../../core/editing/sheets/headings';
import { pasteBlock } from '../../../core/editing/sheets/paste';
import { cellAt, columnOf, SHEET_NAMES, sheetRows, SHEETS, shownColumns } from '../../../core/editing/sheets/sheets';
import { modelProblems } from '../../../core/model/parse';
import { modelSchema } from '../../../core/model/schema';
import { worded } from '../../../core/presentation/message';
import { anyFrame, frame, richFrame, SEEDED } from '../model/sample-models';
import { anyBuilding, richBuilding } from '../model/sample-buildings';

const type = (model, sheet, row, key, text) => editCells(model, sheet, [{ row, column: columnOf(sheet, key), text }]);
const paste = (model, sheet, block, target = {}) =>
  pasteBlock(model, sheet, block, {
    rows: [],
    columns: shownColumns(model, sheet, []),
    height: 1,
    width: 1,
    ...target,
  });

test('the tables have a column for every field of every list', () => {
  const fields = (schema) => {
    while (!schema.shape && !schema.options) schema = schema.unwrap();
    return (schema.options ?? [schema]).flatMap((option) => Object.keys(option.shape));
  };
  const cases = modelSchema.shape.loadCases.unwrap().element.shape;
  for (const name of SHEET_NAMES) {
    const covered = [
      ...SHEETS[name].columns.map(({ key }) => key.split('.')[0]),
      ...SHEET_NAMES.filter((other) => other in cases),
    ];
    expect(covered).toEqual(expect.arrayContaining(fields(modelSchema.shape[name] ?? cases[name])));
  }
});

test('copying every table into a blank model gives the same tables', () => {
  const texts = (model, name) =>
    sheetRows(model, name).map((row) => SHEETS[name].columns.map((column) => cellText(row, column)));
  fc.assert(
    fc.property(fc.oneof(anyFrame, anyBuilding), (model) => {
      let copy = blankModel(model.kind);
      for (const name of SHEET_NAMES) {
        const header = SHEETS[name].columns.map((column) => headingText(column, model, sheetRows(model, name)));
        const pasted = paste(copy, name, [header, ...texts(model, name)]);
        expect(pasted.refused).toEqual([]);
        copy = pasted.model;
      }
      for (const name of SHEET_NAMES) expect(texts(copy, name)).toEqual(texts(model, name));
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

test('whatever is typed anywhere, the model still fits the schema', () => {
  const text = fc.oneof(
    fc.string(),
    fc.constantFrom(
      '',
      '-1',
      '0',
      '1e308',
      '1e-320',
      '2.5',
      'box',
      'general',
      'ry',
      'truss',
      'n1-1',
      'fixed',
      '0 0, 1 0, 1 1',
    ),
  );
  const keystrokes = fc.array(fc.tuple(fc.constantFrom(...SHEET_NAMES), fc.nat(6), fc.nat(20), text), {
    minLength: 30,
    maxLength: 30,
  });
  fc.assert(
    fc.property(fc.constantFrom(richFrame(), richBuilding()), keystrokes, (model, typed) => {
      for (const [name, row, c, value] of typed)
        model = type(model, name, row, SHEETS[name].columns[c % SHEETS[name].columns.length].key, value).model;
      expect(modelSchema.safeParse(model).error).toBeUndefined();
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test('a refused cell leaves the model alone and says why', () => {
  const model = frame();
  for (const [text, message] of [
    ['-5', 'E must be greater than 0, not -5.'],
    ['', 'E cannot be empty.'],
    ['soft', '"soft" is not a number'],
  ]) {
    const edited = type(model, 'materials', 0, 'E', text);
    expect(edited.model).toBe(model);
    expect(edited.refused).toMatchObject([{ row: 0, text }]);
    expect(worded(edited.refused[0].reason)).toContain(message);
  }
});

test('a rename carries every reference along', () => {
  let model = richFrame();
  for (const name of ['nodes', 'members', 'sections', 'materials', 'loadCases'])
    for (const [row] of model[name].entries()) model = type(model, name, row, 'id', `柱${row}`).model;
  expect(modelProblems(model)).toEqual([]);
  expect(model.pDelta).toBe('柱0');
});

describe('paste', () => {
  test('a sorted list over its original is no rename', () => {
    const model = frame();
    const block = model.nodes.map(({ id, x, z }) => [id, `${x}`, `${z}`]).reverse();
    expect(paste(model, 'nodes', block, { rows: [...model.nodes.keys()] }).model.members).toBe(model.members);
  });

  test('headings choose the columns and convert their units', () => {
    const block = [['Level 2'], ['Z [mm]', 'Name', 'X (m)'], [], ['3600', 'a', '1,5']];
    expect(paste(blankModel(), 'nodes', block).model.nodes).toEqual([{ id: 'a', x: 1.5, z: 3.6 }]);
    expect(() =>
      paste(blankModel(), 'nodes', [
        ['id', 'x (furlong)'],
        ['a', '1'],
      ]),
    ).toThrow('unit');
  });

  test('x, y and z without headings do not slip into the x and z of a plane frame', () => {
    expect(() => paste(blankModel(), 'nodes', [['a', '1', '0', '3']])).toThrow('Nothing was pasted');
  });

  test('one cell fills the range', () => {
    const { model } = paste(frame(), 'members', [['4']], {
      rows: [0, 2, 4],
      columns: [columnOf('members', 'divisions')],
      height: 2,
    });
    expect(model.members.slice(0, 5).map(({ divisions }) => divisions)).toEqual([
      4,
      undefined,
      4,
      undefined,
      undefined,
    ]);
  });

  test('good cells go in and bad ones come back with their row', () => {
    const { model, refused } = paste(blankModel(), 'nodes', [
      ['a', '1', '2'],
      ['', '', ''],
      ['b', 'oops', '4'],
    ]);
    expect(model.nodes).toEqual([
      { id: 'a', x: 1, z: 2 },
      { id: 'b', z: 4 },
    ]);
    expect(refused).toMatchObject([{ row: 1, text: 'oops' }]);
  });
});

test('a problem points at its cell', () => {
  const { model } = type(richFrame(), 'uniform', 4, 'member', 'nowhere');
  expect(modelProblems(model).map(({ path }) => cellAt(model, path))).toEqual([
    { sheet: 'uniform', row: 4, key: 'member' },
  ]);
});

test('deleting rows takes their dependants along, but not a section in use', () => {
  const model = richFrame();
  expect(modelProblems(deleteRows(deleteRows(model, 'loadCases', new Set([0, 1])), 'nodes', new Set([8])))).toEqual([]);
  expect(() => deleteRows(model, 'sections', new Set([0]))).toThrow('Members use the section "column"');
});
