import type { Model } from '../model/types.ts';
import { startRun } from '../study/run.ts';
import { batcher, type Batch } from './batch.ts';

/** How long a worker solves before it looks for a cancellation. */
const SLICE_MS = 5;
/** The rows of the first slice go at once. Later batches hold more slices, up to this many. */
const MAX_SLICES_IN_BATCH = 8;

export type BatchListener = (job: number, batch: Batch) => void;

/** Lets waiting messages in. A timer would add 4 ms to each slice, and far more in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** What runs inside a worker: one job at a time, in slices. */
export function createSolver(sliceMs = SLICE_MS) {
  let send: BatchListener;
  let current: number | undefined;
  return {
    connect(listener: BatchListener) {
      send = listener;
    },
    async solve(job: number, model: Model) {
      current = job;
      const run = startRun(model);
      const takeBatch = batcher(run.result);
      for (let going = true, slice = 1, sendAt = 1; going && current === job; slice++) {
        const deadline = performance.now() + sliceMs;
        do going = run.advance();
        while (going && performance.now() < deadline);
        if (!going || slice === sendAt) {
          send(job, takeBatch(!going));
          sendAt += Math.min(slice, MAX_SLICES_IN_BATCH);
        }
        if (going) await nextTask();
      }
    },
    cancel(job: number) {
      if (current === job) current = undefined;
    },
  };
}

export type Solver = ReturnType<typeof createSolver>;
