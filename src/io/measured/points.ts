import { isNumber, numberIn, type DecimalMark } from '../../model/read-number.ts';
import { isComment, textOf, type Row, type Table } from './table.ts';

export interface Points {
  displacement: number[];
  force: number[];
  /** Rows that should have been points. */
  bad: Row[];
  /** Comments, repeated headings, and words below the table. */
  remarks: Row[];
}

/** The most cells that a sound row has. More mean that a delimiter has cut a number in two. */
function soundWidth({ delimiter, body }: Table, headingCount: number): number {
  if (delimiter !== ',' && delimiter !== ' ') return Infinity;
  if (headingCount > 0) return headingCount;
  const widths = body.map((row) => row.cells.length).sort((a, b) => a - b);
  return widths[Math.floor((widths.length - 1) / 2)];
}

export function pointsOf(
  table: Table,
  columns: [number, number],
  mark: DecimalMark,
  headingCount: number,
): Points {
  const points: Points = { displacement: [], force: [], bad: [], remarks: [] };
  const width = soundWidth(table, headingCount);
  const headings = new Set(table.above.map(textOf));
  const end = table.body.findLastIndex((row) => columns.some((column) => isNumber(row.cells[column])));
  table.body.forEach((row, i) => {
    const [displacement, force] = columns.map((column) => numberIn(row.cells[column] ?? '', mark));
    const shifted =
      row.cells.slice(width).some(isNumber) || (table.delimiter === ' ' && row.cells.length < width);
    if (isComment(row)) points.remarks.push(row);
    else if (!Number.isNaN(displacement + force) && !shifted) {
      points.displacement.push(displacement);
      points.force.push(force);
    } else if (i > end || headings.has(textOf(row))) points.remarks.push(row);
    else points.bad.push(row);
  });
  return points;
}
