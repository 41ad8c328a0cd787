// Drags the axial load's slider as a hand does, for four seconds, and counts what is drawn.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { settled } from '../../test/browser/harness.js';
import { RUNS, type Probe, type Visit } from './site-visit.ts';

const MOVES = 240;
const MOVE_MS = 1000 / 60;
const KILO = 1000;

/** One way only, so that no run comes from the cache. */
async function drag(page: Page) {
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

/** A frame counts if it has all the curves, none stale, and each differs from the study counted before it. */
function studiesPerSecond({ inputs, frames }: Probe): number {
  const [start, end] = [inputs[0].at, inputs.at(-1)!.at];
  let last = frames.findLast(({ at }) => at < start)!.firstForces;
  let studies = 0;
  for (const { at, firstForces, stale } of frames) {
    if (at < start || at > end || stale || firstForces.length !== RUNS) continue;
    if (firstForces.some((force, i) => force === last[i])) continue;
    last = firstForces;
    studies++;
  }
  return (KILO * studies) / (end - start);
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds. */
  dur?: number;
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
  const longestTask = tasks.reduce((most, task) => Math.max(most, task.dur ?? 0), 0) / KILO;
  return { studies: studiesPerSecond(await probe()), longestTask };
}
