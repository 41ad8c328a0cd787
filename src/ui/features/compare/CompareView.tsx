import { lazy, Suspense, useMemo } from 'react';
import { studyOf } from '../../../model/study.ts';
import { Slot } from '../../controls/Slot.tsx';
import { useModel } from '../../state/model.ts';
import { useView } from '../../state/view.ts';
import { useAxes } from '../../results/axes.ts';
import { pinCurves } from '../../results/curves.ts';
import { Key } from '../../results/Key.tsx';
import { Panel } from './Panel.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useUnderlay } from '../../results/underlays.ts';
import { useSameRuns } from './useSameRuns.ts';
import { usePins, useStudy, type Pinned, type Series } from '../../results/useStudy.ts';
import './compare.css';

const MeasuresView = lazy(() => import('./MeasuresView.tsx'));

function Panels({ series, pins }: { series: Series[]; pins: Pinned[] }) {
  const model = useModel();
  const display = useView((state) => state.units);
  const underlay = useUnderlay(model, display);
  const axes = useAxes(model, series, pins, underlay);
  const beneath = useMemo(
    () => ({ ...underlay, curves: [...underlay.curves, ...pinCurves(pins, display)] }),
    [underlay, pins, display],
  );
  const { methods } = studyOf(model);
  return (
    <>
      <div className="panels" data-count={methods.length}>
        {methods.map((method) => (
          <Panel
            key={method}
            method={method}
            series={series.filter((one) => one.method === method)}
            axes={axes}
            beneath={beneath}
            withStrain={methods.length <= 2}
          />
        ))}
      </div>
      <Key series={series} underlay={underlay} />
    </>
  );
}

export function CompareView() {
  const model = useModel();
  const series = useStudy(model);
  const pins = useSameRuns(usePins(model));
  const showing = useView((state) => state.compare);
  return (
    <div className="compare">
      <Toolbar pins={pins} />
      <Slot name="studyBar" />
      {showing === 'table' ? (
        <Suspense fallback={<div aria-busy />}>
          <MeasuresView series={series} pins={pins} />
        </Suspense>
      ) : (
        <Panels series={series} pins={pins} />
      )}
    </div>
  );
}
