import { useMemo } from 'react';
import type { Method } from '../../../model/types.ts';
import { Warnings } from '../../controls/Field.tsx';
import { Fold } from '../../controls/Fold.tsx';
import { useView } from '../../state/view.ts';
import type { Axes } from '../../results/axes.ts';
import { ForcePlot } from './ForcePlot.tsx';
import { METHOD_NAMES } from '../../../study/methods.ts';
import { PanelHead } from '../../results/PanelHead.tsx';
import { ProfilePlots } from './ProfilePlots.tsx';
import { methodRemarks } from '../../../study/remarks.ts';
import type { Underlay } from '../../results/underlays.ts';
import { useSameRuns } from './useSameRuns.ts';
import type { Series } from '../../results/useStudy.ts';
import { verdictOf } from '../../../study/verdict.ts';

interface Props {
  method: Method;
  series: Series[];
  axes: Axes;
  beneath: Underlay;
  withStrain: boolean;
}

/** One method: its verdict and its plots. */
export function Panel({ method, series: latest, axes, beneath, withStrain }: Props) {
  const series = useSameRuns(latest);
  const display = useView((state) => state.units);
  const { title } = METHOD_NAMES[method];
  const verdict = useMemo(() => verdictOf(series, display), [series, display]);
  // A remark stays for as long as its faded curve does, so that the plots keep their size during a drag.
  const remarks = useMemo(
    () =>
      methodRemarks(
        series.map((one) => ({ ...one, run: one.run.previous ?? one.run })),
        display,
      ),
    [series, display],
  );
  return (
    <section
      className="panel"
      aria-label={title}
      aria-busy={series.some(({ run }) => run.state === 'running')}
    >
      <PanelHead method={method} verdict={verdict} />
      <ForcePlot title={title} series={series} axes={axes} beneath={beneath} />
      <div className="remarks">
        <Warnings messages={remarks.slice(-1)} />
        {remarks.length > 1 && (
          <Fold title={`${remarks.length - 1} more`}>
            <Warnings messages={remarks.slice(0, -1)} />
          </Fold>
        )}
      </div>
      <ProfilePlots title={title} series={series} axes={axes} withStrain={withStrain} />
    </section>
  );
}
