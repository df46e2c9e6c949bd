// The selected range of a table, and how keys move it. Lines and columns count from 0, without the row numbers.

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Typing goes to the anchor; the head is the far corner, which Shift or a drag moves. */
export interface Cursor {
  readonly anchor: Place;
  readonly head: Place;
  /** The column in which a run of Tabs began. Enter returns to it on the next line. */
  readonly home?: number;
}

export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

export const cursorAt = (place: Place): Cursor => ({ anchor: place, head: place });

export function rangeOf({ anchor, head }: Cursor): Range {
  const top = Math.min(anchor.line, head.line);
  const bottom = Math.max(anchor.line, head.line);
  return { top, bottom, left: Math.min(anchor.column, head.column), right: Math.max(anchor.column, head.column) };
}

export function within({ line, column }: Place, last: Place): Place {
  return { line: Math.max(0, Math.min(line, last.line)), column: Math.max(0, Math.min(column, last.column)) };
}

/** The cursor after a spreadsheet's key, or undefined for any other. The last line is the empty one that adds a row. */
export function movedBy(press: KeyPress, cursor: Cursor, last: Place, page: number): Cursor | undefined {
  const far = press.ctrlKey || press.metaKey;
  const lastRow = Math.max(0, last.line - 1);
  if (far && press.key.toLowerCase() === 'a')
    return { anchor: { line: 0, column: 0 }, head: { line: lastRow, column: last.column } };

  const back = press.shiftKey ? -1 : 1;
  const extending = press.shiftKey && press.key !== 'Tab' && press.key !== 'Enter';
  const { line, column } = extending ? cursor.head : cursor.anchor;
  const wraps = column + back < 0 || column + back > last.column;
  const targets: Record<string, [number, number]> = {
    ArrowUp: [far ? 0 : line - 1, column],
    ArrowDown: [far ? lastRow : line + 1, column],
    ArrowLeft: [line, far ? 0 : column - 1],
    ArrowRight: [line, far ? last.column : column + 1],
    PageUp: [line - page, column],
    PageDown: [line + page, column],
    Home: [far ? 0 : line, 0],
    End: [far ? lastRow : line, last.column],
    Enter: [line + back, cursor.home ?? column],
    Tab: wraps ? [line + back, last.column - column] : [line, column + back],
  };
  const target = targets[press.key];
  if (!target) return undefined;
  // Tab leaves the table at either end.
  if (press.key === 'Tab' && (target[0] < 0 || target[0] > last.line)) return undefined;
  const head = within({ line: target[0], column: target[1] }, last);
  return {
    anchor: extending ? cursor.anchor : head,
    head,
    home: press.key === 'Tab' ? (cursor.home ?? column) : undefined,
  };
}
