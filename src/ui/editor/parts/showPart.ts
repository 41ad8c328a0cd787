import { create } from 'zustand';
import { select } from '../../state/view.ts';

/** The part whose form is to scroll into view and take the focus, until it has. */
export const useWantedPart = create<number | undefined>(() => undefined);

export function showPart(part: number) {
  select({ part });
  useWantedPart.setState(part, true);
}
