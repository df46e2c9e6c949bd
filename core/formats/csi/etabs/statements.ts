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

export interface Statement {
  readonly line: SourceLine;
  /** In capitals. */
  readonly keyword: string;
  /** After the keyword. */
  readonly words: readonly Word[];
}

const QUOTE = 34;
const SPACE = 32;
const KEYWORD = /^[A-Z][A-Z0-9_/-]*$/;

/** Design, output and drawing: nothing under such a heading bears on a linear analysis. */
const IDLE_HEADING =
  /DESIGN (PREF|OVERW|PUNCH|DATA|COMB|STRIP)|OVERWRITES|ACCEPTANCE|PERFORMANCE|^NAMED |PLOT|TABLE|PROJECT INFO|DIMENSION|ELEVATIONS|SPECIAL SEISMIC|HINGE PROP|REBAR DEF|STRAIN GAUGE|^LOG$/;
const IDLE_KEYWORD =
  /.PREFERENCE$|^(RLLF|REBARDEFINITION|PIERNAME|SPANDRELNAME|PIERSECTION|SPANDRELSECTION|PANELZONE|TENDONSECTION|HINGE|BRBSECTION|LINKPROPFORCEDISPL|SOILPROFILE|ISOLATEDCOLUMNFOOTING|MODELHINGESINLINKS|DYNAMICS|DIMLINE|DIMENSIONLINE|PROJECTINFO|SPECIALSEISMICDATA|REFERENCE(PLANE|LINE|POINT)|REF(PLANE|LINE|POINT)|TOWER|WINDEXPOSURE)$/;
/** A heading is only a comment, and may be missing: these count under any. */
const READ_ANYWHERE =
  /^(POINT|LINE|AREA|LINK)(ASSIGN|LOAD|SPRING|PROP)?$|^(LOAD|MASS|PDELTA|ACTIVEDOF|COMBO|GROUP|FUNCTION|MATERIAL|FRAMESECTION|SHELL|STORY$)/;

export const refusalAt = ({ number }: SourceLine, said: Message): InputError =>
  new InputError({ code: 'csi.atLine', line: number, said });

/** Undefined where a quote is left open, or the line holds what is not text. */
function wordsOf(text: string, { start, end }: SourceLine): Word[] | undefined {
  const words: Word[] = [];
  for (let at = start; at < end;) {
    const first = text.charCodeAt(at);
    if (first === 0) return undefined;
    if (first <= SPACE) {
      at++;
      continue;
    }
    const isQuoted = first === QUOTE;
    let next = at + 1;
    while (next < end && text.charCodeAt(next) !== QUOTE && (isQuoted || text.charCodeAt(next) > SPACE)) next++;
    if (isQuoted && next++ === end) return undefined;
    const own = isQuoted ? text.slice(at + 1, next - 1).trim() : text.slice(at, next);
    words.push({ text: own, start: at, end: next, isQuoted });
    at = next;
  }
  return words;
}

export interface Statements {
  readonly byKeyword: Map<string, Statement[]>;
  /** Those that no analysis needs. */
  readonly idle: Statement[];
}

export function readStatements(source: SourceText): Statements {
  const { text } = source;
  const found: Statements = { byKeyword: new Map(), idle: [] };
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
      const free = /^TITLE\d|\sNOTES\s/.test(whole) ? text.slice(line.start, line.end).search(/TITLE\d|\sNOTES\s/) : -1;
      const words = wordsOf(text, line) ?? (free < 0 ? undefined : wordsOf(text, { ...line, end: line.start + free }));
      if (words?.length === 0) continue;
      const keyword = words?.shift()!.text.toUpperCase() ?? '';
      if (!words || !KEYWORD.test(keyword)) {
        if (!isIdle) damaged ??= line;
        continue;
      }
      const statement = { line, keyword, words };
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
