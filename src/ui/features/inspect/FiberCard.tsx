import { useMemo } from 'react';
import { Slider } from '../../controls/Slider.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { scrubToRow, select } from '../../state/view.ts';
import { fiberCaption } from './captions.ts';
import { FiberMap } from './FiberMap.tsx';
import { fiberName, UNAVERAGED_COLOR } from '../../results/inspection.ts';
import { Key, PlotHead } from './Keys.tsx';
import type { StationProps } from './StationCard.tsx';
import { fiberPoint, fiberSpec } from './stationPlots.ts';

export function FiberCard({ inspection, frames, frame }: StationProps) {
  const { run, strips, strip, color } = inspection;
  const path = useMemo(() => fiberSpec(inspection, frames), [inspection, frames]);
  return (
    <section className="tier" aria-label="Fiber">
      <div className="tier-head">
        <h2>Fiber</h2>
        <Slider
          aria-label="Fiber"
          aria-valuetext={fiberName(inspection)}
          value={strip}
          min={0}
          max={strips.length - 1}
          step={1}
          onChange={(next) => select({ fiber: strips[next].fibers[0] })}
        />
      </div>
      <p className="caption">
        <strong>{fiberName(inspection)}.</strong> Click another.
      </p>
      <FiberMap inspection={inspection} frame={frame} />
      <PlotHead title="Stress">
        {path.curves.length > 1 && (
          <Key color={UNAVERAGED_COLOR} mark="dashed">
            If local
          </Key>
        )}
        {path.guides && (
          <Key color="--ink-3" mark="dotted">
            Input strength
          </Key>
        )}
      </PlotHead>
      <p className="caption">{fiberCaption(inspection, frame)}</p>
      <Plot
        spec={path}
        cursors={[{ ...fiberPoint(inspection, frame), color }]}
        onPick={({ index }) => scrubToRow(index, run.totalRows)}
      />
    </section>
  );
}
