import { useMemo } from 'react';
import { Plot } from '../../plot/Plot.tsx';
import { forcePoint, lastTrustedRow, shownRow } from '../../results/runCurves.ts';
import type { PickedPoint, PlotSpec } from '../../plot/spec.ts';
import { currentRun } from '../../state/runs.ts';
import { rowAt, scrubToRow, useView } from '../../state/view.ts';
import type { Axes } from '../../results/axes.ts';
import { studyCurves } from '../../results/curves.ts';
import { forceLabels } from '../../results/forceLabels.ts';
import type { Underlay } from '../../results/underlays.ts';
import type { Series } from '../../results/useStudy.ts';

export interface PanelPlotProps {
  /** The method's name. */
  title: string;
  series: Series[];
  axes: Axes;
}

export function ForcePlot({ title, series, axes, beneath }: PanelPlotProps & { beneath: Underlay }) {
  const display = useView((state) => state.units);
  const scrub = useView((state) => state.scrub);
  const own = useMemo(() => studyCurves(series, display), [series, display]);
  const spec = useMemo(
    (): PlotSpec => ({
      label: `${title}: force against drift`,
      x: axes.drift,
      y: axes.force,
      curves: [...beneath.curves, ...own],
      guides: beneath.guides,
    }),
    [title, own, beneath, axes],
  );

  const labels = useMemo(
    () =>
      forceLabels(
        series.map((one) => ({ ...one, run: one.run.previous ?? one.run })),
        display,
      ),
    [series, display],
  );

  const current = series.map(({ run, color }) => ({ run: currentRun(run), color }));
  const dots = current
    .filter(({ run }) => rowAt(scrub, run.totalRows) <= lastTrustedRow(run))
    .map(({ run, color }) => ({ ...forcePoint(run, shownRow(run, scrub), display), color }));
  // The rows of a pin or of a measured curve are not those of this loading.
  const pick = ({ curve, index }: PickedPoint) => {
    const picked = !beneath.curves.includes(curve) && current.find(({ color }) => color === curve.color);
    if (picked) scrubToRow(index, picked.run.totalRows);
  };
  return (
    <Plot
      spec={spec}
      labels={labels}
      group="compare"
      cursors={dots.length > 0 ? [{ x: dots[0].x }, ...dots] : dots}
      onPick={pick}
      leads
    />
  );
}
