import { lazy } from 'react';
import type { Feature } from '../../state/feature.ts';
import { usePlace } from './place.ts';

const LessonsView = lazy(() => import('./LessonsView.tsx'));
const LessonPanel = lazy(() => import('./LessonPanel.tsx'));

function SidePanel() {
  const place = usePlace();
  return place && <LessonPanel {...place} />;
}

export const lessons: Feature = {
  views: [{ id: 'lessons', title: 'Lessons', Component: LessonsView, sidebar: false, scrubber: false }],
  slots: { sidePanel: SidePanel },
  linkParameters: {
    lesson: {
      apply: async (id, all) => (await import('./session.ts')).followLessonLink(id, all.get('step')),
    },
    step: {},
  },
};
