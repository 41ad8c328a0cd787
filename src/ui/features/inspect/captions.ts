// What the station and the fiber are doing, in words.
import { PERCENT, withUnit } from '../../state/units.ts';
import type { Inspection } from '../../results/inspection.ts';
import { strainAt, type StationFrame } from '../../../study/replay/station-replay.ts';
import { neutralAxis } from './stationPlots.ts';

export function stationName({ stations, station, units }: Inspection): string {
  return `${station + 1} of ${stations.length}, at ${withUnit(stations[station].height, units.length)}`;
}

export function windowCaption({ stations, station, weights, isAveraged, units }: Inspection): string {
  const { nonlocalLength } = stations[station];
  const radius = `R\u00a0=\u00a0${withUnit(nonlocalLength, units.length)}`;
  if (nonlocalLength === 0) return 'It is local: its damage follows its own strain alone.';
  if (!isAveraged) return `No other station lies within ${radius}, so it acts as a local one.`;
  const count = weights.filter((weight) => weight !== 0).length;
  return `Averages ${count} stations within ${radius}. Own weight: ${withUnit(weights[station], PERCENT, 2)}.`;
}

export function momentCaption(inspection: Inspection, frame: StationFrame): string {
  const { moment, curvature, length } = inspection.units;
  const axis = neutralAxis(inspection, frame.local);
  const averaged = inspection.isAveraged
    ? ` (${withUnit(frame.nonlocal.curvature, curvature)} averaged)`
    : '';
  const state = `${withUnit(frame.moment, moment)} at a curvature of ${withUnit(frame.local.curvature, curvature)}`;
  const where = axis === undefined ? 'outside the section' : `at y\u00a0=\u00a0${withUnit(axis, length)}`;
  return `It carries ${state}${averaged}. The neutral axis (dotted) is ${where}.`;
}

export function fiberName({ strips, strip, units }: Inspection): string {
  return `${strips[strip].material}, y\u00a0=\u00a0${withUnit(strips[strip].y, units.length)}`;
}

export function fiberCaption({ strips, strip, units, isAveraged }: Inspection, frame: StationFrame): string {
  const { offset, family } = strips[strip];
  const [local, nonlocal] = [frame.local, frame.nonlocal].map((one) =>
    withUnit(strainAt(one, offset), PERCENT),
  );
  const averaged = isAveraged && family === 'concrete' ? ` (${nonlocal} averaged)` : '';
  const condition = frame.conditions[strip];
  const damaged = condition === 'damaged' || condition === 'crushed';
  const damage = damaged ? ` (D\u00a0=\u00a0${frame.damage[strip].toFixed(2)})` : '';
  return `${withUnit(frame.stress[strip], units.stress)} at ${local} strain${averaged}. It is ${condition}${damage}.`;
}
