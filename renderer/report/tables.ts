// A table laid out for paper: cut to the rows asked for, and split where it is wider than the page.
import { counted } from '../../core/presentation/numbers';
import { cellText, columnGroups, type Column, type Table } from '../../core/presentation/table';
import { markup, type Markup } from './markup';

/** Characters that fit across the page, and those that a column's padding takes. */
const PAGE_CHARACTERS = 118;
const PADDING = 2;
/** Text longer than this wraps. */
const WRAPS_AT = 28;
/** A narrow table with more rows than this is set in two or three blocks side by side. */
const LONG = 26;
/** A table of fewer characters does not fill the page's width. */
const NARROW = 48;

interface Shown {
  readonly column: Column;
  readonly texts: string[];
  readonly isText: boolean;
  readonly width: number;
}

function shownColumn(column: Column, cells: Table['rows'][number]): Shown {
  const texts = cells.map((cell) => cellText(cell, column));
  const words = [...column.label.split(' '), column.unit ?? ''];
  const longest = [...texts, ...words].reduce((most, text) => Math.max(most, text.length), 0);
  return {
    column,
    texts,
    isText: cells.some((cell) => typeof cell === 'string' && cell),
    width: Math.min(longest, WRAPS_AT) + PADDING,
  };
}

const widthOf = (columns: readonly Shown[]): number => columns.reduce((sum, { width }) => sum + width, 0);

/** Runs of columns that fit the page, each led by the first column. */
function pageWide([first, ...others]: readonly Shown[]): Shown[][] {
  const parts = [[first]];
  for (const shown of others) {
    const part = parts[parts.length - 1];
    if (part.length > 1 && widthOf(part) + shown.width > PAGE_CHARACTERS) parts.push([first, shown]);
    else part.push(shown);
  }
  return parts;
}

function grid(columns: readonly Shown[], from: number, to: number): Markup {
  const groups = columnGroups(columns.map(({ column }) => column)).map(
    ({ label, span }) => markup`<th colspan="${span}" class="${label && 'group'}">${label}</th>`,
  );
  const heads = columns.map(
    ({ column: { label, unit }, isText }) =>
      markup`<th class="${isText && 'text'}">${label}${unit && markup` <small>${unit}</small>`}</th>`,
  );
  const rows = columns[0].texts
    .slice(from, to)
    .map(
      (_, at) =>
        markup`<tr>${columns.map(({ texts, isText }) => markup`<td${isText && markup` class="text"`}>${texts[from + at]}</td>`)}</tr>\n`,
    );
  return markup`<table><thead>${groups.length > 0 && markup`<tr>${groups}</tr>`}<tr>${heads}</tr></thead><tbody>${rows}</tbody></table>`;
}

/** In bands that no page break cuts, so that the rows read down each block and then across. */
function sideBySide(columns: readonly Shown[], blocks: number): Markup[] {
  const count = columns[0].texts.length;
  const each = Math.ceil(count / blocks / Math.ceil(count / blocks / LONG));
  return Array.from({ length: Math.ceil(count / each / blocks) }, (_, band) => {
    const starts = Array.from({ length: blocks }, (_, at) => (band * blocks + at) * each);
    return markup`<div class="beside whole">${starts.map((from) => markup`<div>${from < count && grid(columns, from, from + each)}</div>`)}</div>`;
  });
}

export function tableMarkup(number: number, { title, columns, rows }: Table, mostRows: number): Markup {
  const kept = rows.slice(0, mostRows);
  const shown = columns.map((column, at) =>
    shownColumn(
      column,
      kept.map((row) => row[at]),
    ),
  );
  const blocks = kept.length > LONG ? Math.max(1, Math.min(3, Math.floor(PAGE_CHARACTERS / (widthOf(shown) + 3)))) : 1;
  const body = blocks > 1 ? sideBySide(shown, blocks) : pageWide(shown).map((part) => grid(part, 0, kept.length));
  const look = `table${kept.length <= LONG * blocks ? ' whole' : ''}${blocks === 1 && widthOf(shown) < NARROW ? ' narrow' : ''}`;
  const cut = kept.length < rows.length && `: the first ${kept.length} of ${counted(rows.length, 'row')}`;
  return markup`<div class="${look}"><p class="caption"><b>Table ${number}.</b> ${title}${cut}</p>${rows.length ? body : markup`<p>None.</p>`}</div>\n`;
}
