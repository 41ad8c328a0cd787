import type { Feature } from '../../state/feature.ts';
import { CompareView } from './CompareView.tsx';

export const compare: Feature = {
  views: [{ id: 'compare', title: 'Compare', Component: CompareView, sidebar: true, scrubber: true }],
};
