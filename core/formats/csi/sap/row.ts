// One record of a table: Field=Value pairs, which run on over lines that end in " _".
import type { Vector3 } from '../../../model/geometry';
import { InputError } from '../../../model/problems';
import type { Message } from '../../../presentation/message';
import { csiNumber } from '../numbers';

const FIELD = /(?:\s|_(?=[ \t]*[\r\n]))*(?:([^\s="]+)=(?:"([^]*?)"(?=\s*$|\s+_\s|\s+[^\s="]+=)|(?!")(\S*))|$)/y;
/** Beyond these, products overflow. No model needs more. */
const LARGEST = 1e50;
const SMALLEST = 1e-50;

export interface Field {
  readonly name: string;
  readonly value: string;
  /** Of the value with its quotes, in the row's text. */
  readonly start: number;
  readonly end: number;
}

export const refusalAt = (line: number, said: Message): InputError =>
  new InputError({ code: 'csi.atLine', line, said });

export function fieldsOf(text: string, line: number): Field[] {
  const fields: Field[] = [];
  for (let at = 0; ;) {
    FIELD.lastIndex = at;
    const found = FIELD.exec(text);
    if (!found) {
      const rest = text.slice(at).replace(/^[\s_]+/, '');
      const below = text.slice(0, text.length - rest.length).match(/\r\n?|\n/g)?.length ?? 0;
      throw refusalAt(line + below, { code: 'sap2000.notAField', text: rest.slice(0, 40).split(/[\r\n]/)[0] });
    }
    const [, name, quoted, bare] = found;
    if (name === undefined) return fields;
    at = FIELD.lastIndex;
    fields.push({ name, value: quoted ?? bare, start: at - (bare?.length ?? quoted.length + 2), end: at });
  }
}

/** Field names match in any letter case. Each that a reader asks for is entered in `asked`. */
export class Row {
  readonly values = new Map<string, string>();

  constructor(
    readonly line: number,
    /** Where `source` begins in the file's text. */
    readonly start: number,
    readonly source: string,
    private readonly asked: Set<string>,
  ) {
    for (const { name, value } of fieldsOf(source, line)) {
      const key = name.toUpperCase();
      // Two rows have run together.
      if (this.values.has(key)) throw this.refusal({ code: 'sap2000.fieldTwice', field: name });
      this.values.set(key, value);
    }
  }

  refusal(said: Message): InputError {
    return refusalAt(this.line, said);
  }

  /** Of the first of these fields that is not empty. Versions differ in their names. */
  text(...fields: string[]): string | undefined {
    let found: string | undefined;
    for (const field of fields) {
      const key = field.toUpperCase();
      this.asked.add(key);
      found ||= this.values.get(key);
    }
    return found || undefined;
  }

  name(...fields: string[]): string {
    const name = this.text(...fields);
    if (name === undefined) throw this.refusal({ code: 'sap2000.lacksField', field: fields[0] });
    return name;
  }

  /** In capitals and without spaces or hyphens; empty where there is none. */
  choice(...fields: string[]): string {
    return (this.text(...fields) ?? '').toUpperCase().replace(/[\s-]/g, '');
  }

  number(...fields: string[]): number | undefined {
    const text = this.text(...fields);
    if (text === undefined) return undefined;
    const value = csiNumber(text);
    if (!(Math.abs(value) <= LARGEST)) throw this.refusal({ code: 'csi.notANumber', field: fields[0], text });
    return Math.abs(value) < SMALLEST ? 0 : value;
  }

  needed(...fields: string[]): number {
    this.name(...fields);
    return this.number(...fields) as number;
  }

  /** A number that cannot be negative. */
  amount(...fields: string[]): number | undefined {
    const value = this.number(...fields);
    if (value !== undefined && value < 0) throw this.refusal({ code: 'sap2000.negative', field: fields[0], value });
    return value;
  }

  vector(x: string, y: string, z: string): Vector3 {
    return [this.number(x) ?? 0, this.number(y) ?? 0, this.number(z) ?? 0];
  }

  flag(...fields: string[]): boolean | undefined {
    const text = this.text(...fields);
    if (text === undefined) return undefined;
    if (!/^(yes|no|true|false)$/i.test(text))
      throw this.refusal({ code: 'sap2000.notYesOrNo', field: fields[0], text });
    return /^[yt]/i.test(text);
  }

  /** Those that are not 1, or nothing where all are. Each has its field's names. */
  factors<Name extends string>(fields: Record<Name, readonly string[]>): Partial<Record<Name, number>> | undefined {
    const factors = Object.entries<readonly string[]>(fields)
      .map(([name, spellings]) => [name, this.amount(...spellings) ?? 1])
      .filter(([, factor]) => factor !== 1);
    return factors.length ? Object.fromEntries(factors) : undefined;
  }
}

export const isNone = (name: string | undefined): name is undefined => /^(none|default|n\.a\.)?$/i.test(name ?? '');

/** What the file defines, by names that match in any letter case. Null stands for a thing that was left out. */
export class Defined<Thing> {
  private readonly things = new Map<string, Thing | null>();

  constructor(private readonly noun: string) {}

  define(name: string, thing: Thing | null, row: Row): void {
    if (this.has(name)) throw row.refusal({ code: 'sap2000.definedTwice', noun: this.noun, name });
    this.things.set(name.toUpperCase(), thing);
  }

  has(name: string): boolean {
    return this.things.has(name.toUpperCase());
  }

  find(name: string): Thing | undefined {
    return this.things.get(name.toUpperCase()) ?? undefined;
  }

  /** The thing that a row names in one of these fields. */
  of(row: Row, ...fields: string[]): Thing {
    const name = row.name(...fields);
    const thing = this.find(name);
    if (thing === undefined) throw row.refusal({ code: 'csi.undefinedName', noun: this.noun, name });
    return thing;
  }

  /** Each row with the thing that it names, but for those that were left out. */
  *along(rows: readonly Row[], ...fields: string[]): Generator<[Thing, Row]> {
    for (const row of rows)
      if (this.things.get(row.name(...fields).toUpperCase()) !== null) yield [this.of(row, ...fields), row];
  }

  /** For a table with one row for each thing. */
  rowsIn(rows: readonly Row[], ...fields: string[]): Map<Thing, Row> {
    return new Map(this.along(rows, ...fields));
  }

  all(): Thing[] {
    return [...new Set(this.things.values())].filter((thing) => thing !== null) as Thing[];
  }
}

/** By the name in a field, in capitals. */
export const rowsByName = (rows: readonly Row[], field: string): Map<string, Row> =>
  new Map(rows.map((row) => [row.name(field).toUpperCase(), row]));
