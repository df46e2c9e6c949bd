// An ETABS file being read. It hands out its objects, and at the end enters in the ledger whatever was not asked for.
import { InputError } from '../../../model/problems';
import { METRES, type Units } from '../../../model/units';
import { hasCode, type Message } from '../../../presentation/message';
import { Ledger } from '../ledger';
import type { SourceText } from '../source-text';
import { Entry } from './entry';
import { readStatements, refusalAt, type Statement, type Statements } from './statements';

const FORCES = new Map<string, Units['force']>([
  ['N', 'N'],
  ['KN', 'kN'],
  ['MN', 'MN'],
  ['KGF', 'kgf'],
  ['KG', 'kgf'],
  ['TONF', 'tf'],
  ['TON', 'tf'],
  ['LB', 'lbf'],
  ['KIP', 'kip'],
]);

/** By keyword, the attributes that bear on design, output, drawing or nonlinear analysis alone. */
const IDLE_ATTRIBUTES: Record<string, RegExp> = {
  STORY: /^(MASTERSTORY|SIMILARTO|SPLICE)/,
  FRAMESECTION: /^(FILE|AUTOSELECT|NOTIONAL|[SRZ](22|33)|OFFSET(CG|PNA|SC)|MIRROR|FY|[DB]$|T[FW]$)/,
  SHELLPROP: /^(SHEARSTUD|STUD|DECKMATERIAL|DECKSHEARTHICK|NOTIONAL|LAYER|ISPANDREL|AUTOSELECT)/,
  LINKPROP:
    /^(DOF|KE?|CE?|DJ|FIXED|NONLIN|EXP|YIELD|KRATIO|OPEN|RADIUS|RATE|C(SLOW|FAST|DAMP)|PDM..|ACCEPT.*|FLD.*|HYS.*)$/,
  POINTASSIGN: /^(USERJOINT|INCLUDEINANALYSISMESH)/,
  LINEASSIGN:
    /^(M(AX|IN)(STASPC|NUMSTA)|DESIGN|COLSPLICE|REBARRATIO|FLOORMESH|CONSIDERFLOORCRACKING|SPECMOMENTBEAM|OFFSETSYS|MIRROR)/,
  AREAASSIGN: /^(MESHAT|WALLHINGE|WALLDESIGN|REBARMAT|(VERT|HORZ)REBAR|CONSIDERFLOORCRACKING)/,
  LOADPATTERN: /^(TYPE|NOTIONAL)/,
  PDELTA: /^(TOL|MAXITER|METHOD|LOAD|FACTOR)/,
  POINTLOAD: /^[XY]DIM$/,
};
/** These change nothing while they are off. */
const SWITCHES = /^(IGNOREFLANGEAREA|AUTORIGIDZONEAREA|ORTHO)$/;
const ALWAYS_IDLE = /^(NOTES|GUID|COLOR)$/;

export class EtabsFile {
  readonly ledger = new Ledger();
  readonly units: Units;
  readonly version: string;
  private readonly statements: Statements;
  private readonly asked = new Set<string>();
  private readonly audited: (readonly Entry[])[] = [];

  constructor(readonly source: SourceText) {
    this.statements = readStatements(source);
    this.version = this.rows('PROGRAM', 1)[0]?.text('VERSION') ?? '';
    const [units] = this.lines('UNITS');
    if (!units) throw new InputError({ code: 'etabs.lacks', keyword: 'UNITS' });
    const [forceName = '', lengthName = ''] = units.words.map(({ text }) => text);
    const force = FORCES.get(forceName.toUpperCase());
    const length = lengthName.toLowerCase();
    if (!force || !Object.hasOwn(METRES, length))
      throw refusalAt(units.line, { code: 'etabs.unknownUnits', force: forceName, length: lengthName });
    this.units = { length: length as Units['length'], force };
  }

  /** Version 9 has other keywords than ETABS 2013 and all that followed. */
  get isOld(): boolean {
    return parseInt(this.version) < 13;
  }

  /** A length in the file's unit. */
  metres(length: number): number {
    return length / METRES[this.units.length];
  }

  lines(keyword: string): readonly Statement[] {
    this.asked.add(keyword);
    return this.statements.byKeyword.get(keyword) ?? [];
  }

