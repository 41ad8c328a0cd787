import { useEffect } from 'react';
import { useView } from '../../state/view.ts';
import { usePlace } from './place.ts';
import { moveStep, perform } from './session.ts';

/** What presentation remotes send. */
const KEYS: Record<string, 1 | -1 | undefined> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};
const USES_ARROWS = 'input, select, textarea, [role=slider], [role=tab], [role=menu], [aria-haspopup]';

function onKey(event: KeyboardEvent) {
  const [by, place] = [KEYS[event.key], usePlace.getState()];
  if (!by || !place || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (document.querySelector('dialog[open]')) return;
  if (event.key.startsWith('Arrow') && (event.target as Element).closest(USES_ARROWS)) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.repeat) return;
  if (by > 0 && !place.isTried) perform(place.step);
  else moveStep(place, by);
}

/** In presentation mode, forward does the step's task and then goes to the next step. */
export function useClicker() {
  const presenting = useView((state) => state.presenting);
  useEffect(() => {
    if (!presenting) return;
    // A focused slider would otherwise take Page Down for itself.
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [presenting]);
}
