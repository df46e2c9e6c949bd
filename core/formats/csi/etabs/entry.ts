// One object of the file: the lines that share a keyword and its names, with their attributes taken together.
import type { InputError } from '../../../model/problems';
import type { Message } from '../../../presentation/message';
import { csiNumber } from '../numbers';
import { refusalAt, type Attribute, type AttributeMap, type Pair, type Statement, type Word } from './statements';

const LARGEST = 1e30;
const NO_ATTRIBUTES: AttributeMap = new Map();

export function numberIn(statement: Statement, word: Pick<Word, 'text'> | undefined, field: string): number {
  const value = csiNumber(word?.text ?? '');
  if (!(Math.abs(value) < LARGEST))
    throw refusalAt(statement.line, { code: 'csi.notANumber', field, text: word?.text ?? '' });
  return value;
}

export class Entry {
  statements: readonly Statement[] = [];
  /** Where a key is repeated, the last stands. */
  attributes = NO_ATTRIBUTES;

  constructor(readonly names: readonly string[]) {}

  get name(): string {
    return this.names[0];
  }

  get keyword(): string {
    return this.statements[0].keyword;
  }

  add(statement: Statement): this {
    const own = statement.attributesAfter(this.names.length);
    if (this.statements.length === 0) {
      this.statements = [statement];
      this.attributes = own;
      return this;
    }
    // The first line's attributes are shared with other lines.
    if (this.statements.length === 1) this.attributes = new Map(this.attributes);
    for (const [key, attribute] of own) (this.attributes as Map<string, Attribute>).set(key, attribute);
    (this.statements as Statement[]).push(statement);
    return this;
  }

  /** Where in the file an attribute stands. */
  locate(key: string): { statement: Statement; pair: Pair } | undefined {
    const statement = [...this.statements].reverse().find((own) => own.attributesAfter(this.names.length).has(key));
    const pair = statement
      ?.pairsAfter(this.names.length)
      .reverse()
      .find((own) => own.key === key);
    return statement && pair && { statement, pair };
  }

  /** Each of its lines as an entry, for lists. */
  rows(): Entry[] {
    return this.statements.map((statement) => new Entry(this.names).add(statement));
  }

  /** Of the first of these keys that it has. */
  text(...keys: string[]): string | undefined {
    return this.find(keys)?.text;
  }

  /** In capitals, and without spaces or hyphens. */
  choice(...keys: string[]): string {
    const text = this.find(keys)?.text;
    return text ? text.toUpperCase().replace(/[\s_-]/g, '') : '';
  }

  flag(...keys: string[]): boolean | undefined {
    const choice = this.choice(...keys);
    return choice ? choice === 'YES' || choice === 'TRUE' : undefined;
  }

  number(...keys: string[]): number | undefined {
    const found = this.find(keys);
    if (!found) return undefined;
    const value = csiNumber(found.text);
    if (Math.abs(value) < LARGEST) return value;
    const field = keys.find((key) => this.attributes.has(key))!;
    throw this.refusal({ code: 'csi.notANumber', field, text: found.text }, keys);
  }

  /** A number that cannot be negative. */
  amount(...keys: string[]): number | undefined {
    const value = this.number(...keys);
    if (value !== undefined && value < 0) throw this.refusal({ code: 'etabs.negative', field: keys[0] }, keys);
    return value;
  }

  needed(...keys: string[]): number {
    const value = this.number(...keys);
    if (value === undefined) throw this.refusal({ code: 'etabs.missing', keyword: this.keyword, field: keys[0] });
    return value;
  }

  /** At the line that holds one of the keys, or else at its first. */
  refusal(said: Message, keys: readonly string[] = []): InputError {
    const found = keys.map((key) => this.locate(key)).find(Boolean);
    return refusalAt((found?.statement ?? this.statements[0]).line, said);
  }

  private find(keys: readonly string[]): Attribute | undefined {
    for (const key of keys) {
      const found = this.attributes.get(key);
      if (!found) continue;
      found.isRead = true;
      return found;
    }
    return undefined;
  }
}

/** Things by their names, which ETABS matches in any letter case. */
export class Named<Thing> {
  private readonly exact = new Map<string, Thing>();
  private readonly folded = new Map<string, Thing>();

  constructor(private readonly noun: string) {}

  set(name: string, thing: Thing): void {
    this.exact.set(name, thing);
    this.folded.set(name.toUpperCase(), thing);
  }

  find(name: string): Thing | undefined {
    return this.exact.get(name) ?? this.folded.get(name.toUpperCase());
  }

  /** Refuses an unknown name at the line that uses it. */
  get(name: string | undefined, user: Entry): Thing {
    const found = this.find(name ?? '');
    if (found !== undefined) return found;
    const statement = user.statements.find(({ words }) => words.some(({ text }) => text === name));
    const said: Message = { code: 'csi.undefinedName', noun: this.noun, name: name ?? '' };
    throw refusalAt((statement ?? user.statements[0]).line, said);
  }

  values(): Thing[] {
    return [...this.exact.values()];
  }
}

export function byName(noun: string, entries: readonly Entry[]): Named<Entry> {
  const named = new Named<Entry>(noun);
  for (const entry of entries) named.set(entry.name, entry);
  return named;
}

/** The fields that have a value, or undefined where none has. */
export function given<Fields extends object>(fields: Fields): Fields | undefined {
  let kept: Record<string, unknown> | undefined;
  for (const name in fields) if (fields[name] !== undefined) (kept ??= {})[name] = fields[name];
  return kept as Fields | undefined;
}
