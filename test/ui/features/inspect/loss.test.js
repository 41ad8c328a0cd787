import { expect, test } from 'vitest';
import { createRecorder } from '../../../../src/engine/recorder.ts';
import {
  lastFullPush,
  lossAt,
  lossSentence,
  lossWedges,
  peaksOf,
} from '../../../../src/ui/features/inspect/loss.ts';
import { CYCLES, runOf } from '../../../support/inspection.js';

const lossOf = ({ model, result, rows }, row = rows - 1) => lossAt(model, result, peaksOf(result), row);
const said = ({ model, result, rows }, row = rows - 1, display = 'SI') =>
  lossSentence(model, result, peaksOf(result), row, display).replaceAll('\u00a0', ' ');

test.each([
  ['a cantilever', {}, 1e-6],
  ['a negative push', { loading: { targets: [-64] } }, 1e-6],
  ['a guided column', { column: { support: 'fixed-guided' }, loading: { targets: [32] } }, 1e-6],
  ['the Linear transformation', { column: { transformation: 'Linear' }, nonlocal: { length: 0 } }, 1e-6],
  ['cycles', { loading: CYCLES }, 1e-6],
  // Its lever arm changes a little as well.
  ['the Corotational transformation', { column: { transformation: 'Corotational' } }, 0.005],
])('for %s, the material’s part is the fall of the end moments over the length', (_, change, tolerance) => {
  const run = runOf(change);
  const { model, result } = run;
  const recorder = createRecorder(model, result);
  const resisted = (row) =>
    Math.abs(recorder.reactions(row)[2] + result.topMoment[row]) / model.column.length;
  const { row, total, pDelta, material, peakForce } = lossOf(run);
  const peakRow = peaksOf(result).get(Math.sign(result.displacement[row]));
  expect(Math.abs(material - (resisted(peakRow) - resisted(row)))).toBeLessThan(tolerance * peakForce);
  expect(total).toBeCloseTo(peakForce - Math.abs(result.force[row]), 6);
  expect(pDelta + material).toBeCloseTo(total, 6);
  expect(total).toBeGreaterThan(0.05 * peakForce);
});

test('a cyclic run is judged at its last tip, a repeated one too', () => {
  const displacement = [0, 1, 2, 1, 0, -1, 0, 1, 2, 1, 2, 3];
  expect(displacement.map((_, row) => lastFullPush({ displacement }, row))).toEqual([
    0, 1, 2, 2, 2, 5, 5, 5, 8, 8, 10, 11,
  ]);
  expect(said(runOf({ loading: CYCLES }))).toMatch(
    /^At the last tip, 2.5% drift, the force was [\d.]+ kN below/,
  );
});

test('the sentence follows the run', () => {
  const run = runOf();
  expect(said(run, 0)).toBe('The push has not begun.');
  expect(said(run, 16)).toMatch(/^No strength is lost up to 0.5% drift, where the force is 2\d\d kN/);
  expect(said(run)).toMatch(
    /^At 4% drift the force is [\d.]+ kN below its peak of 27\d kN. P-Δ takes 6[\d.]+ kN of that/,
  );
  expect(said(run, run.rows - 1, 'US')).toMatch(/peak of 6[\d.]+ kip/);
  expect(said(run, 36)).toMatch(/while the material has gained/);
  const local = { nonlocal: { length: 0 } };
  expect(said(runOf({ ...local, column: { transformation: 'Linear' } }))).toMatch(/All is the material/);
  expect(said(runOf({ ...local, fractureStrain: 0.02 }))).toMatch(/not to be trusted\.$/);
  expect(said(runOf({ loading: { axial: 0, targets: [32] } }))).toMatch(
    /^No strength is lost up to 2% drift/,
  );
});

test('the wedges are as thick as the two parts, on both sides', () => {
  const run = runOf({ loading: { targets: [40, -48] } });
  const wedges = lossWedges(run.model, run.result, peaksOf(run.result), 'SI');
  const thickness = wedges.map(({ y }) => 1000 * (y[y.length / 2 - 1] - y[y.length / 2]));
  const [out, back] = [lossOf(run, 80), lossOf(run)];
  [out.material, out.pDelta, -back.material, -back.pDelta].forEach((part, i) =>
    expect(thickness[i]).toBeCloseTo(part, 3),
  );
});

test('the loss is not split under loads that V·L + P·Δ leaves out', () => {
  const run = runOf({ column: { weight: 50 } });
  expect(said(run)).toMatch(/below its peak .* not split/);
  expect(lossWedges(run.model, run.result, peaksOf(run.result), 'SI')).toEqual([]);
});
