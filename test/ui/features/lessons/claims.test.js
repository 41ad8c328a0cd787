import { describe, expect, test } from 'vitest';
import { runPushover } from '../../../../src/engine/pushover.ts';
import { withValue } from '../../../../src/model/edit.ts';
import { parseModel } from '../../../../src/model/parse.ts';
import { planStudy } from '../../../../src/study/plan.ts';
import { judge } from '../../../../src/ui/features/lessons/claims.ts';
import { LESSONS } from '../../../../src/ui/features/lessons/course/index.ts';
import { inUnits, viewBefore, viewToPerform } from '../../../../src/ui/features/lessons/lesson.ts';
import { emptyRun } from '../../../../src/study/run.ts';
import { runKey } from '../../../../src/workers/runs.ts';

const results = new Map();

function solved(model) {
  const key = runKey(model);
  const result = results.get(key) ?? results.set(key, runPushover(model)).get(key);
  return { ...emptyRun(model), state: 'done', result, rows: result.force.length };
}

function sceneOf(input, { units = 'SI', playing, scrub, selection }) {
  const model = parseModel(input);
  const series = planStudy(model, units).map((variant) => ({ ...variant, run: solved(variant.model) }));
  return { model, series, view: { units, selection, scrub: playing ? 1 : scrub } };
}

/** The screen once the step's task is done, and the student has then changed some more. */
function sceneAfter(step, edits = [], view = {}) {
  const all = [step.action.edit, ...edits].filter(Boolean);
  const model = all.reduce((sofar, edit) => withValue(sofar, ...edit), step.model);
  return sceneOf(model, { ...viewBefore(step), ...viewToPerform(step), ...view });
}

const STEPS = new Map(LESSONS.flatMap(({ id, steps }) => steps.map((step) => [`${id}/${step.id}`, step])));
const findings = (step, scene) => step.claims.map((claim) => judge(claim, scene));

const axial = (force) => [['loading', 'axial'], force];
const radius = (length) => [['nonlocal', 'length'], length];
const meshes = (...counts) => [['study', 'meshes'], counts];
const targets = (...values) => [['loading', 'targets'], values];
const values = (...swept) => [['study', 'sweep', 'values'], swept];
const methods = (...names) => [['study', 'methods'], names];

/** The runs are coarse in their steps, since only the wording is looked at. */
const MEDDLING = [
  [[axial(3e7)]],
  [[axial(0), targets(-4, 4)]],
  [[targets(0.5), meshes(1), radius(0), [['study', 'sweep'], undefined]], { units: 'US' }],
  [[methods('force-based'), targets(8)], { playing: false, scrub: 0 }],
  [[targets(8), [['study', 'sweep'], { path: ['loading', 'step'], values: [1, 2] }]]],
].map(([edits, view]) => [[[['loading', 'step'], 1], ...edits], view]);

describe.each([...STEPS])('%s', (_, step) => {
  test('it waits for the student, and then every claim holds, in both units', () => {
    expect(step.tried(sceneOf(step.model, viewBefore(step)))).toBe(false);
    for (const units of ['SI', 'US']) {
      const scene = sceneAfter(step, [], { units });
      expect(step.tried(scene)).toBe(true);
      const found = findings(step, scene);
      expect(found.filter(({ kind, detail }) => kind !== 'holds' || !/\d/.test(detail))).toEqual([]);
      const texts = [step.intro, step.question, step.task, step.why].map((text) => inUnits(text, units));
      const said = [...texts, ...step.choices, ...found.map(({ detail }) => detail)].join(' ');
      expect(said).not.toMatch(units === 'US' ? /[{}]|\b(mm|kN)\b/ : /[{}]|\bkip\b/);
    }
    expect(step.choices[step.answer]).toBeDefined();
  });

  test('whatever else the student changes, it speaks sense', () => {
    for (const [edits, view] of MEDDLING) {
      for (const { detail } of findings(step, sceneAfter(step, edits, view))) {
        expect(detail).toMatch(/^[A-Z\d].*\.$/);
        expect(detail).not.toMatch(/NaN|undefined|Infinity/);
      }
    }
  });
});

