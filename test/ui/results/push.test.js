import { expect, test } from 'vitest';
import { pushedRow } from '../../../src/ui/results/push.ts';

const CYCLE = [0, 1, 2, 3, 2, 1, 0, -1, -2, -1, 0];

test.each([
  ['goes on with the loading', 0, 2, 2],
  ['stops at a tip', 1, 9, 3],
  ['turns the corner at a tip', 3, -2, 5],
  ['goes back against the loading', 2, -1, 1],
  ['goes back along a leg that returns', 6, 2, 4],
  ['stays for less than half a step', 1, 0.4, 1],
  ['stays at the start', 0, -5, 0],
  ['stays at the end', 10, 5, 10],
])('a push %s', (_, from, distance, to) => {
  expect(pushedRow(CYCLE, from, distance)).toBe(to);
});
