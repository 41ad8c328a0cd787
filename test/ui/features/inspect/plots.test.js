import { expect, test } from 'vitest';
import { createRecorder } from '../../../../src/engine/recorder.ts';
import { damageAt } from '../../../../src/study/replay/damage.ts';
import {
  driftCaption,
  fiberCaption,
  momentCaption,
  windowCaption,
} from '../../../../src/ui/features/inspect/captions.ts';
import { lagOf, lagSentence } from '../../../../src/ui/features/inspect/lag.ts';
import { strainLevels } from '../../../../src/ui/features/inspect/shading.ts';
import { curvatureAxis, curvatureSpec } from '../../../../src/ui/features/inspect/columnPlots.ts';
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

test('the shading puts compression on the −y side of a pushed base, and nothing at the top', () => {
  const slabs = damageAt(nonlocal, nonlocal.rows - 1);
  const base = strainLevels(slabs[0]);
  expect([base[0], base.at(-1), strainLevels(slabs.at(-1)).at(-1)]).toEqual([-6, 6, 0]);
});

test('no caption prints round-off, with or without an axial load', () => {
  for (const run of [nonlocal, runOf({ loading: { axial: 0, targets: [1] } })]) {
    const { inspection, frames } = looked(run);
    expect(momentCaption(inspection, frames[0])).toMatch(
      /^It carries 0.kN·m at a curvature of 0.1\/m .* not bent/,
    );
    expect(fiberCaption(inspection, frames[0])).not.toMatch(/e-\d/);
  }
});

test('damage lag is told with the input strength and the section’s own moment, and only where it occurs', () => {
  const { inspection, frames } = looked(runOf({ mesh: { elements: 16 } }));
  const lag = lagOf(inspection, frames);
  expect(lagSentence(inspection, lag).replaceAll('\u00a0', ' ')).toMatch(
    /“core” reaches 56.\d MPa \(input: 48.3 MPa\), and the moment 46\d kN·m \(section alone: 432 kN·m\)/,
  );
  expect(momentSpec(inspection, frames, lag).guides[0].at).toBeCloseTo(432, 0);
  expect(fiberSpec(inspection, frames).guides[0].at).toBeCloseTo(-48.32);
  for (const quiet of [looked(local), looked(nonlocal, { height: 0.8 })]) {
    expect(lagOf(quiet.inspection, quiet.frames)).toBeUndefined();
    expect(fiberSpec(quiet.inspection, quiet.frames).guides).toBeUndefined();
  }
});

test('the drift is split into flexure, slip and shear', () => {
  const said = (run) => {
    const row = run.rows - 1;
    return driftCaption(run, row, createRecorder(run.model, run.result).driftParts(row));
  };
  expect(said(nonlocal)).toMatch(/^All drift is flexure/);
  const base = { rotation: { type: 'Elastic', E: 1e11 }, lateral: { type: 'Elastic', E: 1e5 } };
  const run = runOf({ column: { transformation: 'Linear', ends: { base } }, loading: { targets: [16] } });
  const force = run.result.force.at(-1);
  const [slip, shear] = [(force * 1600) / 1e11, force / 1e5 / 1600].map((drift) => (100 * drift).toFixed(2));
  expect(said(run)).toMatch(
    new RegExp(`^Drift 1.00%: flexure 0.\\d\\d%, bar slip ${slip}%, shear ${shear}%`),
  );
});

test('small curvatures are plotted in thousandths', () => {
  const [metric, us] = ['SI', 'US'].map((display) => curvatureAxis(looked(nonlocal, {}, display).inspection));
  expect([metric.title, metric.range[1]]).toEqual(['Curvature (1/m)', 0.2]);
  expect([us.title, us.range[1]]).toEqual(['Curvature (0.001/in)', 5]);
});
