import { expect, test } from 'vitest';
import { runPushover } from '../../src/engine/pushover.ts';
import { planStudy } from '../../src/study/plan.ts';
import { previewOf, stepPoints } from '../../src/study/preview.ts';
import { largest } from '../support/fixtures.js';
import { benchmarkWith } from '../support/runs.js';

function forceAt(points, displacement) {
  const after = points.findIndex((point, i) => i > 0 && point.displacement >= displacement - 1e-9);
  const [a, b] = [points[after - 1], points[after]];
  return (
    a.force + ((b.force - a.force) * (displacement - a.displacement)) / (b.displacement - a.displacement)
  );
}

test.each([5e5, 2.112e6])('under %d N, each preview is within 1% of the peak at every row', (axial) => {
  for (const { model } of planStudy(benchmarkWith({ 'loading.axial': axial }))) {
    const [final, preview] = [model, previewOf(model)].map(runPushover);
    expect(preview.force).toHaveLength(81);
    const points = stepPoints(preview);
    const gaps = final.force.map((force, row) => forceAt(points, final.displacement[row]) - force);
    expect(largest(gaps) / largest(final.force)).toBeLessThan(0.01);
  }
});

test('a model with few rows is its own preview', () => {
  const model = benchmarkWith({ 'loading.step': 2 });
  expect(previewOf(model)).toBe(model);
});
