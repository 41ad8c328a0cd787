import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Latest } from '../../src/workers/latest.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function bench() {
  const [jobs, outcomes, workers] = [[], [], []];
  const spawn = () => {
    const ask = (question) => new Promise((resolve, reject) => jobs.push({ question, resolve, reject }));
    workers.push({ ask, terminate: vi.fn() });
    return workers.at(-1);
  };
  const latest = new Latest(spawn, (outcome) => outcomes.push(outcome));
  return { latest, jobs, outcomes, workers, asked: () => jobs.map(({ question }) => question) };
}

test('questions that are replaced while they wait are never asked', async () => {
  const { latest, jobs, outcomes, workers, asked } = bench();
  for (const question of 'abc') latest.ask(question);
  jobs[0].resolve('A');
  await vi.advanceTimersByTimeAsync(5000);
  expect(asked()).toEqual(['a', 'c']);
  expect(outcomes).toEqual([{ question: 'a', answer: 'A' }]);
  expect(workers).toHaveLength(1);
});

test('long work that is out of date is ended, and its answer is dropped', async () => {
  const { latest, jobs, outcomes, workers } = bench();
  for (const question of 'ab') latest.ask(question);
  await vi.advanceTimersByTimeAsync(5000);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
  jobs[0].resolve('A');
  jobs[1].resolve('B');
  await vi.advanceTimersByTimeAsync(0);
  expect(outcomes).toEqual([{ question: 'b', answer: 'B' }]);
});

test('a worker that dies is reported and replaced, and closing ends it', async () => {
  const { latest, jobs, outcomes, workers, asked } = bench();
  latest.ask('a');
  jobs[0].reject(new Error('out of memory'));
  await vi.advanceTimersByTimeAsync(0);
  expect(outcomes).toEqual([{ question: 'a', error: 'out of memory' }]);
  for (const question of 'bc') latest.ask(question);
  latest.close();
  await vi.advanceTimersByTimeAsync(5000);
  expect(asked()).toEqual(['a', 'b']);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 1]);
});
