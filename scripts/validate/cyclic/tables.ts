// PEER's two tables of properties, which say more of a specimen than its history file does.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { readBytes } from '../../../src/cli/files.ts';
import { decodeText } from '../../../src/io/text.ts';

/** A cell by its heading. A heading that repeats is numbered from its second time on: "Spacing (mm) 2". */
export type TableRow = (heading: string) => string | undefined;

const FILES = ['rectangular_properties.txt', 'spiral_properties.txt'];

function rowsOf(path: string): [number, TableRow][] {
  const [headings = [], ...rows] = Papa.parse<string[]>(decodeText(readBytes(path), path).text, {
    delimiter: '\t',
    transform: (cell) => cell.trim(),
  }).data;
  const keys = headings.map((heading, i) => {
    const before = headings.slice(0, i).filter((other) => other === heading).length;
    return before === 0 ? heading : `${heading} ${before + 1}`;
  });
  return rows
    .filter(([number]) => /^\d+$/.test(number))
    .map((cells) => [Number(cells[0]), (heading) => cells[keys.indexOf(heading)]]);
}

/** The rows of the tables in any of the folders, by PEER's number. */
export function readTables(folders: string[]): Map<number, TableRow> {
  const paths = folders.flatMap((folder) => FILES.map((file) => join(folder, file)));
  return new Map(paths.filter((path) => existsSync(path)).flatMap(rowsOf));
}
