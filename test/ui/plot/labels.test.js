import { expect, test } from 'vitest';
import { placeLabels, spread } from '../../../src/ui/plot/placeLabels.ts';
import { forceLabels } from '../../../src/ui/results/forceLabels.ts';
import { CYCLES, runOf } from '../../support/inspection.js';

const AREA = { x: [0, 400], y: [0, 200], width: 400, height: 200, fontSize: 10 };
const level = (y) => ({ x: [0, 400], y: [y, y] });

test('names that crowd each other part about their middle, within the frame', () => {
  expect(spread([10, 50, 50, 50], 10, 0, 100)).toEqual([10, 40, 50, 60]);
  expect(spread([0, 1, 99, 100], 10, 0, 100)).toEqual([0, 10, 90, 100]);
});

test('a name goes to the margin if its curve reaches the edge, and is gone when zoomed away', () => {
  const name = (x) => ({ text: '16', color: 0.5, points: [{ x, y: 100 }] });
  expect(placeLabels([400, 200, 500].map(name), [], AREA).map(({ left }) => left > 400)).toEqual([
    true,
    false,
  ]);
});

test('a mark’s label keeps off the curves, or is left out', () => {
  const label = { text: 'Peak', points: [{ x: 200, y: 100 }] };
  expect(placeLabels([label], [level(100), level(90)], AREA)[0].top).toBeLessThan(88);
  expect(placeLabels([label], [80, 90, 100, 110].map(level), AREA)).toEqual([]);
});

test('a curve is named at its end, at bar fracture, or at its last tip', () => {
  const broken = runOf({ nonlocal: { length: 0 }, fractureStrain: 0.04 });
  const runs = [runOf(), broken, runOf({ loading: CYCLES })].map((run) => ({ run, tick: '8', color: 0.5 }));
  const labels = forceLabels(runs, 'SI');
  const fracture = labels.find(({ text }) => text === 'Bar fracture').points[0].x;
  expect(fracture).toBeLessThan(3);
  expect(labels.slice(0, 3).map(({ points }) => points[0].x)).toEqual([4, fracture, 2.5]);
});
