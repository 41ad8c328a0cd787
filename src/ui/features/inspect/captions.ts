// What the station and the fiber are doing, in words.
import { PERCENT, withUnit } from '../../state/units.ts';
import type { Inspection } from '../../results/inspection.ts';
import { strainAt, type StationFrame } from '../../../study/replay/station-replay.ts';
import { neutralAxis } from './stationPlots.ts';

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