test.each([
  ['mesh/refine', [meshes(1, 2), targets(128)], {}, ['fails', 'holds']],
  ['mesh/refine', [meshes(16)], {}, ['unknown', 'unknown']],
  ['mesh/unload', [axial(2112e3)], {}, ['fails', 'fails']],
  ['mesh/p-delta', [[['column', 'transformation'], 'PDelta']], {}, ['fails', 'holds']],
  ['mesh/cure', [radius(0)], {}, ['fails', 'fails']],
  ['localization/hinge', [methods('nonlocal')], {}, ['fails']],
  ['localization/hinge', [], { playing: false, scrub: 0.1 }, ['unknown']],
  ['localization/neighbours', [], { selection: { height: 0 } }, ['fails', 'holds']],
  ['localization/snap-back', [meshes(4, 8)], {}, ['fails', 'holds']],
  ['localization/snap-back', [meshes(32, 64)], {}, ['holds', 'fails']],
  ['averaging/window', [radius(10)], {}, ['fails', 'fails']],
  ['averaging/lag', [radius(10)], {}, ['fails', 'fails']],
  ['averaging/spread', [axial(0)], {}, ['fails', 'fails']],
  ['length/vary', [values(1, 2)], {}, ['holds', 'fails', 'fails']],
  ['length/hinge', [axial(0)], {}, ['fails', 'holds']],
  ['length/hinge', [radius(0)], {}, ['holds', 'fails']],
  ['length/coarse', [radius(400)], {}, ['fails']],
  ['length/resolve', [meshes(4, 8)], {}, ['holds', 'unknown']],
  ['cures/force-based', [axial(0)], {}, ['unknown']],
  [
    'cures/curvature',
    [
      axial(0),
      [
        ['study', 'meshes'],
        [2, 4],
      ],
    ],
    {},
    ['holds', 'fails'],
  ],
  ['laboratory/peak', [[['column', 'length'], 2000]], {}, ['unknown']],
  ['laboratory/peak', [meshes(1)], {}, ['fails']],
  ['laboratory/axial', [values(4500e3, 5500e3)], {}, ['fails', 'unknown', 'holds']],
  ['laboratory/cycles', [targets(32, -32)], {}, ['unknown']],
])('%s is not borne out by another screen (%#)', (name, edits, view, kinds) => {
  const step = STEPS.get(name);
  expect(findings(step, sceneAfter(step, edits, view)).map(({ kind }) => kind)).toEqual(kinds);
});

test('a run that was stopped is not judged', () => {
  const step = STEPS.get('mesh/refine');
  const scene = sceneAfter(step);
  scene.series.at(-1).run.state = 'stopped';
  expect(findings(step, scene)[0]).toMatchObject({
    kind: 'unknown',
    detail: 'The run with 32 elements did not end.',
  });
});

test('the steps that begin at the peak do', () => {
  const step = STEPS.get('localization/hinge');
  const { series, view } = sceneOf(step.model, viewBefore(step));
  const [{ run }] = series;
  const peak = run.result.events.find(({ kind }) => kind === 'peak');
  expect(Math.abs(view.scrub * (run.rows - 1) - peak.row)).toBeLessThan(2);
});

test('amounts in a text follow the units', () => {
  const text = 'Type {200, 400 mm} under {2112 kN}.';
  expect(inUnits(text, 'SI')).toBe('Type 200, 400 under 2112\u00a0kN.');
  expect(inUnits(text, 'US')).toBe('Type 7.87, 15.7 under 475\u00a0kip.');
});

test('the links that courses hold still lead to a step', () => {
  const released = {
    mesh: 'refine unload p-delta cure',
    localization: 'hinge neighbours snap-back',
    averaging: 'window lag spread',
    length: 'vary hinge coarse resolve',
    cures: 'force-based energy curvature',
    laboratory: 'peak confinement axial cycles',
  };
  const names = Object.entries(released).flatMap(([id, steps]) =>
    steps.split(' ').map((step) => `${id}/${step}`),
  );
  expect([...STEPS.keys()]).toEqual(expect.arrayContaining(names));
});
