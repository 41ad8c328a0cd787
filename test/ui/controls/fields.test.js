import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { warningsOf } from '../../../src/model/warnings.ts';
import { formatFixed, formatNumber, readList, readNumber } from '../../../src/model/format.ts';
import { benchmarkWith } from '../../support/runs.js';

describe('a typed number', () => {
  it.each([
    ['1,5', 1.5],
    ['0,002', 0.002],
    ['−1182', -1182],
    ['–2,5e−3', -0.0025],
    [' +.5 ', 0.5],
    ['2 112', 2112],
    ['31\u202f176,5', 31176.5],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['2,112,000', 2112000],
  ])('%s reads as %d', (text, value) => expect(readNumber(text)).toEqual({ value }));

  it.each([
    ['', 'Type a number'],
    ['12abc', 'not a number'],
    ['0x10', 'not a number'],
    ['Infinity', 'not a number'],
    ['1 2', 'not a number'],
    ['1e999', 'too large'],
    ['2,112', 'could mean 2112 or 2.112'],
  ])('“%s” is refused: %s', (text, reason) => expect(readNumber(text).error).toContain(reason));

  it('reads back as it is shown', () => {
    const property = fc.property(fc.double({ min: -1e20, max: 1e20, noNaN: true }), (value) => {
      expect(Math.abs(readNumber(formatNumber(value)).value - value)).toBeLessThanOrEqual(
        5.1e-6 * Math.abs(value),
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it('lines up in a column', () => {
    expect([12.345, 0.5, -3].map((value) => formatFixed(value, 12.345))).toEqual(['12.35', '0.50', '−3.00']);
  });
});

describe('a typed list', () => {
  it.each([
    ['8, −8, 16', [8, -8, 16]],
    ['8,-8,16', [8, -8, 16]],
    ['1,5; −2,5', [1.5, -2.5]],
    ['1,5 2,5', [1.5, 2.5]],
  ])('%s reads as %j', (text, value) => expect(readList(text)).toEqual({ value }));

  it('asks about one comma, unless it holds counts', () => {
    expect(readList('4,8').error).toContain('could mean 4.8 or 4; 8');
    expect(readList('4,8', true)).toEqual({ value: [4, 8] });
  });
});

describe('warnings', () => {
  const { parts } = benchmarkWith().section;
  const plus = (part) => ({ 'section.parts': [...parts, part] });

  it('are not given for the benchmark column', () => {
    expect(warningsOf(benchmarkWith())).toEqual([]);
  });

  it.each([
    ['Elements of 800 mm are longer than R = 400 mm', 'nonlocal', { 'mesh.elements': 2 }],
    ['R = 2000 mm is longer than the member', 'nonlocal', { 'nonlocal.length': 2000 }],
    [
      '“core” softens',
      'materials',
      { 'materials.core': { type: 'Concrete01', fpc: -40, epsc0: -0.002, fpcu: -8, epsU: -0.015 } },
    ],
    [
      'Part 10 has a bar outside the concrete',
      'section',
      plus({ type: 'fiber', material: 'steel', at: [250, 0], area: 200 }),
    ],
    ['Part 10 overlaps part 1', 'section', plus({ ...parts[0], from: [0, 0], to: [50, 50] })],
  ])('say “%s”', (words, field, changes) => {
    expect(warningsOf(benchmarkWith(changes))).toEqual([
      { path: expect.arrayContaining([field]), message: expect.stringContaining(words) },
    ]);
  });

  it('are in the units shown', () => {
    expect(warningsOf(benchmarkWith({ 'nonlocal.length': 2540 }), 'US')[0].message).toMatch(/^R = 100 in/);
  });
});
