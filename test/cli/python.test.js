import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workFolder } from '../support/cli.js';
import { pythonScript } from '../support/python.js';

const { folder, write, cli } = workFolder();
const goal = "float(open('data/goal.txt').read())";
const writing = pythonScript({
  before: "open('out.txt', 'w').write('1'); ops.recorder('Node', '-file', 'out/d.txt', '-node', 2, 'disp')",
  push: `ops.integrator('DisplacementControl', 2, 1, 0.5); ops.analyze(int(2 * ${goal}))`,
  after: 'while True: pass',
});

function expectColumnAndNoFiles(name, ...options) {
  write(`${name}/data/goal.txt`, '15');
  const path = write(`${name}/column.py`, writing);
  const { status, stdout, stderr } = cli('import', path, '--time-limit', '2', ...options);
  expect([status, stderr]).toEqual([0, expect.stringContaining('time limit of 2 s')]);
  expect(JSON.parse(stdout).loading.targets).toEqual([15]);
  expect(readdirSync(join(folder, name)).sort()).toEqual(['column.py', 'data']);
}

test('a script reads its data, writes nothing to disk, and keeps its column at the time limit', () => {
  expectColumnAndNoFiles('pyodide');
});

test("so it does in the user's own Python", ({ skip }) => {
  if (spawnSync('python3', ['--version']).status !== 0) skip('python3 is not installed');
  expectColumnAndNoFiles('own', '--python', 'python3');
});
