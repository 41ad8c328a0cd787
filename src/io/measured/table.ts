// From text to rows of cells, and where the numbers start.
import Papa from 'papaparse';
import { InputError } from '../../model/problems.ts';
import { isNumber } from '../../model/read-number.ts';
import { MAX_POINTS } from './record.ts';

/** Commas come last, because they may be decimal marks between any of the others. */
const DELIMITERS = ['\t', ';', '|', ' ', ','] as const;
export type Delimiter = (typeof DELIMITERS)[number];

const SAMPLE_LINES = 400;

export interface Row {
  line: number;
  cells: string[];
}

export interface Table {
  delimiter: Delimiter;
  /** The titles and headings. */
  above: Row[];
  body: Row[];
  /** The places of the columns that hold numbers. */
  columns: number[];
}

export const filled = (row: Row) => row.cells.filter((cell) => cell !== '');
export const textOf = (row: Row) => filled(row).join(' ');
/** A spreadsheet's #N/A or #DIV/0! is none. */
export const isComment = (row: Row) => /^(#(?![A-Z/0]+[!?A]$)|\/\/)/.test(filled(row)[0]);
const numbersIn = (row: Row) => row.cells.filter(isNumber).length;

/** The rows that are not empty. */
function rowsOf(text: string, delimiter: Delimiter): Row[] {
  const source = delimiter === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ | $/gm, '') : text;
  let line = 1;
  return Papa.parse<string[]>(source, { delimiter, newline: '\n' }).data.flatMap((raw) => {
    const cells = raw.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
    const row = { line, cells };
    line += raw.join('').split('\n').length;
    return cells.some((cell) => cell !== '') ? [row] : [];
  });
}

function delimiterOf(text: string): Delimiter {
  const sample = text.split('\n', SAMPLE_LINES).join('\n');
  const counts = DELIMITERS.map(
    (delimiter) => rowsOf(sample, delimiter).filter((row) => numbersIn(row) >= 2).length,
  );
  return DELIMITERS[counts.findIndex((count) => count >= 0.8 * Math.max(...counts))];
}

function numberColumns(rows: Row[]): number[] {
  const sample = rows.slice(0, SAMPLE_LINES).filter((row) => numbersIn(row) >= 2);
  const counts: number[] = [];
  for (const { cells } of sample)
    cells.forEach((cell, i) => (counts[i] = (counts[i] ?? 0) + Number(isNumber(cell))));
  return counts.flatMap((count, i) => (count > sample.length / 2 ? [i] : []));
}

export function readTable(source: string, name: string): Table {
  // NFKC makes plain spaces and digits of no-break and full-width ones.
  const text = source
    .normalize('NFKC')
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/\r\n?/g, '\n');
  if (text.trim() === '') throw new InputError(`${name} is empty.`);
  if (text.split('\n', 2 * MAX_POINTS + 1).length > 2 * MAX_POINTS) {
    throw new InputError(
      `${name} has more lines than the limit of ${MAX_POINTS.toLocaleString('en-US')} points allows.`,
    );
  }
  const delimiter = delimiterOf(text);
  const rows = rowsOf(text, delimiter);
  const columns = numberColumns(rows);
  const hits = (row: Row) => columns.filter((column) => isNumber(row.cells[column])).length;
  let start = rows.findIndex((row) => hits(row) >= 2 && hits(row) > columns.length / 2 && !isComment(row));
  if (columns.length < 2 || start < 0) {
    throw new InputError(
      `${name} has no two columns of numbers. Give displacement and force as plain numbers, with units only in the headings, parted by commas, semicolons, tabs or spaces.`,
    );
  }
  // A damaged first row is no heading, though PEER's count of points belongs above the table.
  const isCount = (row: Row) => filled(row).length === 1 && parseFloat(row.cells[0]) >= 1;
  const isDamaged = (row: Row) => delimiter !== ' ' && hits(row) > 0 && !isCount(row) && !isComment(row);
  while (start > 0 && isDamaged(rows[start - 1])) start--;
  return { delimiter, above: rows.slice(0, start), body: rows.slice(start), columns };
}
