import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { dragTo, endRound, releaseDrag, useDrag } from '../../../src/ui/state/drag.ts';

let made;
const move = (...values) => values.forEach((value) => dragTo(() => made.push(value)));
const isDragging = () => useDrag.getState().isDragging;

beforeEach(() => {
  made = [];
  vi.useFakeTimers();
  useDrag.setState(useDrag.getInitialState(), true);
});
afterEach(() => vi.useRealTimers());

it('makes the first edit at once, and then the newest at the end of each round', () => {
  move(1, 2, 3);
  expect(made).toEqual([1]);
  endRound();
  move(4);
  expect(made).toEqual([1, 3]);
  releaseDrag();
  expect(made).toEqual([1, 3, 4]);
});

it('lasts until the hand rests and its last value has been previewed', () => {
  move(1);
  endRound();
  expect(isDragging()).toBe(true);
  move(2);
  vi.advanceTimersByTime(1000);
  endRound();
  expect([made, isDragging()]).toEqual([[1, 2], true]);
  endRound();
  expect(isDragging()).toBe(false);
});
