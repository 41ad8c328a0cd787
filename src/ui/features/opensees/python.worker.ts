// Runs one OpenSeesPy script in Pyodide. It is given all that it needs, since python.ts cuts it off from the network.
import type * as Pyodide from 'pyodide';
import { isPythonName } from '../../../io/opensees/python/entry.ts';
import { folderOf, PythonSession } from '../../../io/opensees/python/session.ts';
import type { Transcript } from '../../../io/opensees/python/transcript.ts';
import { isScriptName } from '../../../io/opensees/script/entry.ts';
import type { TextFile } from '../../../io/tcl/files.ts';

export interface PythonJob {
  files: TextFile[];
  seconds: number;
  runtime: Record<'loader' | 'module' | 'wasm' | 'library' | 'lock', ArrayBuffer>;
}

export type PythonMessage = { started: true } | { transcript: Transcript } | { failure: string };

const SOURCES = import.meta.glob<string>('../../../../python/*/**/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function importBytes<Module>(bytes: ArrayBuffer): Promise<Module> {
  return import(/* @vite-ignore */ URL.createObjectURL(new Blob([bytes], { type: 'text/javascript' })));
}

async function startPyodide({ loader, module, wasm, library, lock }: PythonJob['runtime']) {
  globalThis.fetch = async (address) =>
    String(address).endsWith('.wasm')
      ? new Response(wasm, { headers: { 'Content-Type': 'application/wasm' } })
      : new Response(library);
  // Pyodide looks for this to refuse a classic worker, but needs only `import()`.
  Object.assign(globalThis, { importScripts: undefined });
  const { loadPyodide } = await importBytes<typeof Pyodide>(loader);
  const pyodide = await loadPyodide({
    indexURL: 'file:///pyodide/',
    createPyodideModule: (await importBytes<{ default: never }>(module)).default,
    lockFileContents: new TextDecoder().decode(lock),
    jsglobals: {},
    stdout() {},
    stderr() {},
  });
  for (const [path, text] of Object.entries(SOURCES)) {
    const file = path.replace(/^.*?\/python\//, '/studio/');
    pyodide.FS.mkdirTree(file.slice(0, file.lastIndexOf('/')));
    pyodide.FS.writeFile(file, text);
  }
  return pyodide;
}

async function run({ files, seconds, runtime }: PythonJob, send: (message: PythonMessage) => void) {
  const scripts = files.filter(({ name }) => isPythonName(name) || isScriptName(name));
  const session = new PythonSession(scripts, folderOf(files));
  const pyodide = await startPyodide(runtime);
  let isSent = false;
  const sendIfEnded = () => {
    if (session.ended && !isSent) send({ transcript: session.transcript });
    isSent = session.ended;
  };
  send({ started: true });
  const deadline = performance.now() + 1000 * seconds;
  // Python looks here for a signal every few instructions, which is our only turn while a script loops.
  const clock = {
    get 0() {
      if (performance.now() > deadline) session.stopAfter(seconds);
      sendIfEnded();
      return 0;
    },
    set 0(_) {},
  };
  pyodide.setInterruptBuffer(clock as unknown as Int32Array);
  try {
    pyodide.runPython("import sys; sys.path.append('/studio'); from pushover_studio.script import run; run")(
      (line: string) => session.answer(line),
    );
  } catch (error) {
    session.stop(`Python failed: ${String(error).trim().split('\n').at(-1)}`);
  }
  sendIfEnded();
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<PythonJob>) => {
  const send = (message: PythonMessage) => port.postMessage(message);
  run(data, send).catch((error: Error) => send({ failure: error.message }));
});
