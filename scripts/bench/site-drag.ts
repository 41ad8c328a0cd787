// Drags the axial load's slider as a hand does, and times what follows.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { startPushover } from '../../src/engine/pushover.ts';
import { withValue } from '../../src/model/edit.ts';
import { benchmark } from '../../src/model/examples/benchmark.ts';
import { planStudy } from '../../src/study/plan.ts';
import { settled } from '../../test/browser/harness.js';
import type { Probe, Visit } from './site-visit.ts';

const MOVES = 120;
const MOVE_MS = 1000 / 60;
const KILO = 1000;

/** One way only, so that no run comes from the cache. */
export async function drag(page: Page) {
  const { x, y, width, height } = (await page
    .getByRole('slider', { name: 'Axial load slider' })
    .boundingBox())!;
  const placeOf = (move: number) => [x + width * (0.1 + (0.55 * move) / MOVES), y + height / 2] as const;
  await page.mouse.move(...placeOf(0));
  await page.mouse.down();
  // A hand does not wait for the page.
  const moves: Promise<void>[] = [];
  for (let move = 1; move <= MOVES; move++) {
    moves.push(page.mouse.move(...placeOf(move)));
    await sleep(MOVE_MS);
  }
  await Promise.all(moves);
  await page.mouse.up();
  await settled(page);
}

/** The force at the first step, in kN, of each run of the study under one axial load in kN. */
function firstForces(load: number): number[] {
  return planStudy(withValue(benchmark, ['loading', 'axial'], load * KILO)).map(({ model }) => {
    const run = startPushover(model);
    while (run.result.force.length < 2 && run.advance());
    return run.result.force[1] / KILO;
  });
}

/** For each input, the time until a frame shows points of that load or of a later one. */
function latencies({ inputs, frames }: Probe): number[] {
  const expected = inputs.map(({ value }) => firstForces(value));
  const shows = (drawn: number[], forces: number[]) =>
    drawn.some((one) => forces.some((force) => Math.abs(one / force - 1) < 1e-9));
  const newest = frames.map((frame) => expected.findLastIndex((forces) => shows(frame.firstForces, forces)));
  return inputs.map(
    ({ at }, input) => (frames.find((frame, i) => frame.at > at && newest[i] >= input)?.at ?? Infinity) - at,
  );
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the clock, and on the processor. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

function mainThreadTasks(trace: Buffer): TraceEvent[] {
  const events: TraceEvent[] = JSON.parse(trace.toString()).traceEvents;
  const mains = events.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = events.filter(
    ({ name, pid, tid, dur }) =>
      name.endsWith('RunTask') && dur && mains.some((main) => main.pid === pid && main.tid === tid),
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
  return tasks;
}

export async function measureDrag({ page, probe }: Visit) {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['toplevel'] });
  await drag(page);
  const tasks = mainThreadTasks(await browser.stopTracing());
  const longest = (key: 'dur' | 'tdur') =>
    tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / KILO;
  return { waits: latencies(await probe()), longestTask: longest('dur'), longestWork: longest('tdur') };
}
