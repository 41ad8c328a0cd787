import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { relativeGap } from '../support/fixtures.js';
import { importWith, script, scriptFolder } from '../support/scripts.js';

const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'opensees-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (...args) => spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8' });

function write(path, content) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), content);
  return path;
}

test('import prints the model and its notices apart, and export and run take what it prints', () => {
  const file = `${scriptFolder('scripts/nonlocal-loop')}column.tcl`;
  const { stdout, stderr, status } = run('import', file);
  expect([status, JSON.parse(stdout).column.length]).toEqual([0, 1698]);
  expect(stderr).toContain('column.tcl, line 5: warning: Integer division');
  const exported = write('out.tcl', run('export', write('model.json', stdout), '--to', 'tcl').stdout);
  const [after, before] = [exported, file].map((path) => JSON.parse(run('run', path, '--json').stdout).force);
  expect(relativeGap(after, before)).toBeLessThan(1e-9);
  expect(run('export', 'model.json', '--to', 'py')).toMatchObject({ status: 2, stdout: '' });
});

test('run finds sourced files in any letter case, and writes the recorders', () => {
  const files = ['build', 'analyze'].map((stage) => `${scriptFolder('opensees/pier')}Pier.${stage}.tcl`);
  expect(run('run', ...files, '--recorders', 'tables').status).toBe(0);
  expect(readFileSync(join(cwd, 'tables/RBase.csv'), 'utf8')).toMatch(
    /^top displacement \(in\),.*node 1 reaction 3 \(kip·in\)\n/,
  );
});

test('a script reads nothing but what is given, and what it sources under its folder', () => {
  write('outside.tcl', 'set a 1');
  write('work/lib/inside.tcl', 'set a 1');
  symlinkSync(join(cwd, 'outside.tcl'), join(cwd, 'work/link.tcl'));
  const status = (line) => run('import', write('work/a.tcl', `${line}\n${script()}`)).status;
  expect(status('source lib/inside.tcl; close [open made.txt w]')).toBe(0);
  const refused = [
    'source ../outside.tcl',
    `source {${cwd}/outside.tcl}`,
    'source link.tcl',
    'open lib/inside.tcl',
    'source made.txt',
  ];
  expect(refused.map(status)).toEqual(refused.map(() => 2));
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['GBK', (text) => Buffer.concat([Buffer.from('23bbecc4fdcdc10d0a', 'hex'), Buffer.from(text)])],
  // The second byte of this comment's last letter is a backslash.
  [
    'Shift JIS',
    (text) =>
      Buffer.concat([
        Buffer.from('2390ab945c0d0a', 'hex'),
        Buffer.from(`node 1 0 0\r\n${text.replace('node 1 0 0;', '')}`),
      ]),
  ],
])('%s with CRLF is read', (_, encode) => {
  const text = script({ elements: 'element forceBeamColumn 1 1 2 \\\n 4 1 1' }).replaceAll('\n', '\r\n');
  expect(JSON.parse(run('import', write('a.tcl', encode(text))).stdout)).toEqual(importWith().model);
});

test.each(['run', 'study'])('%s says beside its results that a curve is approximate', (command) => {
  const { model } = importWith({ transformation: 'geomTransf PDelta 1 -jntOffset 0 100 0 0' });
  const file = write('offset.json', JSON.stringify({ ...model, study: { methods: ['local'], meshes: [2] } }));
  const reason = 'The curve is approximate. a.tcl, line 7: Joint offsets are left out';
  expect(run(command, file).stdout).toContain(reason);
  expect(run(command, file, '--csv').stderr).toContain(reason);
});
