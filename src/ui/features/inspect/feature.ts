import { lazy } from 'react';
import type { Feature } from '../../state/feature.ts';

const InspectView = lazy(() => import('./InspectView.tsx'));

export const inspect: Feature = {
  views: [{ id: 'inspect', title: 'Inspect', Component: InspectView, sidebar: true, scrubber: true }],
};
