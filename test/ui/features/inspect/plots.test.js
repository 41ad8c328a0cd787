import { expect, test } from 'vitest';
import { createRecorder } from '../../../../src/engine/recorder.ts';
import { fiberCaption, windowCaption } from '../../../../src/ui/features/inspect/captions.ts';
import { centerlineAt } from '../../../../src/study/replay/centerline.ts';
import { curvatureAxis, curvatureSpec } from '../../../../src/ui/features/inspect/columnPlots.ts';
import { crossLine, cutAt, magnification } from '../../../../src/ui/features/inspect/shape.ts';
import {
  depthAxes,
  fiberSpec,
  momentSpec,
  neutralAxis,
  strainSpec,
  stressSpec,
} from '../../../../src/ui/features/inspect/stationPlots.ts';
import { looked, runOf } from '../../../support/inspection.js';

const [nonlocal, local] = [runOf(), runOf({ nonlocal: { length: 0 } })];
const names = ({ curves }) => curves.map(({ name }) => name);

test('the nonlocal curvature is the weighted mean of the local one, and both fit the axis', () => {
  const { inspection } = looked(nonlocal);
  const [row, axis] = [nonlocal.rows - 1, curvatureAxis(inspection)];
  const averaged = createRecorder(nonlocal.model, nonlocal.result).nonlocalProfile(row).curvature;
  const [own, mean] = curvatureSpec(inspection, axis, row, averaged).curves;
  expect(mean.x[0]).toBeCloseTo(
    inspection.weights.reduce((sum, weight, i) => sum + weight * own.x[i], 0),
    9,
  );
  expect(own.x[0]).toBeGreaterThan(mean.x[0]);
  expect(axis.range[1]).toBeGreaterThan(own.x[0]);
});

test('the neutral axis is where the drawn strain crosses zero, and is absent under the axial load alone', () => {
  const { inspection, frames, last } = looked(nonlocal);
  const { curves } = strainSpec(inspection, depthAxes(inspection, frames), last);
  const { x, y } = curves[0];
  expect(curves.at(-1).y[0]).toBeCloseTo(y[0] + ((y[1] - y[0]) * x[0]) / (x[0] - x[1]), 9);
  expect(neutralAxis(inspection, frames[0].local)).toBeUndefined();
});

test('bars are drawn at a tenth, a click names a strip, and only a nonlocal run has a local twin', () => {
  const specs = [nonlocal, local].map((run) => {
    const { inspection, frames, last } = looked(run);
    const stress = stressSpec(inspection, depthAxes(inspection, frames), last);
    const bars = stress.curves.find(({ name }) => name.startsWith('steel'));
    expect(inspection.strips[bars.indexOf(3)]).toMatchObject({ material: 'steel', y: 171 });
    expect(bars.x[3]).toBeCloseTo(last.stress[bars.indexOf(3)] / 10, 9);
    return [names(stress).length, names(fiberSpec(inspection, frames))];
  });
  expect(specs).toEqual([
    [6, ['If local', 'core']],
    [4, ['core']],
  ]);
});

test('a positive push gives a positive moment near V·L + P·Δ, in either units', () => {
  const tip = (display) => {
    const { inspection, frames } = looked(nonlocal, {}, display);
    return momentSpec(inspection, frames).curves[0].y.at(-1);
  };
  const atBase = (nonlocal.result.force.at(-1) * 1600 + 2112000 * 64) / 1e6;
  expect(tip('SI') / atBase).toBeCloseTo(1, 1);
  expect(tip('US') / tip('SI')).toBeCloseTo(8.8507, 3);
});

test('captions tell a window from none', () => {
  expect(windowCaption(looked(nonlocal).inspection)).toMatch(/^Averages 4 stations within R.=.400.mm/);
  expect(windowCaption(looked(local).inspection)).toMatch(/^It is local/);
  expect(windowCaption(looked(runOf({ nonlocal: { length: 50 } })).inspection)).toMatch(/^No other station/);
  const { inspection, last } = looked(local, { fiber: 49 });
  expect(fiberCaption(inspection, last)).toMatch(/^\d+.MPa at [\d.]+% strain. It is yielded.$/);
});

test('one elastic element is drawn as the exact cubic, with +y toward the left', () => {
  const steel = { type: 'Elastic', E: 30000 };
  const run = runOf({
    materials: { core: steel, cover: steel, steel },
    mesh: { elements: 1 },
    loading: { axial: 0, targets: [16] },
  });
  const recorder = createRecorder(run.model, run.result);
  const paper = { x: 0, y: 0, height: 1, depth: 1, sway: 1 };
  const middle = cutAt(centerlineAt(run.model, run.result, recorder, run.rows - 1), 0, 0.5, paper);
  expect(middle.x).toBeCloseTo((16 * 5) / 16, 6);
  expect(Math.tan(middle.tilt)).toBeCloseTo((16 * 9) / 8 / 1600, 6);
  expect(crossLine(centerlineAt(run.model, run.result, recorder, 0), recorder.stations[0], paper, 0.5)).toBe(
    'M200.0 -800.0L-200.0 -800.0',
  );
  expect([magnification(64, 200), magnification(300, 200)]).toEqual([3, 1]);
});

test('a force-based element is drawn hinged at its base, and still meets its top', () => {
  const { model, result, rows } = runOf({
    mesh: { elements: 1, points: 5, integration: 'Lobatto', formulation: 'force' },
    nonlocal: { length: 0 },
    loading: { targets: [32] },
  });
  const centerline = centerlineAt(model, result, createRecorder(model, result), rows - 1);
  expect(centerline(0, 1).sway).toBeCloseTo(32, 6);
  expect(centerline(0, 0.5).sway / 32).toBeCloseTo(0.5, 1);
});

test('small curvatures are plotted in thousandths', () => {
  const [metric, us] = ['SI', 'US'].map((display) => curvatureAxis(looked(nonlocal, {}, display).inspection));
  expect([metric.title, metric.range[1]]).toEqual(['Curvature (1/m)', 0.2]);
  expect([us.title, us.range[1]]).toEqual(['Curvature (0.001/in)', 5]);
});
