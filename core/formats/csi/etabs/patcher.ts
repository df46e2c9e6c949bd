// Changes to the lines of an ETABS file, in the file's own style.
import { idClaimer } from '../../../model/ids';
import { sameValues } from '../changes';
import { csiNumberText, decimalMarkOf, type DecimalMark } from '../numbers';
import type { TextPatch } from '../source-text';
import type { Entry } from './entry';
import type { EtabsFile } from './file';
import type { Attributes } from './shapes';
import { quoted, type Statement } from './statements';

/** Those of `after` that differ. One that is gone is undefined. */
export function differing(before: Attributes, after: Attributes): Attributes {
  const keys = Object.keys({ ...before, ...after }).filter((key) => !sameValues(before[key], after[key]));
  return Object.fromEntries(keys.map((key) => [key, after[key]]));
}

export const modifierAttributes = <Name extends string>(
  keys: Readonly<Record<Name, string>>,
  modifiers: Partial<Record<NoInfer<Name>, number>> = {},
): Attributes =>
  Object.fromEntries(
    (Object.keys(keys) as Name[]).map((name) => [keys[name], modifiers[name] === 1 ? undefined : modifiers[name]]),
  );

/** The first of these keys that the entry has, or else the first. */
export const keyIn = (entry: Entry, keys: readonly string[]): string =>
  keys.find((key) => entry.attributes.has(key)) ?? keys[0];

export class Patcher {
  readonly patches: TextPatch[] = [];
  private readonly mark: DecimalMark;
  private readonly claims = new Map<string, (wanted: string) => string>();

  constructor(private readonly file: EtabsFile) {
    this.mark = decimalMarkOf(file.source.text);
  }

  /** A name that no line with this keyword has, in any letter case. */
  newName(keyword: string, wanted: string): string {
    if (!this.claims.has(keyword))
      this.claims.set(
        keyword,
        idClaimer(this.file.lines(keyword).map(({ words }) => ({ id: words[0]?.text.toUpperCase() }))),
      );
    const name = this.file.source.writable(wanted).trim() || keyword;
    const upper = name.toUpperCase();
    return name + this.claims.get(keyword)!(upper).slice(upper.length);
  }

  set(entry: Entry, attributes: Attributes): void {
    this.patches.push(...this.settings(entry, attributes));
  }

  remove(statements: readonly Statement[]): void {
    for (const { line } of statements) this.patches.push({ start: line.start, end: line.next, text: '' });
  }

  /** A line after the last of its keyword, or else of `near`. `head` is as it is written. */
  add(keyword: string, head: string, attributes: Attributes = {}, near = keyword): void {
    this.insert(this.file.lines(keyword).length ? keyword : near, `  ${keyword}  ${head}${this.listed(attributes)}\n`);
  }

  /** The entry's lines again, under another name and with other attributes. `changes` may name its rows too. */
  copy(entry: Entry, name: string, changes: readonly (readonly [Entry, Attributes])[] = []): void {
    const { text } = this.file.source;
    const settings = changes.flatMap(([own, attributes]) => this.settings(own, attributes));
    for (const { line, words } of entry.statements) {
      const own = settings.filter(({ start }) => start >= line.start && start <= line.end);
      const falling = [{ ...words[0], text: `"${name}"` }, ...own].sort((a, b) => b.start - a.start);
      const copied = falling.reduce(
        (whole, patch) => whole.slice(0, patch.start - line.start) + patch.text + whole.slice(patch.end - line.start),
        text.slice(line.start, line.end),
      );
      this.insert(entry.keyword, `${copied}\n`);
    }
  }

  private insert(keyword: string, text: string): void {
    const last = this.file.lines(keyword).at(-1);
    if (last) this.patches.push({ start: last.line.next, end: last.line.next, text });
  }

  private written(value: number | string): string {
    return typeof value === 'number' ? csiNumberText(value, this.mark) : quoted(value);
  }

  private listed(attributes: Attributes): string {
    return Object.entries(attributes)
      .map(([key, value]) => (value === undefined ? '' : `  ${key} ${this.written(value)}`))
      .join('');
  }

  /** A value is replaced where it stands, and a new attribute follows the entry's last word. */
  private settings(entry: Entry, attributes: Attributes): TextPatch[] {
    const fresh: Attributes = {};
    const patches = Object.entries(attributes).flatMap(([key, value]): TextPatch[] => {
      const found = entry.locate(key)?.pair;
      if (!found) {
        fresh[key] = value;
        return [];
      }
      const { start, end } = found.value;
      if (value !== undefined) return [{ start, end, text: this.written(value) }];
      return [{ start: found.start, end, text: '' }];
    });
    const { end } = entry.statements.at(-1)!.words.at(-1)!;
    const text = this.listed(fresh);
    return text ? [...patches, { start: end, end, text }] : patches;
  }
}
