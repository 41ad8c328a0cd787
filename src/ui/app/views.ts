import { lazy, type ComponentType } from 'react';
import { CompareView } from '../features/compare/CompareView.tsx';
import { useView } from '../state/view.ts';

export interface View {
  /** It goes into links, so it never changes. */
  id: string;
  title: string;
  /** `lazy(() => import(…))` for all but the first screen. */
  Component: ComponentType;
  /** Whether the shell puts the model's forms beside it, and the scrubber under it. */
  sidebar: boolean;
  scrubber: boolean;
}

const InspectView = lazy(async () => ({
  default: (await import('../features/inspect/InspectView.tsx')).InspectView,
}));
const SectionView = lazy(async () => ({
  default: (await import('../features/section/SectionView.tsx')).SectionView,
}));
const LessonsView = lazy(async () => ({
  default: (await import('../features/lessons/LessonsView.tsx')).LessonsView,
}));

/** In the order of their tabs. */
export const VIEWS: View[] = [
  { id: 'compare', title: 'Compare', Component: CompareView, sidebar: true, scrubber: true },
  { id: 'inspect', title: 'Inspect', Component: InspectView, sidebar: true, scrubber: true },
  { id: 'section', title: 'Section', Component: SectionView, sidebar: false, scrubber: false },
  { id: 'lessons', title: 'Lessons', Component: LessonsView, sidebar: false, scrubber: false },
];

export function useCurrentView(): View {
  const id = useView((state) => state.view);
  return VIEWS.find((view) => view.id === id) ?? VIEWS[0];
}
