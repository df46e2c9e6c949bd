// The tables of a SAP2000 text file. It knows which tables and fields were read, and reports the rest.
import { InputError } from '../../../model/problems';
import { METRES, type Units } from '../../../model/units';
import { Ledger } from '../ledger';
import type { SourceText } from '../source-text';
import { IRRELEVANT_FIELDS, IRRELEVANT_TABLES, NEUTRAL_VALUE } from './irrelevant';
import { refusalAt, Row } from './row';

interface Extent {
  readonly line: number;
  readonly start: number;
  end: number;
}

export interface Table {
  readonly title: string;
  /** Where a new row goes: the end of the last, or of the heading. */
  end: number;
  readonly extents: Extent[];
  readonly asked: Set<string>;
  rows?: Row[];
}

const LENGTHS: Readonly<Record<string, Units['length']>> = { M: 'm', CM: 'cm', MM: 'mm', IN: 'in', FT: 'ft' };
const FORCES: Readonly<Record<string, Units['force']>> = {
  N: 'N',
  KN: 'kN',
  KGF: 'kgf',
  TONF: 'tf',
  TON: 'tf',
  LB: 'lbf',
  KIP: 'kip',
};

/** Versions number the tables of a series differently, so the numbers are dropped. */
const tableKey = (title: string): string =>
  title
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/ \d{1,3}[A-Z]? -/g, ' -')
    .trim();

const hasOddQuotes = (text: string): boolean => text.split('"').length % 2 === 0;

export class SapFile {
  readonly ledger = new Ledger();
  readonly units: Units;
  readonly version: string;
  /** Joints this near are at one place. */
  readonly mergeTolerance: number;
  /** Where END TABLE DATA begins. */
  readonly end: number;
  private readonly tables = new Map<string, Table>();

  constructor(readonly source: SourceText) {
    this.end = this.findTables();
    const control = this.needs('PROGRAM CONTROL')[0];
    const [force, length] = control.choice('CurrUnits').split(/[,;]/);
    if (!Object.hasOwn(FORCES, force) || !Object.hasOwn(LENGTHS, length))
      throw control.refusal({ code: 'sap2000.unknownUnits', text: control.name('CurrUnits') });
    this.units = { length: LENGTHS[length], force: FORCES[force] };
    this.version = control.text('Version') ?? '';
    const [dimensional] = this.rows('PREFERENCES - DIMENSIONAL');
    this.mergeTolerance = dimensional?.amount('MergeTol') || 1e-3 / METRES[this.units.length];
    if (this.rows('DATABASE FORMAT TYPES')[0]?.flag('UnitsCurr') === false)
      this.ledger.approximated({ code: 'sap2000.mixedUnits' });
    this.ignoreRestOf('PROGRAM CONTROL', 'DATABASE FORMAT TYPES');
  }

  table(title: string): Table | undefined {
    return this.tables.get(tableKey(title));
  }

  /** Of the tables whose keys begin so. */
  titles(beginning: string): string[] {
    return [...this.tables.keys()].filter((key) => key.startsWith(beginning));
  }

  /** Whether each of a table's rows begins with this field. */
  isAbout(title: string, field: string): boolean {
    const [first] = this.table(title)?.extents ?? [];
    return (
      first !== undefined &&
      this.source.text.slice(first.start, first.end).trimStart().toUpperCase().startsWith(`${field.toUpperCase()}=`)
    );
  }

  /** `ignored` names the fields that bear on nothing here, with spaces between. */
  rows(title: string, ignored = ''): Row[] {
    const table = this.table(title);
    if (!table) return [];
    for (const field of ignored.toUpperCase().split(/\s+/)) table.asked.add(field);
    const { text } = this.source;
    table.rows ??= table.extents.map(
      ({ line, start, end }) => new Row(line, start, text.slice(start, end), table.asked),
    );
    return table.rows;
  }

  needs(title: string, ignored?: string): Row[] {
    const rows = this.rows(title, ignored);
    if (rows.length === 0) throw new InputError({ code: 'sap2000.lacksTable', title });
    return rows;
  }

  /** For tables whose other fields are all known to bear on nothing. */
  ignoreRestOf(...titles: string[]): void {
    for (const title of titles)
      for (const row of this.rows(title)) for (const field of row.values.keys()) this.table(title)?.asked.add(field);
  }

  /** To be called last. A row goes by its first value. */
  enterWhatIsUnread(): void {
    for (const [key, table] of this.tables) {
      if (IRRELEVANT_TABLES.test(key)) continue;
      const isRead = table.rows !== undefined;
      for (const row of this.rows(key)) {
        const [object] = row.values.values();
        const unread = [...row.values].filter(
          ([field, value], at) =>
            (at > 0 || isRead || row.values.size === 1) &&
            !table.asked.has(field) &&
            !IRRELEVANT_FIELDS.test(field) &&
            !NEUTRAL_VALUE.test(value),
        );
        const { title } = table;
        if (isRead)
          for (const [field] of unread) this.ledger.leftOut({ code: 'sap2000.fieldNotRead', title, field }, object);
        else if (unread.length) this.ledger.leftOut({ code: 'sap2000.tableNotRead', title }, object);
      }
    }
  }

  private findTables(): number {
    const { text } = this.source;
    let table: Table | undefined;
    let open: Extent | undefined;
    let isInNote = false;
    let lastLine = 1;
    for (const { number, start, end } of this.source.lines()) {
      const line = text.slice(start, end).trim();
      if (!line) continue;
      lastLine = number;
      const isEnd = /^END TABLE DATA/i.test(line);
      const isHeading = /^TABLE:/i.test(line);
      if (open && (isEnd || isHeading)) throw refusalAt(open.line, { code: 'sap2000.unfinishedRow' });
      if (isEnd) return start;
      if (isHeading) table = this.headed(line, number, end);
      else if (table && (open || !/^[$;]/.test(line))) {
        if (!open) table.extents.push((open = { line: number, start, end }));
        table.end = open.end = end;
        // A note may have line ends of its own.
        isInNote = isInNote ? !hasOddQuotes(line) : /\b(Notes|Data)="[^"]*$/i.test(line);
        if (!isInNote && !/(^|\s)_$/.test(line)) open = undefined;
      }
    }
    if (table) throw new InputError({ code: 'csi.cutOff', program: 'SAP2000', line: lastLine });
    const isOld = /^\s?SYSTEM\s*$/im.test(text) && /^\s?JOINTS?\s*$/im.test(text);
    throw new InputError({ code: isOld ? 'sap2000.oldFormat' : 'sap2000.noTables' });
  }

  private headed(line: string, number: number, end: number): Table {
    const title = /^TABLE:\s*(?:"([^"]+)"|([^"=]+))$/i.exec(line)?.slice(1).join('');
    if (!title) throw refusalAt(number, { code: 'sap2000.badHeading' });
    const table = this.table(title) ?? { title, end, extents: [], asked: new Set() };
    this.tables.set(tableKey(title), table);
    return table;
  }
}
