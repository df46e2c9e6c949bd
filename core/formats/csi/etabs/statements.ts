// The lines of an ETABS text file, as words that know their places.
import { InputError } from '../../../model/problems';
import type { Message } from '../../../presentation/message';
import type { SourceLine, SourceText } from '../source-text';

export interface Word {
  /** Without its quotes. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly isQuoted: boolean;
}

export interface Attribute {
  readonly text: string;
  isRead: boolean;
}

export type AttributeMap = ReadonlyMap<string, Attribute>;

/** A key in capitals with its value. A stray value has the key '', and a key that stands alone an empty value. */
export interface Pair {
  readonly key: string;
  readonly start: number;
  readonly value: Word;
}

const QUOTE = 34;
const SPACE = 32;
const KEYWORD = /^[A-Z][A-Z0-9_/-]*$/;

/** Design, output and drawing: nothing under such a heading bears on a linear analysis. */
const IDLE_HEADING =
  /DESIGN (PREF|OVERW|PUNCH|DATA|COMB|STRIP)|OVERWRITES|ACCEPTANCE|PERFORMANCE|^NAMED |PLOT|TABLE|PROJECT INFO|DIMENSION|ELEVATIONS|SPECIAL SEISMIC|HINGE PROP|REBAR DEF|STRAIN GAUGE|^LOG$/;
const IDLE_KEYWORD =
  /.PREFERENCE$|^(RLLF|REBARDEFINITION|PIERNAME|SPANDRELNAME|PIERSECTION|SPANDRELSECTION|PANELZONE|TENDONSECTION|HINGE|BRBSECTION|LINKPROPFORCEDISPL|SOILPROFILE|ISOLATEDCOLUMNFOOTING|MODELHINGESINLINKS|DIMLINE|DIMENSIONLINE|PROJECTINFO|SPECIALSEISMICDATA|REFERENCE(PLANE|LINE|POINT)|REF(PLANE|LINE|POINT)|WINDEXPOSURE)$/;
/** A heading is only a comment, and may be missing: these count under any. */
const READ_ANYWHERE =
  /^(POINT|LINE|AREA|LINK)(ASSIGN|LOAD|SPRING|PROP)?$|^(LOAD|MASS|PDELTA|ACTIVEDOF|COMBO|GROUP|FUNCTION|MATERIAL|FRAMESECTION|SHELL|STORY$)/;

export const refusalAt = ({ number }: SourceLine, said: Message): InputError =>
  new InputError({ code: 'csi.atLine', line: number, said });

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** The first `most` words between two places. */
function wordsOf(text: string, start: number, end: number, most = Infinity): Word[] {
  const words: Word[] = [];
  for (let at = start; at < end && words.length < most;) {
    const first = text.charCodeAt(at);
    if (first <= SPACE) {
      at++;
      continue;
    }
    const isQuoted = first === QUOTE;
    let next = at + 1;
    let hasQuote = false;
    for (; next < end && (isQuoted || text.charCodeAt(next) > SPACE); next++) {
      if (text.charCodeAt(next) !== QUOTE) continue;
      // A quote within a name is doubled: "Slab 8"" thick".
      if (!isQuoted || text.charCodeAt(next + 1) !== QUOTE) break;
      hasQuote = true;
      next++;
    }
    const written = isQuoted ? text.slice(at + 1, next++).trim() : text.slice(at, next);
    const own = hasQuote ? written.replaceAll('""', '"') : written;
    words.push({ text: own, start: at, end: next, isQuoted });
    at = next;
  }
  return words;
}

const isKey = (word: Word): boolean => !word.isQuoted && /^[a-z]/i.test(word.text);

function pairsOf(words: readonly Word[]): Pair[] {
  const pairs: Pair[] = [];
  for (let at = 0; at < words.length;) {
    const word = words[at++];
    // A value may be a bare word, as in TYPE RIGID, unless a value follows that in turn.
    const isAlone = at === words.length || (isKey(words[at]) && at + 1 < words.length && !isKey(words[at + 1]));
    const nothing = { text: '', start: word.end, end: word.end, isQuoted: false };
    const value = !isKey(word) ? word : isAlone ? nothing : words[at++];
    pairs.push({ key: isKey(word) ? word.text.toUpperCase() : '', start: word.start, value });
  }
  return pairs;
}

/** What the lines of one keyword share. */
interface Kind {
  /** In capitals. */
  readonly keyword: string;
  readonly text: string;
  /** Thousands of lines end alike, so each ending is read once. */
  readonly endings: Map<string, AttributeMap>;
}

/** A line. Its words are found when they are asked for, and not kept. */
export class Statement {
  constructor(
    private readonly kind: Kind,
    readonly line: SourceLine,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get keyword(): string {
    return this.kind.keyword;
  }

  /** After the keyword. */
  get words(): Word[] {
    return this.firstWords(Infinity);
  }

  firstWords(count: number): Word[] {
    return wordsOf(this.kind.text, this.start, this.end, count);
  }

  pairsAfter(nameCount: number): Pair[] {
    return pairsOf(this.words.slice(nameCount));
  }

  attributesAfter(nameCount: number): AttributeMap {
    const { text, endings } = this.kind;
    const ending = text.slice(this.firstWords(nameCount).at(-1)?.end ?? this.start, this.end);
    let found = endings.get(ending);
    if (!found) {
      found = new Map(this.pairsAfter(nameCount).map(({ key, value }) => [key, { text: value.text, isRead: false }]));
      endings.set(ending, found);
    }
    return found;
  }
}

/** Its quotes are closed, and it holds nothing that is not text. */
function isSound(line: string): boolean {
  let quotes = 0;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) quotes++;
  return quotes % 2 === 0 && !line.includes('\0');
}

export interface Statements {
  readonly byKeyword: Map<string, Statement[]>;
  /** Those that no analysis needs. */
  readonly idle: Statement[];
}

export function readStatements(source: SourceText): Statements {
  const { text } = source;
  const found: Statements = { byKeyword: new Map(), idle: [] };
  const kinds = new Map<string, Kind>();
  let isIdle = false;
  let isComment = false;
  let hasEnded = false;
  let lastLine = 0;
  let damaged: SourceLine | undefined;
  for (const line of source.lines()) {
    const whole = text.slice(line.start, line.end).trim();
    if (!whole) continue;
    lastLine = line.number;
    if (isComment || /^STARTCOMMENTS/i.test(whole)) {
      isComment = !/^ENDCOMMENTS/i.test(whole);
    } else if (/^(END|\$ END OF MODEL FILE)$/i.test(whole)) {
      hasEnded = true;
    } else if (whole[0] === '$') {
      isIdle = IDLE_HEADING.test(whole.slice(1, 80).trim());
    } else {
      // Titles and notes are free text, which may hold a quote.
      const raw = text.slice(line.start, line.end);
      const free = isSound(raw) ? raw.length : raw.search(/(?<=TITLE\d)|\sNOTES\s/);
      const [first] = wordsOf(text, line.start, line.end, 1);
      if (!first && !raw.includes('\0')) continue;
      const keyword = first?.text.toUpperCase() ?? '';
      if (!KEYWORD.test(keyword) || free < 0 || (free < raw.length && !isSound(raw.slice(0, free)))) {
        if (!isIdle) damaged ??= line;
        continue;
      }
      if (!kinds.has(keyword)) kinds.set(keyword, { keyword, text, endings: new Map() });
      const statement = new Statement(kinds.get(keyword)!, line, first.end, line.start + free);
      const known = found.byKeyword.get(keyword);
      if (known) known.push(statement);
      else if ((isIdle && !READ_ANYWHERE.test(keyword)) || IDLE_KEYWORD.test(keyword)) found.idle.push(statement);
      else found.byKeyword.set(keyword, [statement]);
    }
  }
  if (!['PROGRAM', 'UNITS', 'STORY'].some((keyword) => found.byKeyword.has(keyword)))
    throw new InputError({ code: 'etabs.notEtabs' });
  if (damaged && (hasEnded || damaged.number < lastLine)) throw refusalAt(damaged, { code: 'etabs.damagedLine' });
  if (!hasEnded) throw new InputError({ code: 'csi.cutOff', program: 'ETABS', line: lastLine });
  return found;
}
