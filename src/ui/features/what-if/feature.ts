import { lazy } from 'react';
import type { Feature } from '../../state/feature.ts';

export const whatIf: Feature = {
  views: [
    {
      id: 'what-if',
      title: 'What if',
      Component: lazy(() => import('./WhatIfView.tsx')),
      sidebar: false,
      scrubber: false,
    },
  ],
};
