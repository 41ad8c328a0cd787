import { useMemo } from 'react';
import { Slider } from '../../controls/Slider.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { scrubToRow, select } from '../../state/view.ts';
import { momentCaption, windowCaption } from './captions.ts';
import { NONLOCAL_COLOR, stationName, UNAVERAGED_COLOR, type Inspection } from '../../results/inspection.ts';
import type { Lag } from './lag.ts';
import { Key, PlotHead } from './Keys.tsx';
import { shareOf } from '../../results/picks.ts';
import type { StationFrame } from '../../../study/replay/station-replay.ts';
import {
  BAR_REDUCTION,
  depthAxes,
  isReduced,
  momentPoint,
  momentSpec,
  strainSpec,
  stressSpec,
} from './stationPlots.ts';

export interface StationProps {
  inspection: Inspection;
  lag?: Lag;
  /** The picked station through the run, and at the scrubber. */
  frames: StationFrame[];
  frame: StationFrame;
}

export function StationCard({ inspection, frames, frame, lag }: StationProps) {
  const { run, model, stations, station, strips, strip, color, isAveraged, units } = inspection;
  const axes = useMemo(() => depthAxes(inspection, frames), [inspection, frames]);
  const strain = useMemo(() => strainSpec(inspection, axes, frame), [inspection, axes, frame]);
  const stress = useMemo(() => stressSpec(inspection, axes, frame), [inspection, axes, frame]);
  const moment = useMemo(() => momentSpec(inspection, frames, lag), [inspection, frames, lag]);
  const fiberLine = strip < 0 ? [] : [{ y: strips[strip].y * units.length.factor, color: '--ink' } as const];

  return (
    <section className="tier" aria-label="Station">
      <div className="tier-head">
        <h2>
          Station <span>{stationName(inspection)}</span>
        </h2>
        <Slider
          aria-label="Station"
          aria-valuetext={stationName(inspection)}
          value={station}
          min={0}
          max={stations.length - 1}
          step={1}
          onChange={(next) => select({ height: shareOf(stations[next], model.column.length) })}
        />
      </div>
      <p className="caption">{windowCaption(inspection)}</p>
      <div className="tier-now">
        <PlotHead title="Strain">
          <Key color={color}>Own</Key>
          {isAveraged && <Key color={NONLOCAL_COLOR}>Averaged</Key>}
        </PlotHead>
        <Plot spec={strain} cursors={fiberLine} />
        <PlotHead title="Stress">
          {isAveraged && (
            <Key color={UNAVERAGED_COLOR} mark="dashed">
              If local
            </Key>
          )}
          {strips.some((one) => isReduced(one, strips)) && (
            <Key color="--steel" mark="diamond">
              Bars ÷ {BAR_REDUCTION}
            </Key>
          )}
        </PlotHead>
        <Plot
          spec={stress}
          cursors={fiberLine}
          onPick={({ curve, index }) => curve.indexOf && select({ fiber: strips[index].fibers[0] })}
        />
      </div>
      <PlotHead title="Moment and curvature">
        {moment.guides && (
          <Key color="--ink-3" mark="dotted">
            Section alone
          </Key>
        )}
      </PlotHead>
      <p className="caption">{momentCaption(inspection, frame)}</p>
      <Plot
        spec={moment}
        cursors={[{ ...momentPoint(inspection, frame), color }]}
        onPick={({ index }) => scrubToRow(index, run.totalRows)}
      />
    </section>
  );
}
