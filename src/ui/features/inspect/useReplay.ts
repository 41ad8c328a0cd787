import { useEffect, useMemo, useReducer } from 'react';
import type { ReplayCache } from '../../../study/replay/replay-cache.ts';

/** Short enough to leave a drag smooth. Most replays are whole after the first slice. */
const SLICE_MS = 12;

/** Computes a replay in slices, and renders again once it has caught up with the run's `rows`. */
export function useReplay<Frame>(
  replay: ReplayCache<Frame>,
  rows: number,
): { frames: Frame[]; ready: boolean } {
  const [revision, revise] = useReducer((count: number) => count + 1, 0);
  const computed = useMemo(
    () => ({ frames: [...replay.advance(rows, SLICE_MS).frames], ready: replay.covers(rows), revision }),
    [replay, rows, revision],
  );
  useEffect(() => {
    if (computed.ready) return;
    let timer = setTimeout(function slice() {
      if (replay.advance(rows, SLICE_MS).covers(rows)) revise();
      else timer = setTimeout(slice);
    });
    return () => clearTimeout(timer);
  }, [replay, rows, computed]);
  return computed;
}
