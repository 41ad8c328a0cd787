// The two ways in that the first screen carries. All else about measured records loads on demand.
import { FlaskConical } from 'lucide-react';
import { lazy, Suspense } from 'react';
import type { Series } from '../../results/useStudy.ts';
import { MenuItem } from '../../controls/Menu.tsx';
import { pickFiles } from '../../workspace/files.ts';
import { modelStore } from '../../state/model.ts';
import { useMeasured } from './store.ts';

const MeasuredBar = lazy(() => import('./MeasuredBar.tsx'));

export function Measured({ series }: { series: Series[] }) {
  const hasRecord = useMeasured((state) => state.shown !== undefined);
  const hasSpecimen = modelStore((state) => state.model.specimen !== undefined);
  if (!hasRecord && !hasSpecimen) return null;
  return (
    <Suspense fallback={<div aria-busy />}>
      <MeasuredBar series={series} />
    </Suspense>
  );
}

export function MeasuredItems() {
  return (
    <MenuItem
      icon={FlaskConical}
      note="Lay a test’s force and displacement under the curves"
      onSelect={() => pickFiles(['.csv', '.tsv', '.txt', '.dat', '.prn'])}
    >
      Open measured record…
    </MenuItem>
  );
}
