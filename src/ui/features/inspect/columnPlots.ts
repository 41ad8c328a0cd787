// The plots of the whole column.
import { rangeOf } from '../../plot/range.ts';
import { curvatureCurve, forceCurves } from '../../results/runCurves.ts';
import type { Axis, PlotSpec } from '../../plot/spec.ts';
import { driftUnit } from '../../state/units.ts';
import type { Range } from '../../state/zoom.ts';
import { NONLOCAL_COLOR, type ShownRun } from '../../results/inspection.ts';
import { lossWedges, type Peaks } from './loss.ts';

/** The heights that the drawing and the curvature plot span, as shares of the length. The top face needs air. */
export const HEIGHT_SPAN: Range = [-0.02, 1.04];

/** It spans the whole run, so that the scrubber never moves it. */
export function curvatureAxis({ result, axisUnits: { curvature } }: ShownRun): Axis {
  const extremes = result.curvature.map((profile) =>
    [Math.min(...profile), Math.max(...profile)].map((value) => value * curvature.factor),
  );
  return { title: `Curvature (${curvature.label})`, range: rangeOf(extremes) };
}

/** `averaged` is the nonlocal curvature of each station at that row. */
export function curvatureSpec(shown: ShownRun, x: Axis, row: number, averaged: number[]): PlotSpec {
  const { run, model, stations, color, display, units } = shown;
  const scaled = (profile: number[]) => profile.map((value) => value * shown.axisUnits.curvature.factor);
  const own = {
    ...curvatureCurve(run, row, { name: 'Own', color }, display),
    x: scaled(shown.result.curvature[row]),
  };
  const mean = {
    name: 'Averaged',
    color: NONLOCAL_COLOR,
    x: scaled(averaged),
    y: own.y,
  } as const;
  const top = model.column.length * units.length.factor;
  return {
    label: 'Curvature over the height',
    about: ['run', 'step'],
    x,
    y: { title: `Height (${units.length.label})`, range: [HEIGHT_SPAN[0] * top, HEIGHT_SPAN[1] * top] },
    curves: stations.some((station) => station.nonlocalLength > 0) ? [own, mean] : [own],
  };
}

export function lossSpec({ run, model, result, color, display, units }: ShownRun, peaks: Peaks): PlotSpec {
  const { lines } = forceCurves(run, { name: 'Force', color }, display);
  const drifts = [0, ...model.loading.targets].map((target) => 1.02 * target * driftUnit(model).factor);
  return {
    label: 'Force against drift, with the lost strength',
    about: ['run'],
    x: {
      title: 'Drift (%)',
      range: [drifts.reduce((a, b) => Math.min(a, b)), drifts.reduce((a, b) => Math.max(a, b))],
    },
    y: {
      title: `Force (${units.force.label})`,
      range: rangeOf([result.force.map((force) => force * units.force.factor)]),
    },
    curves: [...lossWedges(model, result, peaks, display), ...lines],
  };
}
