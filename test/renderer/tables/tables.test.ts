import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guardedName, readBlock, writeBlock } from '../../../renderer/tables/clipboard';
import { cursorAt, movedBy, rangeOf } from '../../../renderer/tables/cursor';

test('any names come back from the clipboard as they went, and none starts a formula', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a柱 \t\n"\'=+-@,'), minLength: 1 });
  fc.assert(
    fc.property(fc.array(fc.tuple(name, name), { minLength: 1 }), (block) => {
      const guarded = block.map((line) => line.map(guardedName));
      expect(guarded.flat().filter((text) => /^[=+@-]/.test(text))).toEqual([]);
      expect(readBlock(writeBlock(guarded))).toEqual(block);
    }),
    { seed: 4 },
  );
});

test('a spreadsheet’s last line end adds no row, and its empty cells are kept', () => {
  expect(readBlock('a\t\r\n\t2\r\n')).toEqual([
    ['a', ''],
    ['', '2'],
  ]);
  expect(readBlock('\r\n')).toEqual([['']]);
});

function rangeAfter(...keys) {
  let cursor = cursorAt({ line: 1, column: 1 });
  for (const key of keys) {
    const press = { key: key.split('+').at(-1), shiftKey: key.includes('Shift'), ctrlKey: key.includes('Ctrl') };
    cursor = movedBy(press, cursor, { line: 100, column: 2 }, 10);
  }
  return cursor && Object.values(rangeOf(cursor));
}

test.each([
  [['Enter'], [2, 2, 1, 1]],
  [
    ['Home', 'Tab', 'Tab', 'Enter'],
    [2, 2, 0, 0],
  ],
  [
    ['Tab', 'Tab'],
    [2, 2, 0, 0],
  ],
  [
    ['Home', 'Shift+Tab'],
    [0, 0, 2, 2],
  ],
  [
    ['PageUp', 'PageDown'],
    [10, 10, 1, 1],
  ],
  [
    ['Ctrl+Shift+ArrowDown', 'Shift+ArrowLeft'],
    [1, 99, 0, 1],
  ],
  [['Ctrl+a'], [0, 99, 0, 2]],
  [['Ctrl+Home', 'Shift+Tab'], undefined],
])('%j moves the cursor as in a spreadsheet', (keys, range) => expect(rangeAfter(...keys)).toEqual(range));
