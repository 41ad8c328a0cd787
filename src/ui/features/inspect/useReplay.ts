import { useEffect, useMemo, useReducer } from 'react';
import type { Film } from '../../../study/replay/replay-cache.ts';

/** Short enough to leave a drag smooth. Most films are whole after the first slice. */
const SLICE_MS = 12;

/** Shoots a film in slices, and renders again once it has caught up with the run's `rows`. */
export function useFilm<Frame>(film: Film<Frame>, rows: number): { frames: Frame[]; ready: boolean } {
  const [revision, revise] = useReducer((count: number) => count + 1, 0);
  const shot = useMemo(
    () => ({ frames: [...film.advance(rows, SLICE_MS).frames], ready: film.covers(rows), revision }),
    [film, rows, revision],
  );
  useEffect(() => {
    if (shot.ready) return;
    let timer = setTimeout(function slice() {
      if (film.advance(rows, SLICE_MS).covers(rows)) revise();
      else timer = setTimeout(slice);
    });
    return () => clearTimeout(timer);
  }, [film, rows, shot]);
  return shot;
}
