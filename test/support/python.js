import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { loadPyodide } from 'pyodide';
import { isPythonName } from '../../src/io/opensees/python/entry.ts';
import { folderOf, PythonSession } from '../../src/io/opensees/python/session.ts';
import { importTranscript } from '../../src/io/opensees/python/transcript.ts';

/** Undoes what a script and its surroundings change in Python, so that one Pyodide serves many scripts. */
const RUN_AND_RESTORE = `
import builtins, io, os, shutil, sys, time
sys.path.append('/studio')
from pushover_studio.script import run
from pushover_studio.syntax import TREES

def run_and_restore(exchange):
    tables = [vars(module) for module in (builtins, io, os, os.path, shutil, time)] + [sys.modules]
    saved, paths, finders = [dict(table) for table in tables], sys.path[:], sys.meta_path[:]
    try:
        run(exchange)
    finally:
        for name in sys.modules.keys() - saved[-1].keys():
            del sys.modules[name]
        for table, old in zip(tables, saved):
            table.update(old)
        sys.path[:], sys.meta_path[:] = paths, finders
        sys.path_importer_cache.clear()
        TREES.clear()
        os.chdir('/')
        shutil.rmtree('/scratch')

run_and_restore`;

/** Gives a function that imports `files` (name → text). Starting takes seconds, so call it once in a test file. */
export async function startPython() {
  setFlagsFromString('--liftoff-only');
  const pyodide = await loadPyodide({ jsglobals: {} });
  pyodide.mountNodeFS('/studio', fileURLToPath(new URL('../../python', import.meta.url)));
  const run = pyodide.runPython(`import sys; sys.dont_write_bytecode = True${RUN_AND_RESTORE}`);
  return (given) => {
    const files = Object.entries(given).map(([name, text]) => ({ name, text }));
    const scripts = files.filter(({ name }) => isPythonName(name));
    const session = new PythonSession(scripts, folderOf(files));
    run((line) => session.answer(line));
    return importTranscript(session.transcript);
  };
}

export const pythonFolder = (name) => fileURLToPath(new URL(`../fixtures/python/${name}/`, import.meta.url));

export function pythonFiles(name) {
  const folder = pythonFolder(name);
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]),
  );
}

/** One line each. It is the column of `script` in scripts.js. */
const LINES = {
  imports: 'import openseespy.opensees as ops',
  before: '',
  model: "ops.model('basic', '-ndm', 2, '-ndf', 3)",
  nodes: 'ops.node(1, 0, 0); ops.node(2, 0.0, 1600.0); ops.fix(1, 1, 1, 1)',
  concrete: "ops.uniaxialMaterial('Concrete01', 1, -40, -0.002, -8, -0.012)",
  steel: "ops.uniaxialMaterial('Steel02', 2, 450, 2e5, 0.01)",
  section:
    "ops.section('Fiber', 1); ops.patch('rect', 1, 10, 1, -200, -200, 200, 200); ops.fiber(160, 0, 1500, 2); ops.fiber(-160, 0, 600, 2)",
  elements:
    "ops.geomTransf('PDelta', 1); ops.beamIntegration('Lobatto', 1, 1, 4); ops.element('forceBeamColumn', 1, 1, 2, 1, 1)",
  gravity:
    "ops.timeSeries('Linear', 1); ops.pattern('Plain', 1, 1); ops.load(2, 0, -1e6, 0); ops.integrator('LoadControl', 0.1); ops.analysis('Static'); ops.analyze(10); ops.loadConst('-time', 0)",
  lateral: "ops.pattern('Plain', 2, 1); ops.load(2, 1, 0, 0)",
  push: "ops.integrator('DisplacementControl', 2, 1, 0.5); ops.analyze(40)",
  after: '',
};

export const pythonScript = (changes = {}) => Object.values({ ...LINES, ...changes }).join('\n');
export const pythonLine = (key) => Object.keys(LINES).indexOf(key) + 1;
