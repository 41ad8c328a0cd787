import { useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Model } from '../../model/types.ts';
import { Pool, poolSize, restTime } from '../../workers/pool.ts';
import { emptyRun, type Run } from '../../study/run.ts';
import { RunCache } from '../../workers/runs.ts';
import { spawnWorker } from '../../workers/spawn.ts';
import { notify } from './notices.ts';

export interface RunRequest {
  /** Names the curve across edits, such as "compare/local/16". */
  id: string;
  model: Model;
}

export interface LiveRun extends Run {
  /** While this run is being solved: the last finished one of the same id, to be drawn faded. */
  previous?: Run;
}

const useRevision = create(() => 0);
const FRAME_MS = 16;
let announcing = false;
let announcedAt = -Infinity;

/** The views hear of a batch at once, but of a stream of batches only once a frame. */
function announce() {
  if (announcing) return;
  announcing = true;
  setTimeout(
    () => {
      announcing = false;
      announcedAt = performance.now();
      useRevision.setState((revision) => revision + 1, true);
    },
    announcedAt + FRAME_MS - performance.now(),
  );
}

const reportDeath = (reason: string) =>
  notify({ tone: 'warning', message: `A solver stopped (${reason}). A new one takes over its work.` });
const cores = navigator.hardwareConcurrency;
const pool = new Pool(poolSize(cores), spawnWorker, reportDeath, restTime(cores));

export const runCache = new RunCache(pool, announce);

/** The runs of some checked models, as they stream in. Memoize `requests`; earlier ones start first. */
export function useRuns(requests: RunRequest[]): LiveRun[] {
  const [lastFinished] = useState(() => new Map<string, Run>());
  useEffect(() => {
    const releases = requests.map(({ model }) => runCache.hold(model));
    return () => releases.forEach((release) => release());
  }, [requests]);

  const cached = useRevision(useShallow(() => requests.map(({ model }) => runCache.get(model))));

  useEffect(() => {
    for (const id of lastFinished.keys()) if (!requests.some((one) => one.id === id)) lastFinished.delete(id);
    requests.forEach(({ id }, i) => cached[i]?.state === 'done' && lastFinished.set(id, cached[i]));
  }, [requests, cached, lastFinished]);

  return useMemo(
    () =>
      requests.map(({ id, model }, i) => {
        const run = cached[i] ?? emptyRun(model);
        return run.state === 'running' ? { ...run, previous: lastFinished.get(id) } : run;
      }),
    [requests, cached, lastFinished],
  );
}

/** The run of one checked model. Memoize a model that is derived from the store's. */
export function useRun(id: string, model: Model): LiveRun {
  return useRuns(useMemo(() => [{ id, model }], [id, model]))[0];
}

/** How far the runs on screen have got, together. */
export function useProgress(): { running: boolean; halted: boolean; percent: number } {
  return useRevision(
    useShallow(() => {
      const runs = runCache.held();
      const share = (run: Run) => (run.state === 'done' ? 1 : run.rows / run.totalRows);
      return {
        running: runs.some(({ state }) => state === 'running'),
        halted: runs.some(({ state }) => state === 'stopped' || state === 'failed'),
        percent: Math.floor((100 * runs.reduce((sum, run) => sum + share(run), 0)) / (runs.length || 1)),
      };
    }),
  );
}
