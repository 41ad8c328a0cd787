// A drag goes in rounds: make the latest edit, solve a preview of every run on screen, draw them together, and again.
// Once the hand rests, the runs are solved at full accuracy.
import { create } from 'zustand';

/** A hand that has not moved for this long is at rest. */
const REST_MS = 200;

interface Drag {
  isDragging: boolean;
  isAtRest: boolean;
  /** The newest edit, if it came during a round. */
  waiting?: () => void;
}

export const useDrag = create<Drag>(() => ({ isDragging: false, isAtRest: true }));

let restTimer: ReturnType<typeof setTimeout> | undefined;

function makeWaitingEdit() {
  const { waiting } = useDrag.getState();
  useDrag.setState({ waiting: undefined });
  waiting?.();
}

/** Makes the edit now, or at the end of the round, in place of any that waits. */
export function dragTo(edit: () => void) {
  const { isDragging } = useDrag.getState();
  useDrag.setState({ isDragging: true, isAtRest: false, waiting: edit });
  clearTimeout(restTimer);
  restTimer = setTimeout(rest, REST_MS);
  if (!isDragging) makeWaitingEdit();
}

function rest() {
  useDrag.setState({ isAtRest: true });
}

/** The hand lets go, so the model takes its last value at once. */
export function releaseDrag() {
  clearTimeout(restTimer);
  rest();
  makeWaitingEdit();
}

/** Called when nothing is being solved. */
export function endRound() {
  const { isDragging, isAtRest, waiting } = useDrag.getState();
  if (waiting) makeWaitingEdit();
  else if (isDragging && isAtRest) useDrag.setState({ isDragging: false });
}