  everyLine(): Statement[] {
    return [...this.statements.byKeyword.values(), this.statements.idle].flat();
  }

  /** An entry for each line. Its first `nameCount` words are names, and the rest attributes. */
  rows(keyword: string, nameCount: number): Entry[] {
    return this.lines(keyword).map((statement) => new Entry(namesOf(statement, nameCount)).add(statement));
  }

  /** An entry for each set of names. */
  entries(keyword: string, nameCount: number): Entry[] {
    const found = new Map<string, Entry>();
    for (const statement of this.lines(keyword)) {
      const names = namesOf(statement, nameCount);
      const key = names.join('"');
      found.set(key, (found.get(key) ?? new Entry(names)).add(statement));
    }
    return [...found.values()];
  }

  /** The lines that draw objects. Where a label is drawn in two ways, the last stands. */
  drawings(keyword: string): readonly Statement[] {
    const drawn = new Map<string | undefined, Statement>();
    const textOf = ({ words }: Statement): string => words.map(({ text }) => text).join('"');
    for (const statement of this.lines(keyword)) {
      const label = statement.firstWords(1)[0]?.text;
      const earlier = drawn.get(label);
      if (earlier && textOf(earlier) !== textOf(statement))
        this.ledger.approximated({ code: 'etabs.definedTwice', keyword }, label);
      drawn.set(label, statement);
    }
    return [...drawn.values()];
  }

  /** A section or property that nothing uses does not stop the import for what it lacks. */
  unused<Found>(entry: Entry, read: () => Found | undefined): Found[] {
    try {
      const found = read();
      if (found) return [found];
    } catch (error) {
      const { said } = (error instanceof InputError ? error.reason : {}) as { said?: Message };
      if (!said || !(hasCode(said, 'etabs.missing') || hasCode(said, 'csi.undefinedName'))) throw error;
    }
    this.ledger.leftOut({ code: 'etabs.unusedSection' }, entry.name);
    return [];
  }

  /** Any attribute of these that is neither read by the end nor known to be idle goes in the ledger. */
  audit<Entries extends readonly Entry[]>(entries: Entries): Entries {
    this.audited.push(entries);
    return entries;
  }

  enterWhatIsUnread(): void {
    for (const entry of this.audited.flat()) {
      for (const [key, { isRead, text }] of entry.attributes) {
        if (
          isRead ||
          (SWITCHES.test(key) && /^no$/i.test(text)) ||
          IDLE_ATTRIBUTES[entry.keyword]?.test(key) ||
          ALWAYS_IDLE.test(key)
        )
          continue;
        if (!key && hasOnlyLists(entry)) continue;
        if (!key) throw entry.refusal({ code: 'etabs.damagedLine' }, ['']);
        this.ledger.leftOut(
          { code: 'csi.notRead', keyword: `${entry.keyword} ${key}` },
          entry.names.join('@') || undefined,
        );
      }
    }
    for (const [keyword, statements] of this.statements.byKeyword) {
      for (const { words, line } of this.asked.has(keyword) ? [] : statements) {
        const names = words.slice(0, words[1]?.isQuoted ? 2 : 1).filter(({ isQuoted }) => isQuoted);
        const object = names.map(({ text }) => text).join('@') || `#${line.number}`;
        this.ledger.leftOut({ code: 'csi.notRead', keyword }, object);
      }
    }
  }
}

/** Its values with no key are further values of attributes that go in the ledger, such as a thickness at each corner. */
function hasOnlyLists({ statements, names, attributes, keyword }: Entry): boolean {
  return statements.every((statement) => {
    let owner = '';
    return statement.pairsAfter(names.length).every(({ key }) => {
      owner = key || owner;
      return key || (owner && !attributes.get(owner)!.isRead && !IDLE_ATTRIBUTES[keyword]?.test(owner));
    });
  });
}

function namesOf(statement: Statement, count: number): string[] {
  const { line, keyword } = statement;
  const names = statement.firstWords(count).map(({ text }) => text);
  if (names.length < count || names.includes(''))
    throw refusalAt(line, { code: 'etabs.missing', keyword, field: 'name' });
  return names;
}
