// Input that once hung or ran out of memory. Each is now counted and refused before anything is built from it.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BUILT, workFolder } from '../support/cli.js';
import { readFixture } from '../support/fixtures.js';

const { folder, write } = workFolder();
const caseModel = (name) => readFixture(`cases/files/${name}/column.json`);
const model = caseModel('dropout');
const many = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const modelFile =
  (changes, command = 'run') =>
  () => [command, write('model.json', JSON.stringify({ ...model, ...changes() }))];
const textFile =
  (text, name = 'model.json') =>
  () => ['run', write(name, text())];
const recordFile = (text) => () => [...modelFile(() => ({}))(), '--measured', write('record.csv', text())];
const wrapped = { type: 'Parallel', materials: many(200, () => model.materials.concrete) };
const fine = { parts: [{ ...model.section.parts[0], divisions: [10_000, 1] }] };

test.each([
  ['carriage returns', textFile(() => '\r'.repeat(1e6)), /is empty/],
  [
    'a deep value',
    textFile(() => `{"name": ${'['.repeat(1e5)}${']'.repeat(1e5)}}`),
    /nested more than 64 deep/,
  ],
  ['millions of values', textFile(() => `[${'[],'.repeat(2.6e6)}0]`), /more values than the limit/],
  [
    '240,000 materials',
    modelFile(() => ({
      materials: Object.fromEntries(many(240_000, (i) => [i.toString(36), { type: 'Elastic', E: 1 }])),
    })),
    /at most 1000 names/,
  ],
  [
    'bad parts in many sections',
    modelFile(() => ({
      sections: Object.fromEntries(many(20, (i) => [i, { parts: many(20_000, () => ({ type: 'quad' })) }])),
    })),
    /parts\[0\].material is missing/,
  ],
  [
    'unknown fields',
    modelFile(() => Object.fromEntries(many(300_000, (i) => [`x${i}`, 0]))),
    /The model is too large/,
  ],
  [
    'fibers that need 9.6 GB',
    modelFile(() => caseModel('memory')),
    /stations × distinct fibers, and the limit/,
  ],
  [
    'wrappers that multiply the fibers',
    modelFile(() => ({ materials: { concrete: wrapped }, section: fine })),
    /stations × distinct fibers, and the limit/,
  ],
  [
    'JSON that is too long to read back',
    () => [...modelFile(() => caseModel('json-too-long'))(), '--json'],
    /limit for --json/,
  ],
  [
    'a study that refines the model past a limit',
    modelFile(() => ({ section: fine, study: { meshes: [4, 400] } }), 'study'),
    /run with 400 elements.*distinct fibers/,
  ],
  [
    'a study whose results are too large together',
    modelFile(() => ({ loading: { ...model.loading, step: 0.002 }, study: { meshes: [399, 400] } }), 'study'),
    /rows × stations together/,
  ],
  ['Tcl of millions of words', textFile(() => 'a\n'.repeat(3.9e6), 'a.tcl'), /limit of 1,000,000 words/],
  [
    'a line that grows under normalization',
    recordFile(() => '\uFDFA'.repeat(2.6e6)),
    /Line 1 .* longer than the limit/,
  ],
  [
    'lines that grow under normalization',
    recordFile(() => `${'\uFDFA'.repeat(20)}\n`.repeat(130_000)),
    /no two columns/,
  ],
  ['two million rows', recordFile(() => '1,2\n'.repeat(1.99e6)), /limit of 500,000 points/],
  ['open quotes', recordFile(() => `${',"'.repeat(20_000)}\n`.repeat(190)), /no two columns/],
])('%s: refused with 2 in a heap of 512 MB', (_, words, message) => {
  const command = ['--max-old-space-size=512', BUILT, ...words()];
  const { stderr, status } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  expect(stderr).toMatch(message);
  expect([status, stderr.length < 3000]).toEqual([2, true]);
});
