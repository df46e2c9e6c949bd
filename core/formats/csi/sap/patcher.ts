// Changes to rows, and new rows, as patches to the file's text.
import { csiNumber, csiNumberText, decimalMarkOf, type DecimalMark } from '../numbers';
import type { TextPatch } from '../source-text';
import type { SapFile } from './file';
import { fieldsOf, type Row } from './row';

/** An undefined value leaves its field as it is. */
export type Fields = Readonly<Record<string, string | number | boolean | undefined>>;

/** SAP2000's own lines stay under 240 characters. */
const LINE_LENGTH = 200;
const CONTINUED = ' _\n        ';

export class Patcher {
  private readonly changed = new Map<Row, Fields>();
  private readonly added = new Map<string, Fields[]>();
  private readonly indexes = new Map<string, Map<string, Row[]>>();
  private readonly removed = new Set<Row>();
  private mark?: DecimalMark;

  constructor(private readonly file: SapFile) {}

  set(row: Row, fields: Fields): void {
    this.changed.set(row, { ...this.changed.get(row), ...fields });
  }

  remove(row: Row): void {
    this.removed.add(row);
  }

  add(title: string, fields: Fields): void {
    if (!this.added.get(title)?.push(fields)) this.added.set(title, [fields]);
  }

  /** The rows of a table in which this field names the object. */
  rowsOf(title: string, field: string, name: string): Row[] {
    let index = this.indexes.get(`${title}=${field}`);
    if (!index) {
      this.indexes.set(`${title}=${field}`, (index = new Map()));
      for (const row of this.file.rows(title)) {
        const key = row.text(field)?.toUpperCase() ?? '';
        if (!index.get(key)?.push(row)) index.set(key, [row]);
      }
    }
    return index.get(name.toUpperCase()) ?? [];
  }

  /** Changes the object's row in a table, or gives it one. */
  assign(title: string, field: string, name: string, fields: Fields): void {
    const row = this.rowsOf(title, field, name).at(-1);
    if (row) this.set(row, fields);
    else this.add(title, { [field]: name, ...fields });
  }

  /** A row's fields for a copy of it, which SAP2000 must give its own GUID. */
  copyOf(row: Row, fields: Fields): Fields {
    const given = new Map(Object.entries(fields).map(([name, value]) => [name.toUpperCase(), { name, value }]));
    const copy: Record<string, Fields[string]> = {};
    for (const { name, value } of fieldsOf(row.source, row.line)) {
      if (name.toUpperCase() !== 'GUID') copy[name] = given.get(name.toUpperCase())?.value ?? value;
      given.delete(name.toUpperCase());
    }
    for (const { name, value } of given.values()) copy[name] = value;
    return copy;
  }

  patches(): TextPatch[] {
    const { text: whole } = this.file.source;
    const patches = [...this.changed].flatMap(([row, fields]) =>
      this.removed.has(row) ? [] : this.rowPatches(row, fields),
    );
    // A row goes with the line end before it, since new rows come with theirs.
    for (const { start, source } of this.removed)
      patches.push({
        start: start - (whole.startsWith('\r\n', start - 2) ? 2 : 1),
        end: start + source.length,
        text: '',
      });
    for (const [title, rows] of this.added) {
      const text = rows.map((fields) => `\n   ${this.written(Object.entries(fields))}`).join('');
      const table = this.file.table(title);
      const at = table?.end ?? this.file.end;
      patches.push({ start: at, end: at, text: table ? text : `TABLE:  "${title}"${text}\n \n` });
    }
    return patches;
  }

  private rowPatches(row: Row, fields: Fields): TextPatch[] {
    const present = new Map(fieldsOf(row.source, row.line).map((field) => [field.name.toUpperCase(), field]));
    const patches: TextPatch[] = [];
    const lacking: [string, Fields[string]][] = [];
    for (const [name, value] of Object.entries(fields)) {
      const field = present.get(name.toUpperCase());
      if (value === undefined) continue;
      if (!field) lacking.push([name, value]);
      else if (!(typeof value === 'number' && Math.abs(csiNumber(field.value) - value) <= 1e-11 * Math.abs(value)))
        patches.push({ start: row.start + field.start, end: row.start + field.end, text: this.valueText(value) });
    }
    const end = row.start + row.source.trimEnd().length;
    if (lacking.length) patches.push({ start: end, end, text: CONTINUED + this.written(lacking) });
    return patches.filter(({ start, end, text }) => this.file.source.text.slice(start, end) !== text);
  }

  private written(fields: readonly [string, Fields[string]][]): string {
    const lines = [''];
    for (const [name, value] of fields) {
      if (value === undefined) continue;
      const text = `${name}=${this.valueText(value)}`;
      const last = lines[lines.length - 1];
      if (last && last.length + text.length > LINE_LENGTH) lines.push(text);
      else lines[lines.length - 1] = last ? `${last}   ${text}` : text;
    }
    return lines.join(CONTINUED);
  }

  private valueText(value: string | number | boolean): string {
    if (typeof value === 'boolean') return value ? 'Yes' : 'No';
    if (typeof value === 'number') return csiNumberText(value, (this.mark ??= decimalMarkOf(this.file.source.text)));
    const text = value.replace(/[\r\n]+/g, ' ');
    return /^$|[\s=;]|,/.test(text) && Number.isNaN(csiNumber(text)) ? `"${text}"` : text;
  }
}

/** Modifiers as fields, spelt as the row has them, or else by the spelling at this place in their lists. */
export function modifierFields(
  modifiers: Readonly<Record<string, number | undefined>> | undefined,
  names: Readonly<Record<string, readonly string[]>>,
  row: Row | undefined,
  usual: 0 | -1,
): Fields {
  const fields = Object.entries(names).map(([name, spellings]) => {
    const present = spellings.find((each) => row?.values.has(each.toUpperCase()));
    const value = modifiers?.[name] ?? 1;
    return [present ?? spellings.at(usual), row && !present && value === 1 ? undefined : value];
  });
  return Object.fromEntries(fields);
}
