// Runs the real OpenSees, for the tests that compare with it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOpenSees } from '../../scripts/find-opensees.js';

const found = findOpenSees();

/**
 * Skips the test whose context is given, and says why, unless the `program` or its `python` is installed.
 * With REQUIRE_OPENSEES set, as in CI, the test fails instead.
 */
export function needOpenSees({ skip, task }, part = 'program') {
  if (found?.[part]) return;
  const reason = `${part === 'python' ? "OpenSees's Python" : 'OpenSees'} is not installed; set OPENSEES_PATH`;
  if (process.env.REQUIRE_OPENSEES) throw new Error(`${reason}.`);
  process.stderr.write(`Skipped "${task.name}": ${reason}.\n`);
  skip(reason);
}

/**
 * Runs the first of `files` (name → text), a Tcl or Python script, in a folder of its own. Gives the exit status,
 * what was printed, and the files that the script wrote there. A Tcl error does not change OpenSees's status.
 */
export function runOpenSees(files, { timeout = 100_000 } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'opensees-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const [main] = Object.keys(files);
    const options = { cwd: folder, encoding: 'utf8', input: '', timeout, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(
      main.endsWith('.py') ? found.python : found.program,
      [main],
      options,
    );
    const written = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && !(entry.name in files))
      .map(({ name }) => [name, readFileSync(join(folder, name), 'utf8')]);
    return { status, output: stdout + stderr, files: Object.fromEntries(written) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
