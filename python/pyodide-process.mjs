// Runs one OpenSeesPy script in Pyodide, and talks to the studio over standard input and output.
// src/cli/python.ts starts it without the right to write files or start programs.
import { constants, readdirSync, readFileSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [pyodideUrl] = process.argv.slice(2);
const chunk = Buffer.alloc(1 << 16);

function exchange(request) {
  const bytes = Buffer.from(`${request}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(1, bytes, sent);
  const parts = [];
  while (parts.at(-1)?.at(-1) !== 10) {
    const size = readSync(0, chunk);
    if (size === 0) process.exit(1);
    parts.push(Buffer.from(chunk.subarray(0, size)));
  }
  return Buffer.concat(parts).toString();
}

// Pyodide reads the constants of `fs` through this, which a restricted process may not call.
process.binding = () => ({ fs: constants });
// Opening Node's stream would make reading return early.
Object.defineProperty(process, 'stdin', { value: { fd: -1 } });
for (const name of ['fetch', 'WebSocket']) delete globalThis[name];

const { loadPyodide } = await import(pyodideUrl);
const ignore = () => {};
const pyodide = await loadPyodide({ jsglobals: {}, stdin: () => null, stdout: ignore, stderr: ignore });
const here = fileURLToPath(new URL('.', import.meta.url));
for (const folder of ['pushover_studio', 'fallback/numpy']) {
  pyodide.FS.mkdirTree(`/studio/${folder}`);
  for (const name of readdirSync(join(here, folder)).filter((own) => own.endsWith('.py')))
    pyodide.FS.writeFile(`/studio/${folder}/${name}`, readFileSync(join(here, folder, name)));
}
pyodide.runPython("import sys; sys.path.append('/studio'); from pushover_studio.script import run; run")(
  exchange,
);
