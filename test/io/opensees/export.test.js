import { expect, test } from 'vitest';
import { runPushover } from '../../../src/engine/pushover.ts';
import { exportScript } from '../../../src/io/opensees/export.ts';
import { withNonlocalLength } from '../../../src/model/mesh.ts';
import { parseModel } from '../../../src/model/parse.ts';
import { column, fixtureNames, relativeGap } from '../../support/fixtures.js';
import { importText, importWith } from '../../support/scripts.js';

function expectSameCurve(model) {
  const { text, caveats } = exportScript(model, 'tcl');
  const imported = importText(text);
  const [before, after] = [model, imported.model].map((own) => runPushover(own));
  expect(imported.notices.filter(({ kind }) => kind !== 'note' && !caveats.length)).toEqual([]);
  expect(imported.model).toMatchObject({ name: model.name, units: model.units });
  expect(relativeGap(after.displacement, before.displacement)).toBeLessThan(1e-9);
  expect(relativeGap(after.force, before.force)).toBeLessThan(1e-6);
  if (before.periods) expect(relativeGap(after.periods, before.periods)).toBeLessThan(1e-9);
  return caveats.join('\n');
}

test.each(fixtureNames('columns/', '.model.json'))('importing the export of %s gives its curve', (name) => {
  expectSameCurve(column(name));
});

const short = column('nonlocal-8-elements', { loading: { targets: [20, -10], step: 0.7 } });

test('so it does with segments, and with options that OpenSees lacks, which the script names', () => {
  const envelope = 'KentScottPark';
  const caveats = expectSameCurve(
    parseModel({
      ...short,
      materials: {
        core: { ...short.materials.core, m: 1.3 },
        cover: {
          type: 'NLConcrete01',
          fpc: 44,
          epsc0: 0.002,
          fpcu: 5,
          epsU: 0.008,
          envelope,
          minStrain: -0.02,
        },
        steel: { ...short.materials.steel, maxStrain: 0.1 },
      },
      sections: {
        round: {
          type: 'Fiber',
          parts: [
            {
              type: 'circ',
              material: 'cover',
              divisions: [9, 4],
              center: [0, 0],
              radii: [0, 260],
              angles: [360, 0],
            },
            {
              type: 'circLayer',
              material: 'steel',
              bars: 7,
              area: 400,
              center: [0, 0],
              radius: 220,
              angles: [10, 370],
            },
            { type: 'rect', material: 'core', divisions: [2, 1], from: [300, -50], to: [260, 50] },
            {
              type: 'quad',
              material: 'core',
              divisions: [1, 3],
              vertices: [
                [-300, -50],
                [-300, 50],
                [-260, 70],
                [-260, -50],
              ],
            },
          ],
        },
      },
      column: {
        ...short.column,
        segments: [
          { length: 300, elementLengths: [50, 100, 150], points: 3 },
          { length: 500, nonlocalLength: 250, integration: 'Radau' },
          { length: 800, section: 'round', member: 2 },
        ],
      },
    }),
  );
  for (const words of ['m 1.3', 'envelope KentScottPark', 'member ids', 'vanishing'])
    expect(caveats).toContain(words);
});

test('the first line says whether the fork is needed, and only then is Python refused', () => {
  const stock = importWith().model;
  expect(exportScript(short, 'tcl').text).toMatch(/^# Needs .* fork/);
  expect(exportScript(stock, 'tcl').text).toMatch(/^# Runs in stock/);
  expect(() => exportScript(withNonlocalLength(short, 0), 'py')).toThrow('no nonlocal materials');
  expect(exportScript(stock, 'py').text).toContain(`ops.beamIntegration('Lobatto', 1, 1, 4)
for length in [1600]:
    height += length
    ops.node(top + 1, 0.0, height)
    ops.element('forceBeamColumn', top, top, top + 1, 1, 1)`);
});

test.each([
  'a\nerror 1',
  'a\rerror 1',
  'a\\',
  '} ; error 1 ; {',
  '[error 1] $x "',
  'a\x1Aerror',
  'coding: utf-7\u2028b',
])('the name %j stays text', (name) => {
  const stock = importWith({ gravity: '' }).model;
  const parts = stock.section.parts.map((part) => ({ ...part, material: name + part.material }));
  const materials = Object.fromEntries(
    Object.entries(stock.materials).map(([key, own]) => [name + key, own]),
  );
  const named = parseModel({ ...stock, name, materials, section: { parts } });
  const { model, notices } = importText(exportScript(named, 'tcl').text);
  expect(notices).toEqual([]);
  expect(relativeGap(runPushover(model).force, runPushover(stock).force)).toBeLessThan(1e-9);

  const python = (own) => exportScript(own, 'py').text.split(/[\n\r\u2028]/);
  const code = (own) => python(own).map((line) => line.split('#')[0]);
  expect(code(named)).toEqual(code(stock));
  expect(python(named).slice(0, 2)).toEqual(python(stock).slice(0, 2));
});
