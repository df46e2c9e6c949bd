// Tables and facts laid out for a terminal, in columns that allow for wide characters.
import stringWidth from 'string-width';
import { cellText, columnGroups, type Column, type Fact, type Table } from '../../core/presentation/table';

const GAP = '  ';

const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');
const padding = (text: string, width: number): string => ' '.repeat(Math.max(0, width - stringWidth(text)));

export function renderFacts(facts: readonly Fact[], title?: string): string {
  const width = Math.max(0, ...facts.map(([label]) => stringWidth(label)));
  const lines = facts.map(([label, value]) => label + padding(label, width) + GAP + value);
  return (title ? [title, ...lines] : lines).map(printable).join('\n');
}

/** Each group's heading over its columns, the last of which is widened if the heading needs it. */
function groupLine(columns: readonly Column[], widths: number[]): string {
  let end = 0;
  const headings = columnGroups(columns).map(({ label, span }) => {
    end += span;
    const room = widths.slice(end - span, end).reduce((sum, width) => sum + GAP.length + width, -GAP.length);
    widths[end - 1] += Math.max(0, stringWidth(label) - room);
    return padding(label, room) + label;
  });
  return headings.join(GAP);
}

/** Text to the left and numbers to the right. */
export function renderTable({ title, columns, rows }: Table): string {
  const headings = [columns.map(({ label }) => label), columns.map(({ unit }) => (unit ? `(${unit})` : ''))];
  const body = rows.map((row) => columns.map((column, j) => printable(cellText(row[j], column))));
  const widths = columns.map((_, j) =>
    [...headings, ...body].reduce((most, line) => Math.max(most, stringWidth(line[j])), 0),
  );
  const groups = groupLine(columns, widths);
  const isText = columns.map((_, j) => typeof rows[0]?.[j] === 'string');
  const laidOut = (line: string[]): string =>
    line.map((text, j) => (isText[j] ? text + padding(text, widths[j]) : padding(text, widths[j]) + text)).join(GAP);
  const rule = widths.map((width) => '─'.repeat(width));
  return [printable(title), groups, ...[...headings, rule, ...body].map(laidOut)]
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .join('\n');
}
