import { useState } from 'react';
import type { Run } from '../../../study/run.ts';
import type { Color } from '../../plot/colors.ts';
import { currentRun, type LiveRun } from '../../state/runs.ts';

/**
 * The last run that has ended, with its color. Axes, picks and replays all come from a whole run, so the one before
 * stays on screen while the next is solved.
 */
export function useLastWhole(live: LiveRun, color: Color): { run: Run; color: Color } | undefined {
  const [whole, setWhole] = useState<{ run: Run; color: Color }>();
  const run = currentRun(live);
  if (run.state === 'running' || (whole?.run === run && whole.color === color)) return whole;
  setWhole({ run, color });
  return { run, color };
}
