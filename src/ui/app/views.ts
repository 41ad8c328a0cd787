import type { View } from '../state/feature.ts';
import { useView } from '../state/view.ts';
import { FEATURES } from './features.ts';

/** In the order of their tabs. */
export const VIEWS = FEATURES.flatMap(({ views = [] }) => views);

export function useCurrentView(): View {
  const id = useView((state) => state.view);
  return VIEWS.find((view) => view.id === id) ?? VIEWS[0];
}
