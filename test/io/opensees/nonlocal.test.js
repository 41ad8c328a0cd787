import { expect, test } from 'vitest';
import { materialResponse } from '../../../src/engine/materials/response.ts';
import { runPushover } from '../../../src/engine/pushover.ts';
import { exportScript } from '../../../src/io/opensees/export.ts';
import { isNonlocal, makeNonlocal } from '../../../src/io/opensees/nonlocal.ts';
import { withElements, withNonlocalLength } from '../../../src/model/mesh.ts';
import { parseModel } from '../../../src/model/parse.ts';
import { column, relativeGap } from '../../support/fixtures.js';
import { importWith } from '../../support/scripts.js';

const gap = (a, b) => relativeGap(runPushover(a).force, runPushover(b).force);

test('the column stops depending on its mesh, and keeps its local answer', () => {
  const given = column('concrete01-conventional', { loading: { targets: [40], step: 0.25 } });
  const model = parseModel(makeNonlocal(given).model);
  expect([isNonlocal(given), isNonlocal(model)]).toEqual([false, true]);
  expect(gap(withElements(given, 16), withElements(given, 32))).toBeGreaterThan(0.1);
  expect(gap(withElements(model, 16), withElements(model, 32))).toBeLessThan(0.01);
  const local = withNonlocalLength(withElements(model, 4), 0);
  expect(gap(local, withElements(given, 4))).toBeLessThan(1e-6);
  expect(exportScript(local, 'py').text).toContain("'Concrete01'");
});

test('it says what it changed', () => {
  const given = importWith({
    concrete: 'uniaxialMaterial Concrete02 1 -40 -0.002 -8 -0.012 0.1 3 2000',
  }).model;
  const { model, changes } = makeNonlocal(given);
  expect(model).toMatchObject({
    nonlocal: { length: 400 },
    mesh: { elements: 16, points: 2 },
    loading: given.loading,
  });
  expect(changes).toEqual([
    expect.stringMatching(/Concrete02 becomes NLConcrete01.*loses its tension/),
    expect.stringContaining('NLFiber'),
    expect.stringContaining('400 mm'),
    expect.stringMatching(/1 force-based element .* 16 nonlocal elements/),
  ]);
  const strains = Array.from({ length: 40 }, (_, i) => -0.0005 * i);
  const [before, after] = [given, model].map(({ materials }) =>
    materialResponse(materials['concrete 1'], strains),
  );
  expect(relativeGap(after, before)).toBeLessThan(1e-9);
});
