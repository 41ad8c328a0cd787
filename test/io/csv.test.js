import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { toCsv } from '../../src/io/csv.ts';
import { fileName } from '../../src/ui/workspace/download.ts';

test('headers carry units, numbers read back exactly, and what is missing is blank', () => {
  const csv = toCsv([
    { name: 'force', unit: 'kN', values: Float64Array.of(-0.1 - 0.2, 1e-9, NaN) },
    { name: 'Pin "a", b', values: ['x'] },
  ]);
  expect(csv).toBe('force (kN),"Pin ""a"", b"\n-0.30000000000000004,x\n1e-9,\n,');
});

test('no text starts a formula, whichever separator the spreadsheet splits at', () => {
  const name = fc.string({ unit: fc.constantFrom(...'=+-@＝;,"\t\r\n a1') });
  const property = fc.property(name, name, (header, cell) => {
    const csv = toCsv([
      { name: header, unit: 'mm', values: [cell] },
      { name: cell, values: [header] },
    ]);
    for (const delimiter of [',', ';', '\t']) {
      const cells = Papa.parse(csv, { delimiter, newline: '\n' }).data.flat();
      expect(cells.filter((text) => /^\s*[=+\-@＝]/.test(text))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test.each([
  [['400 mm column, 30% load', 'curves'], '400-mm-column-30-load-curves.csv'],
  [['../..\\C:<b>.exe'], 'c-b-exe.csv'],
  [['Stütze 柱'], 'stütze-柱.csv'],
  [['', 'curves'], 'column-curves.csv'],
  [['柱'.repeat(500)], `${'柱'.repeat(26)}.csv`],
])('a file name is safe on any system: %#', (parts, expected) => {
  expect(fileName(parts, 'csv')).toBe(expected);
});
